/** An editable NatTable that works like a spreadsheet. */
package org.karez.ui.tables.grid;
