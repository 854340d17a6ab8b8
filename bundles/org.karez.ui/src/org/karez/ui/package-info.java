/** The application and its window. */
package org.karez.ui;
