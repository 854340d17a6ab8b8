package org.karez.ui.help;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The window with the manual's contents and the current page. There is one such window at a time. */
public final class HelpWindow {
    private static final Texts TEXTS = new Texts(HelpWindow.class);

    private final Shell shell;
    private final Map<String, String> sources;
    private final Text search;
    private final RowList<String> pages;
    private final PageView view;
    private String shown = "";

    private HelpWindow(Shell owner, Map<String, String> sources) {
        this.sources = sources;
        shell = Theme.SURFACE.behind(new Shell(owner, SWT.SHELL_TRIM | SWT.LEFT_TO_RIGHT));
        shell.setText(TEXTS.get("title"));
        shell.setData(this);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(shell);
        Composite side = Theme.PANEL.behind(new Composite(shell, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(6, 6).applyTo(side);
        GridDataFactory.fillDefaults().hint(230, SWT.DEFAULT).applyTo(side);
        search = Widgets.search(side, TEXTS.get("search"));
        pages = Widgets.filling(new RowList<>(
                side,
                1,
                name -> new RowList.Row(
                        null, sources.get(name).lines().findFirst().orElse("").replace("# ", ""), "", "")));
        view = new PageView(Widgets.filling(new StyledText(shell, SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY)), this::go);
        pages.onSelect(chosen -> go(chosen.getFirst()), name -> name.equals(shown));
        search.addListener(SWT.Modify, event -> find());
        search.addListener(SWT.DefaultSelection, event -> view.find(search.getText()));
        find();
        Rectangle screen = owner.getMonitor().getClientArea();
        int width = Math.min(1060, screen.width);
        int height = Math.min(760, screen.height);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }

    /** Makes F1 open the page about the control that has the focus, also in dialogs. */
    public static void install(Display display) {
        display.addFilter(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.F1 && event.stateMask == 0) {
                event.doit = false;
                open(Manual.topicOf(display.getFocusControl()));
            }
        });
    }

    /** The place is a page's file, and perhaps a heading's anchor. */
    public static void open(String place) {
        Shell active = Objects.requireNonNullElseGet(Display.getCurrent().getActiveShell(), Alerts::shell);
        if (active.getData() instanceof HelpWindow) {
            return;
        }
        Background.then(active, Manual::read, sources -> {
            Stream.of(active.getDisplay().getShells())
                    .filter(each -> !each.isDisposed() && each.getData() instanceof HelpWindow)
                    .forEach(Shell::dispose);
            HelpWindow window = new HelpWindow(active, sources);
            window.shell.open();
            window.go(place);
        });
    }

    private void find() {
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        List<String> found = sources.keySet().stream()
                .filter(name -> sources.get(name).toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        pages.setItems(found, TEXTS.get("none"));
        if (!wanted.isEmpty() && !found.isEmpty()) {
            go(found.contains(shown) ? shown : found.getFirst());
        }
    }

    private void go(String place) {
        String[] parts = place.split("#", 2);
        shown = parts[0].isEmpty() ? shown : parts[0];
        view.show(sources.get(shown), parts.length > 1 ? parts[1] : "");
        pages.redraw();
        if (parts.length == 1) {
            view.find(search.getText());
        }
    }
}
