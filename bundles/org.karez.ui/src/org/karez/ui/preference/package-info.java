/** Karez's own pages of the preferences dialog. */
package org.karez.ui.preference;
