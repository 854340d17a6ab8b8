/** Undo and redo, and copies of a model for other threads. */
package org.karez.editing.history;
