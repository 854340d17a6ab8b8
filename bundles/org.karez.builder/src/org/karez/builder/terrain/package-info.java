/** Ground levels from rasters, spot heights, contours and the heights of lines. */
package org.karez.builder.terrain;
