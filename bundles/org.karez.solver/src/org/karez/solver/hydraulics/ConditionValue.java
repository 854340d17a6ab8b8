package org.karez.solver.hydraulics;

/** A rule condition's value, and whether it holds. The value is in typed units, in seconds, or a status's ordinal. */
public record ConditionValue(double value, boolean holds) {}
