/** Builds a model from a utility's GIS layers, and repeats the build from newer data. */
package org.karez.builder;
