/** The dialogs of the menus. */
package org.karez.ui.dialog;
