package org.karez.ui.map;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.karez.editing.edit.Drawing;
import org.karez.editing.field.Category;
import org.karez.editing.field.OptionSections;
import org.karez.map.Contours;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.ProjectSetting;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.command.NamedHandler;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Desk;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.FormSheet;
import org.karez.ui.widget.Widgets;

/** The commands of the Map menu. */
public final class MapHandler extends NamedHandler implements IElementUpdater {
    private static final Texts TEXTS = MapEditor.TEXTS;

    @Override
    protected Runnable action(String command, Document document) {
        MapEditor editor = document == null ? null : MapEditor.of(document).orElse(null);
        MapCanvas map = editor == null ? null : editor.map();
        if (map == null) {
            return null;
        }
        MapState state = map.state;
        Backdrop backdrop = state.backdrop;
        return switch (command) {
            case "fit" -> state::fit;
            case "zoomIn" -> () -> state.zoomBy(2);
            case "zoomOut" -> () -> state.zoomBy(0.5);
            case "zoomToSelection" ->
                when(
                        document.selection().stream()
                                .anyMatch(each -> Category.of(each).isOnMap()),
                        () -> map.revealSelection(true));
            case "query" -> editor::openQuery;
            case "nodeLegend", "linkLegend" -> legend(state.colouring(command.equals("nodeLegend")), document);
            case "contours.NONE", "contours.FILLED", "contours.LINES" ->
                () -> editor.showContours(Contours.Style.valueOf(command.substring("contours.".length())));
            case "arrows" ->
                () -> toggle(
                        document,
                        ProjectSetting.ARROW_STYLE.whole(document.network()) > 0 ? 0 : 2,
                        ProjectSetting.ARROW_STYLE);
            case "values" ->
                () -> toggle(
                        document,
                        !ProjectSetting.SHOW_NODE_VALUES.isOn(document.network()),
                        ProjectSetting.SHOW_NODE_VALUES,
                        ProjectSetting.SHOW_LINK_VALUES);
            case "OVERVIEW", "LEGENDS", "NODE_LEGEND", "LINK_LEGEND", "TIME_LEGEND" ->
                () -> {
                    Preference.valueOf(command).set(!Preference.valueOf(command).isOn());
                    Desk.current().preferencesChanged();
                    Commands.refresh("map." + command);
                };
            case "options" -> () -> options(document);
            case "dimensions" -> () -> dimensions(state);
            case "layOut" ->
                when(state.scene().nodes().stream().anyMatch(node -> node.getPosition() == null), () -> layOut(state));
            case "backdrop.load" -> backdrop::load;
            case "backdrop.remove" -> when(backdrop.isNamed(), backdrop::remove);
            case "backdrop.align" -> when(backdrop.picture() != null, () -> map.choose(ToolKind.ALIGN));
            case "backdrop.corners" -> when(backdrop.picture() != null, () -> corners(state));
            case "backdrop.show" ->
                when(
                        backdrop.isNamed(),
                        () -> toggle(
                                document,
                                !ProjectSetting.SHOW_BACKDROP.isOn(document.network()),
                                ProjectSetting.SHOW_BACKDROP));
            default -> () -> map.choose(ToolKind.valueOf(command.substring("tool.".length())));
        };
    }

    @Override
    @SuppressWarnings("rawtypes") // The platform declares it so.
    public void updateElement(UIElement element, Map parameters) {
        if (name().matches("[A-Z_]+")) {
            element.setChecked(Preference.valueOf(name()).isOn());
        }
    }

    private static void toggle(Document document, Object value, ProjectSetting... settings) {
        document.draft()
                .edit(
                        TEXTS.get("options"),
                        () -> Stream.of(settings).forEach(setting -> setting.set(document.network(), value)));
    }

    private static Runnable legend(Colouring colouring, Document document) {
        return when(
                colouring
                        .measure()
                        .filter(measure ->
                                colouring.has(measure) && measure.classNames().isEmpty())
                        .isPresent(),
                () -> new LegendSheet(document.draft(), colouring).ask());
    }

    private static void options(Document document) {
        Network network = document.network();
        List<FormSheet.Page> pages = List.of(
                new FormSheet.Page(TEXTS.get("options.drawing"), OptionSections.drawing(), network),
                new FormSheet.Page(TEXTS.get("options.notation"), OptionSections.notation(), network),
                new FormSheet.Page(TEXTS.get("options.symbols"), OptionSections.symbols(), network),
                new FormSheet.Page(TEXTS.get("options.results"), OptionSections.results(), network));
        new FormSheet(TEXTS.get("options"), document.draft(), pages).ask();
    }

    private static void dimensions(MapState state) {
        NetworkMap map = state.document.network().getMap();
        Optional<Box> before = state.dimensions();
        FormSheet sheet = new FormSheet(TEXTS.get("dimensions"), state.draft(), OptionSections.dimensions(), map) {
            @Override
            protected void fill(Composite area) {
                super.fill(area);
                Widgets.button(area, TEXTS.get("dimensions.auto"), () -> {
                    Box box = state.extent();
                    double margin = 0.05 * Math.max(box.width(), box.height());
                    draft.edit(title(), () -> {
                        map.setLowerLeft(state.view().tidy(new Point(box.left() - margin, box.bottom() - margin)));
                        map.setUpperRight(state.view().tidy(new Point(box.right() + margin, box.top() + margin)));
                    });
                    refresh();
                });
            }
        };
        if (sheet.ask() && !state.dimensions().equals(before)) {
            state.dimensions().ifPresent(state::fit);
        }
    }

    private static void corners(MapState state) {
        String title = TEXTS.get("backdrop.align");
        state.draft().history().attempt(title, () -> {
            state.backdrop.box().ifPresent(state.backdrop::place);
            return new FormSheet(
                            title,
                            state.draft(),
                            OptionSections.backdrop(),
                            state.document.network().getMap())
                    .ask();
        });
    }

    private static void layOut(MapState state) {
        Background.modal(
                        TEXTS.get("layingOut"),
                        progress -> org.karez.editing.edit.Layout.of(state.document.network(), progress))
                .ifPresent(places -> {
                    Drawing.place(state.draft(), places);
                    state.fit();
                });
    }
}
