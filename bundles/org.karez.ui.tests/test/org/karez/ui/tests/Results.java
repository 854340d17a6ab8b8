package org.karez.ui.tests;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.karez.model.Networks;
import org.karez.model.geometry.Point;
import org.karez.reports.ReportType;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Table;
import org.karez.ui.desk.DocumentInput;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.PrintablePart;
import org.karez.ui.desk.ResultsPart;

/** Opens graphs, tables and reports, and reads what they show. */
final class Results {
    private Results() {}

    static void run() {
        User.press("F5");
        Screen.expectText("Results are current");
    }

    /** Through the Results menu. */
    static void open(String id) {
        ReportType type = ReportType.named(id);
        User.menu("r" + "gtr".charAt(type.kind().ordinal()));
        Screen.pause(300);
        ReportType.all().stream()
                .filter(each -> each.kind() == type.kind())
                .takeWhile(each -> !each.equals(type))
                .forEach(each -> User.press("Down"));
        User.press("Return");
        Screen.expect(type.name(), () -> DocumentManager.page().getActivePart().getTitle());
    }

    /** Of the tab that was opened last, or else of the active editor. */
    static <T extends Block> Optional<T> shown(Class<T> kind) {
        Stream<IWorkbenchPart> views = Stream.of(DocumentManager.page().getViewReferences())
                .filter(view -> view.getPart(false) instanceof ResultsPart)
                .map(view -> view.getPart(false))
                .filter(DocumentManager.page()::isPartVisible);
        Stream<IWorkbenchPart> editor = Stream.of(DocumentManager.page().getActiveEditor());
        boolean reading = !(DocumentManager.page().getActiveEditor().getEditorInput() instanceof DocumentInput);
        return (reading ? editor : Stream.concat(views, editor))
                .findFirst()
                .flatMap(part -> ((PrintablePart) part).content())
                .flatMap(content ->
                        Networks.only(kind, content.blocks()).stream().findFirst());
    }

    static MapFigure map() {
        return (MapFigure) ((PrintablePart) DocumentManager.page().findEditor(new DocumentInput(Screen.document())))
                .content()
                .orElseThrow()
                .blocks()
                .getFirst();
    }

    /** Waits for the chart of a title. */
    static Chart chart(String title) {
        Screen.expect(title, () -> shown(Chart.class).map(Chart::title).orElse("no chart"));
        return Screen.read(() -> shown(Chart.class).orElseThrow());
    }

    /** The cells of one column, with blanks between them. */
    static String column(int column) {
        return shown(Table.class)
                .map(table -> IntStream.range(0, table.rowCount())
                        .mapToObj(row -> table.texts(row).get(column))
                        .collect(Collectors.joining(" ")))
                .orElse("no table");
    }

    static Control parameter(String id) {
        return Screen.find(Control.class, control -> id.equals(control.getData("parameter")));
    }

    static void set(String id, String text) {
        User.click(parameter(id));
        User.press("ctrl+a");
        User.type(text + "\n");
    }

    /** A place on the chart that is in sight, as shares of its sides. */
    static Point onChart(double across, double down) {
        Canvas canvas = Screen.find(Canvas.class, each -> each.getData("chart") != null);
        return Screen.read(() -> User.at(canvas, across * canvas.getSize().x, down * canvas.getSize().y));
    }

    static Combo choice(String tip) {
        return Screen.find(
                Combo.class,
                combo -> Objects.toString(combo.getToolTipText(), "").startsWith(tip));
    }

    static long time() {
        return Screen.document().clock().time().orElse(-1L);
    }
}
