/** The checks that run while a model is edited. */
package org.karez.editing.check;
