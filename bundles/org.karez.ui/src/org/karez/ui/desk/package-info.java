/** The open models, what is selected in them, and the work that goes on beside editing. */
package org.karez.ui.desk;
