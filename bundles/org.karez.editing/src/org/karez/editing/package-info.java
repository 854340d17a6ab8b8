/** A model that is being edited, with no user interface. */
package org.karez.editing;
