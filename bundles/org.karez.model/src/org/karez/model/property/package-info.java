/** What the metamodel's annotations say about each property. */
package org.karez.model.property;
