package org.karez.model;

/** What several kinds of link have in common. */
public final class Links {
    private Links() {}

    /** Zero for a pump. */
    public static double diameter(Link link) {
        return link instanceof Pipe pipe ? pipe.getDiameter() : link instanceof Valve valve ? valve.getDiameter() : 0;
    }
}
