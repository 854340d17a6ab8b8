/** Karez's own graphs, tables and reports. They use the extension point as any plug-in does. */
package org.karez.reports.builtin;
