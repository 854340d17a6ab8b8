package org.karez.ui.map;

/** Opens the editor of the link legend. */
public final class LinkLegendHandler extends LegendHandler {
    static final String ID = "org.karez.ui.map.linkLegend";

    public LinkLegendHandler() {
        super(false);
    }
}
