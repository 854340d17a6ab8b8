/**
 * What plug-ins use to work with the projects that are open in the workbench. Start from {@link
 * org.karez.ui.workbench.ProjectService}. Everything here is called on the UI thread, and calls back on it.
 */
package org.karez.ui.workbench;
