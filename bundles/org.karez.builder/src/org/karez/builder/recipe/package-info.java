/** The recipe of a build: its layers, and how their columns, units and values become properties. */
package org.karez.builder.recipe;
