/** The text report, in EPANET's layout and with its wording, so that what reads EPANET's reports reads these. */
package org.karez.io.report;
