package org.karez.toolkit;

/** A place on the map, or a point of a curve. */
public record Coordinates(double x, double y) {}
