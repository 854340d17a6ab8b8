package org.karez.builder.skeleton;

/** A way to reduce a network. */
public enum Operation {
    /** Removes dead ends. */
    BRANCHES,
    /** Merges pipes that follow each other. */
    SERIES,
    /** Merges pipes that join the same two nodes. */
    PARALLEL;

    public String label() {
        return Skeleton.TEXTS.get("operation." + name());
    }
}
