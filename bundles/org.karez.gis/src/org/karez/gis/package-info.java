/** Networks to and from GIS and CAD files. Each format deals in {@code Feature}s, and the rest is shared. */
package org.karez.gis;
