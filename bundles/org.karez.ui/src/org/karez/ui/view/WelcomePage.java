package org.karez.ui.view;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.file.DocumentOpener;
import org.karez.ui.file.RecentFiles;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** What the window shows while no model is open: ways to begin, the examples and the recent files. */
public final class WelcomePage {
    private static final Texts TEXTS = BrowserView.TEXTS;
    private static final int COLUMN = 380;

    private record Entry(String icon, String title, String detail, Runnable action) {}

    private final Composite parent;
    private final RowList<Entry> start;
    private final RowList<Entry> recent;

    /** It alternates with the views, which are created only once and so are ready when a model is opened. */
    public WelcomePage(Control views) {
        StackLayout turns = new StackLayout();
        views.getParent().setLayout(turns);
        parent = new Composite(views.getParent(), SWT.NONE);
        Theme.SURFACE.behind(Widgets.stack(parent));
        DocumentOpener.acceptDrops(parent);
        Composite page = new Composite(parent, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(page);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 0, 60)
                .spacing(40, 28)
                .applyTo(page);

        Composite banner = Widgets.row(page, 2, 8);
        ((GridData) banner.getLayoutData()).horizontalSpan = 2;
        Label logo = new Label(banner, SWT.NONE);
        logo.setImage(Icons.get("karez", 84));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        Label name = Theme.TEXT.writes(Widgets.label(banner, "Karez"));
        name.setFont(Theme.font(2.8, SWT.BOLD));
        Label motto = Theme.MUTED.writes(Widgets.label(banner, TEXTS.get("welcome.motto")));
        motto.setFont(Theme.font(1.2, SWT.NORMAL));
        Stream.of(name, motto)
                .forEach(label -> GridDataFactory.swtDefaults().indent(12, 0).applyTo(label));

        Composite left = column(page);
        List<Entry> ways = Stream.concat(
                        Stream.of(
                                entry("new", "new", DocumentOpener::createNew),
                                entry("open", "open", DocumentOpener::open)),
                        contributed().stream())
                .toList();
        start = list(left, "welcome.start", ways.size());
        start.setItems(ways, "");
        list(left, "welcome.examples", 2)
                .setItems(
                        Stream.of("tutorial", "town")
                                .map(example ->
                                        entry("map", example, () -> DocumentOpener.openExample(example + ".inp")))
                                .toList(),
                        "");
        recent = list(column(page), "welcome.recent", 8);
        DocumentManager.current().listen(parent, notice -> {
            if (notice.is(DocumentEvent.Kind.DOCUMENT)) {
                takeTurns(turns, views);
            }
        });
        takeTurns(turns, views);
    }

    /** The commands that plug-ins offer as ways to begin, by their category. */
    private static List<Entry> contributed() {
        return Stream.of(Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.commands"))
                .filter(command -> "org.karez.ui.start".equals(command.getAttribute("categoryId")))
                .map(command -> new Entry(
                        "globe",
                        command.getAttribute("name"),
                        Objects.toString(command.getAttribute("description"), ""),
                        () -> Commands.run(command.getAttribute("id"))))
                .toList();
    }

    private void takeTurns(StackLayout turns, Control views) {
        Control top = DocumentManager.current().documents().isEmpty() ? parent : views;
        if (!top.equals(turns.topControl)) {
            turns.topControl = top;
            listRecent();
            parent.getParent().layout();

            parent.getDisplay().asyncExec(() -> {
                // In a mirrored window, a control that was hidden during a resize appears in the wrong place.
                if (!parent.isDisposed()) {
                    parent.getParent().layout();
                }
                if (!start.isDisposed() && start.isVisible()) {
                    start.setFocus();
                }
            });
        }
    }

    private static Composite column(Composite page) {
        Composite column = new Composite(page, SWT.NONE);
        GridDataFactory.fillDefaults().hint(COLUMN, SWT.DEFAULT).applyTo(column);
        return Widgets.stack(column);
    }

    private static Entry entry(String icon, String key, Runnable action) {
        return new Entry(icon, TEXTS.get("welcome." + key), TEXTS.get("welcome." + key + ".detail"), action);
    }

    private static RowList<Entry> list(Composite column, String key, int rows) {
        Label heading = Theme.ACCENT.writes(Widgets.label(column, TEXTS.get(key)));
        heading.setFont(Theme.font(1.1, SWT.BOLD));
        GridDataFactory.swtDefaults().indent(10, 0).applyTo(heading);
        RowList<Entry> list = new RowList<>(
                column, 2, entry -> new RowList.Row(Icons.get(entry.icon()), entry.title(), "", entry.detail()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(0, 8)
                .hint(COLUMN, rows * list.rowHeight() + 24)
                .applyTo(list);
        list.setCursor(column.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        list.onSelect(
                chosen -> {}, entry -> list.isFocusControl() && list.current().equals(Optional.of(entry)));
        list.onClick(entry -> entry.action().run());
        return list;
    }

    private void listRecent() {
        recent.setItems(
                RecentFiles.all().stream()
                        .map(file -> new Entry(
                                "map",
                                file.getFileName().toString(),
                                String.valueOf(file.getParent()),
                                () -> DocumentOpener.open(file)))
                        .toList(),
                TEXTS.get("welcome.noRecent"));
    }
}
