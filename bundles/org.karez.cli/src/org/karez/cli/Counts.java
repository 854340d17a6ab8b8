package org.karez.cli;

/** A number with its noun. */
final class Counts {
    private Counts() {}

    static String of(String noun, long count) {
        return Console.TEXTS.get("count." + noun + (count == 1 ? "" : "s"), count);
    }
}
