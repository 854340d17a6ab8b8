/** The handlers of the menus and keys. */
package org.karez.ui.command;
