/** The commands of the menus and keys, each with its handler, and the context menus. */
package org.karez.ui.command;
