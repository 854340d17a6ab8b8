package org.karez.model.component;

/** A law's value at a point, and its derivative there. */
public record Tangent(double value, double gradient) {}
