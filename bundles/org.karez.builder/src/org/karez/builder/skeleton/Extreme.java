package org.karez.builder.skeleton;

/**
 * A value with its place and time.
 *
 * @param value in the model's units. A change is the skeleton's value minus the original's
 * @param time in seconds
 */
public record Extreme(String node, long time, double value) {}
