/** The widgets for the parts of a report. */
package org.karez.ui.reports.view;
