/** Prints, previews, copies and saves what a view shows. */
package org.karez.ui.reports.out;
