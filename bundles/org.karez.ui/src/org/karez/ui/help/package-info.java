/** The manual, shown from the pages of {@code docs}. */
package org.karez.ui.help;
