/** The files that a report can be written as. */
package org.karez.reports.write;
