package org.karez.ui.desk;

/** Marks a view that shows a graph or a table of results. The tabs under the map get more room while one is open. */
public interface ResultsPart extends PrintablePart {
    /** A table has more bars above it than a graph, and needs the room for its rows. */
    boolean showsTable();
}
