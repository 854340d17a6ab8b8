package org.karez.cli;

/** A number with its noun. */
final class Plurals {
    private Plurals() {}

    static String of(String noun, long count) {
        return Console.TEXTS.get("count." + noun + (count == 1 ? "" : "s"), count);
    }
}
