package org.karez.ui.map;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.karez.editing.field.Category;

/** The tools of the map, each with the key that takes it up. */
enum ToolKind {
    SELECT('S'),
    RECTANGLE('B'),
    POLYGON('O'),
    PAN('H'),
    ZOOM('Z'),
    JUNCTION('J'),
    RESERVOIR('R'),
    TANK('T'),
    PIPE('P'),
    PUMP('U'),
    VALVE('V'),
    LABEL('L'),
    /** It has a menu of the components that are installed. */
    COMPONENT('C'),
    /** Of the backdrop. It has no key and no button. */
    ALIGN(' ');

    private final char key;

    ToolKind(char key) {
        this.key = key;
    }

    static Optional<ToolKind> ofKey(int pressed) {
        return Stream.of(values())
                .filter(kind -> kind != ALIGN && kind.key == Character.toUpperCase(pressed))
                .findFirst();
    }

    String icon() {
        return name().toLowerCase(Locale.ROOT);
    }

    String tip() {
        return MapEditor.TEXTS.get("tool." + name()) + " (" + key + ")";
    }

    /** Empty for a tool that needs no explaining. */
    String hint() {
        return MapEditor.TEXTS.find("hint." + name()).orElse("");
    }

    MapTool create(MapCanvas map) {
        return switch (this) {
            case SELECT, COMPONENT -> new SelectTool(map);
            case RECTANGLE, ZOOM -> new BoxTool(map, this == ZOOM);
            case POLYGON -> new PolygonTool(map);
            case PAN -> new MapTool(map, SWT.CURSOR_HAND);
            case JUNCTION, RESERVOIR, TANK ->
                new NodeTool(map, Category.valueOf(name()).kind());
            case PIPE, PUMP, VALVE -> new LinkTool(map, Category.valueOf(name()).kind());
            case LABEL -> new LabelTool(map);
            case ALIGN -> new AlignTool(map);
        };
    }
}
