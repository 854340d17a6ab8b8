package org.karez.ui.map;

/** Opens the editor of the node legend. */
public final class NodeLegendHandler extends LegendHandler {
    static final String ID = "org.karez.ui.map.nodeLegend";

    public NodeLegendHandler() {
        super(true);
    }
}
