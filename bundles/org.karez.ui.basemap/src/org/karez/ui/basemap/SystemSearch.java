package org.karez.ui.basemap;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.karez.gis.CoordinateSystem;
import org.karez.gis.Crs;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** A search field over a list of coordinate systems. The code zero stands for none. */
public final class SystemSearch {
    private static final Texts TEXTS = BaseMapView.TEXTS;
    private static final int MOST_FOUND = 200;

    private final Text search;
    private final RowList<CoordinateSystem> list;
    private final List<CoordinateSystem> suggestions;
    private final Runnable onChoice;
    private CoordinateSystem chosen;

    /** It lists the suggestions while nothing is typed, and chooses the first. */
    SystemSearch(Composite parent, List<CoordinateSystem> suggestions, Runnable onChoice) {
        this.suggestions = suggestions.stream().distinct().toList();
        this.onChoice = onChoice;
        search = Widgets.search(parent, TEXTS.get("system.search"));
        list = Widgets.filling(
                new RowList<>(
                        parent,
                        1,
                        system -> new RowList.Row(
                                null, system.name(), system.code() == 0 ? "" : "EPSG:" + system.code(), "")),
                520,
                200);
        list.onSelect(systems -> systems.stream().findFirst().ifPresent(this::choose), system -> system.equals(chosen));
        search.addListener(SWT.Modify, event -> find());
        search.addListener(SWT.KeyDown, event -> {
            int step = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
            if (step != 0 && chosen != null) {
                event.doit = false;
                choose(list.items()
                        .get(Math.clamp(
                                list.items().indexOf(chosen) + step,
                                0,
                                list.items().size() - 1)));
            }
        });
        list.setItems(this.suggestions, "");
        chosen = this.suggestions.getFirst();
        search.setFocus();
    }

    public static String labelOf(int epsg) {
        return epsg == 0
                ? TEXTS.get("system.none")
                : CoordinateSystem.withCode(epsg).map(CoordinateSystem::label).orElse("EPSG:" + epsg);
    }

    /** The present system, some others, and no system under a name. */
    static List<CoordinateSystem> suggesting(int present, List<CoordinateSystem> others, String none) {
        CoordinateSystem nothing = new CoordinateSystem(0, none);
        return Stream.of(
                        List.of(CoordinateSystem.withCode(present).orElse(nothing)),
                        others,
                        CoordinateSystem.withCode(Crs.WGS84).stream().toList(),
                        List.of(nothing))
                .flatMap(List::stream)
                .toList();
    }

    private void find() {
        String text = search.getText();
        Background.then(list, () -> text.isBlank() ? suggestions : CoordinateSystem.search(text, MOST_FOUND), found -> {
            if (text.equals(search.getText())) {
                list.setItems(found, TEXTS.get("system.notFound"));
                choose(found.isEmpty() ? null : found.getFirst());
            }
        });
        choose(null);
    }

    private void choose(CoordinateSystem system) {
        chosen = system;
        chosen().ifPresent(list::reveal);
        list.redraw();
        onChoice.run();
    }

    Optional<CoordinateSystem> chosen() {
        return Optional.ofNullable(chosen);
    }

    /** Asks for a system in a dialog of its own. */
    public static Optional<Integer> ask(int present, String none) {
        var dialog = new ThemedDialog(TEXTS.get("system.title")) {
            private SystemSearch systems;

            @Override
            protected void fill(Composite area) {
                systems = new SystemSearch(
                        area,
                        suggesting(present, List.of(), none),
                        () -> getButton(OK).setEnabled(systems.chosen().isPresent()));
            }
        };
        return dialog.ask() ? dialog.systems.chosen().map(CoordinateSystem::code) : Optional.empty();
    }
}
