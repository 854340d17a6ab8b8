/** Problems as values, the same for every front end. */
package org.karez.model.problem;
