package org.karez.ui.map;

import java.util.List;
import org.karez.editing.Draft;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.editing.field.SettingField;
import org.karez.editing.field.SizingField;
import org.karez.map.MapStyle;
import org.karez.model.Network;
import org.karez.model.text.Texts;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.ui.widget.FormDialog;

/** The pages of the Map Options dialog. */
final class MapOptionPages {
    private static final Texts TEXTS = MapEditor.TEXTS;

    private MapOptionPages() {}

    static List<FormDialog.Page> of(Draft draft) {
        Network network = draft.network();
        return List.of(
                new FormDialog.Page(TEXTS.get("options.drawing"), drawing(draft.catalogue()), network),
                new FormDialog.Page(TEXTS.get("options.notation"), notation(), network),
                new FormDialog.Page(TEXTS.get("options.symbols"), symbols(), network),
                new FormDialog.Page(TEXTS.get("options.results"), results(), network));
    }

    /** How nodes, links and the background are drawn. */
    private static List<FieldSection> drawing(VariableCatalogue catalogue) {
        return List.of(
                section(
                        "nodes",
                        whole(MapStyle.NODE_SIZE, 1, 30),
                        flag(MapStyle.NODES_BY_VALUE),
                        new SizingField(catalogue, true),
                        flag(MapStyle.NODE_BORDERS),
                        flag(MapStyle.SHOW_JUNCTIONS)),
                section(
                        "links",
                        whole(MapStyle.LINK_SIZE, 1, 20),
                        flag(MapStyle.PIPES_BY_DIAMETER),
                        flag(MapStyle.LINKS_BY_VALUE),
                        new SizingField(catalogue, false),
                        flag(MapStyle.LINK_BORDERS)),
                section("background", choice(MapStyle.BACKGROUND), flag(MapStyle.SHOW_BACKDROP)));
    }

    /** The texts on the map. */
    private static List<FieldSection> notation() {
        return List.of(
                section(
                        "notation",
                        flag(MapStyle.SHOW_NODE_IDS),
                        flag(MapStyle.SHOW_NODE_VALUES),
                        flag(MapStyle.SHOW_LINK_IDS),
                        flag(MapStyle.SHOW_LINK_VALUES),
                        flag(MapStyle.TRANSPARENT_NOTATION),
                        whole(MapStyle.NOTATION_SIZE, 5, 30),
                        zoom(MapStyle.NOTATION_ZOOM)),
                section(
                        "labels",
                        flag(MapStyle.SHOW_LABELS),
                        flag(MapStyle.TRANSPARENT_LABELS),
                        zoom(MapStyle.LABEL_ZOOM)));
    }

    private static List<FieldSection> symbols() {
        return List.of(
                section(
                        "symbols",
                        flag(MapStyle.SHOW_TANKS),
                        flag(MapStyle.SHOW_PUMPS),
                        flag(MapStyle.SHOW_VALVES),
                        flag(MapStyle.SHOW_EMITTERS),
                        flag(MapStyle.SHOW_SOURCES),
                        zoom(MapStyle.SYMBOL_ZOOM)),
                section(
                        "arrows",
                        choice(MapStyle.ARROW_STYLE),
                        whole(MapStyle.ARROW_SIZE, 2, 20),
                        zoom(MapStyle.ARROW_ZOOM)));
    }

    /** Contours and legends. */
    private static List<FieldSection> results() {
        return List.of(
                section("contours", whole(MapStyle.CONTOUR_WIDTH, 1, 10), whole(MapStyle.CONTOUR_LINES, 1, 20)),
                section("legends", flag(MapStyle.LEGEND_FRAMES)));
    }

    private static FieldSection section(String key, Field... fields) {
        return new FieldSection(TEXTS.get("section." + key), List.of(fields));
    }

    private static Field flag(MapStyle style) {
        return SettingField.flag(style.name(), TEXTS.get(style.name()), style.defaultValue());
    }

    private static Field whole(MapStyle style, int minimum, int maximum) {
        return SettingField.whole(style.name(), TEXTS.get(style.name()), style.defaultValue(), minimum, maximum);
    }

    /** The minimum zoom, in percent, at which something is drawn. */
    private static Field zoom(MapStyle style) {
        return SettingField.whole(style.name(), TEXTS.get("zoom"), style.defaultValue(), 100, 1_000_000);
    }

    private static Field choice(MapStyle style) {
        List<String> choices = List.of(TEXTS.get(style + ".choices").split("\\|", -1));
        return SettingField.choice(style.name(), TEXTS.get(style.name()), style.defaultValue(), choices);
    }
}
