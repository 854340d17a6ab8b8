package org.karez.ui.map;

import org.karez.ui.desk.Document;
import org.karez.ui.workbench.MapTool;
import org.karez.ui.workbench.MapToolSite;

/** The base of those of Karez's own tools that need more of the map than a tool's site offers. */
abstract class BuiltInTool implements MapTool {
    MapToolSite site;
    MapCanvas map;
    MapState state;
    Document document;

    @Override
    public void activate(MapToolSite given) {
        site = given;
        map = ((ActiveTool) given).map;
        state = map.state;
        document = state.document;
    }
}
