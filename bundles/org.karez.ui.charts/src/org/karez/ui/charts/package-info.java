/** The editors that have a plot: those of curves and of patterns. */
package org.karez.ui.charts;
