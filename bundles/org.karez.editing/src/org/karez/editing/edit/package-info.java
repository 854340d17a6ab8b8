/** The edits that take more than setting one property. Each is one step of a draft's history. */
package org.karez.editing.edit;
