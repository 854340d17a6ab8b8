/** Widgets and dialogs that know nothing of documents, and the theme that they are drawn in. */
package org.karez.ui.widget;
