/** Plane geometry for the map and for curves. */
package org.karez.model.geometry;
