package org.karez.ui.map;

import org.karez.ui.workbench.MapTool;
import org.karez.ui.workbench.MapToolSite;

/** Leaves every drag to the map, which pans. */
public final class PanTool implements MapTool {
    @Override
    public void activate(MapToolSite site) {}
}
