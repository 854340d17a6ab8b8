package org.karez.solver.hydraulics;

/** What a rule's condition found: in the units that it was typed in, seconds for a time, or a status's ordinal. */
public record Reading(double value, boolean holds) {}
