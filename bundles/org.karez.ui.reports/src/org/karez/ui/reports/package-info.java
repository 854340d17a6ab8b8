/** Shows any report in the workbench: its menu entry, its parameters and its tab. Also the calibration data. */
package org.karez.ui.reports;
