/** The {@code reports} extension point: what a report is asked, and how it is found and run. */
package org.karez.reports;
