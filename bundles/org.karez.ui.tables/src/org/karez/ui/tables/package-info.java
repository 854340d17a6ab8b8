/** The tables of a model's elements, and the editor of demands. */
package org.karez.ui.tables;
