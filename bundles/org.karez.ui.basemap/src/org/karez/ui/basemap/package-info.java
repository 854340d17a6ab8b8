/** The Layers view, the choice of a coordinate system, and georeferencing. */
package org.karez.ui.basemap;
