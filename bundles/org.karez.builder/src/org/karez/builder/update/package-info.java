/** Repeats a build from newer data, and merges the result with the modeller's edits. */
package org.karez.builder.update;
