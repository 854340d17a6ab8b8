/** Keeping a draft safe: its file, its backup, and the copy that outlives a crash. */
package org.karez.editing.store;
