/** Lays out and draws a report's content, the same way for a screen, a file and a printer. */
package org.karez.reports.draw;
