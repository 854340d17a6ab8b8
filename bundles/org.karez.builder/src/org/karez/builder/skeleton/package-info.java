/** Reduces a model to fewer pipes, and measures what that changes. */
package org.karez.builder.skeleton;
