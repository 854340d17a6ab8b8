/** The views around the map, the welcome page and the status bar. */
package org.karez.ui.view;
