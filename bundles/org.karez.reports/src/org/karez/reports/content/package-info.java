/** What a report returns: text, tables, charts and maps, as data. */
package org.karez.reports.content;
