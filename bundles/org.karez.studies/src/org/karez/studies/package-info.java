/** The extension point {@code studies}: analyses that take many runs, and end in a report. */
package org.karez.studies;
