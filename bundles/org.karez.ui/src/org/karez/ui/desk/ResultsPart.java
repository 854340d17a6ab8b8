package org.karez.ui.desk;

/** Marks a view that shows a graph or a table of results. The tabs under the map get more room while one is open. */
public interface ResultsPart extends PrintablePart {}
