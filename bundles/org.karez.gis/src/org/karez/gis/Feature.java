package org.karez.gis;

import java.util.List;
import java.util.Map;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;

/**
 * A point or a line with its attributes, as a file gives it.
 *
 * @param points one for a point, several for a line, none if it has no geometry
 * @param attributes by the names of the file's columns
 */
record Feature(List<Point> points, Map<String, String> attributes, Location place) {}
