package org.karez.ui.basemap;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.karez.basemap.ControlPointFit.ControlPoint;
import org.karez.basemap.Projections;
import org.karez.editing.field.SpreadsheetText;
import org.karez.gis.Crs;
import org.karez.io.text.Decimals;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.ui.widget.EditTarget;
import org.karez.ui.widget.Widgets;

/** The control points with their residuals, and the fields in which a node and its real coordinates are typed. */
final class ControlPointTable {
    private static final Texts TEXTS = BaseMapView.TEXTS;

    private final Network network;
    private final Runnable onChange;
    private final Runnable onTyped;

    /** The real place of each node, or null while it has none. */
    private final Map<Node, Point> points = new LinkedHashMap<>();

    private final Table table;
    private final Text node;
    private final Text x;
    private final Text y;
    private final Button degrees;
    private int epsg;
    private String complaint = "";

    ControlPointTable(Composite parent, Network network, Runnable onChange, Runnable onTyped) {
        this.onTyped = onTyped;
        this.network = network;
        this.onChange = onChange;
        Composite entry = Widgets.row(parent, 9, 0);
        node = field(entry, "node");
        x = field(entry, "realX");
        y = field(entry, "realY");
        degrees = new Button(entry, SWT.CHECK);
        degrees.setText(TEXTS.get("inDegrees"));
        degrees.addListener(SWT.Selection, event -> chosen().ifPresent(this::fillFields));
        Widgets.button(entry, TEXTS.get("setPoint"), this::takeTyped);
        Widgets.button(entry, TEXTS.get("removePoint"), () -> {
            chosen().ifPresent(points::remove);
            changed("");
        });
        table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(SWT.DEFAULT, 110).applyTo(table);
        table.setHeaderVisible(true);
        for (String key : List.of("number", "node", "modelX", "modelY", "realX", "realY", "residual")) {
            TableColumn column = new TableColumn(table, key.equals("node") ? SWT.LEAD : SWT.TRAIL);
            column.setText(TEXTS.get(key));
            column.setWidth(key.equals("number") ? 60 : 135);
        }
        table.addListener(SWT.Selection, event -> chosen().ifPresent(this::fillFields));
        EditTarget.attach(table, action -> action == EditTarget.Action.COPY && copy());
    }

    private Text field(Composite parent, String key) {
        Widgets.label(parent, TEXTS.get(key));
        Text text = new Text(parent, SWT.BORDER | SWT.LEFT_TO_RIGHT);
        GridDataFactory.fillDefaults().grab(true, false).hint(70, SWT.DEFAULT).applyTo(text);
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                event.doit = false;
                takeTyped();
            }
        });
        return text;
    }

    /** Real places keep their place on the globe if both systems are known, and otherwise their numbers. */
    void setSystem(int code) {
        UnaryOperator<Point> projection = Projections.between(epsg, code);
        points.replaceAll((each, real) -> real == null ? null : projection.apply(real));
        epsg = code;
        degrees.setEnabled(code != 0 && Crs.unitsOf(code) != MapUnits.DEGREES);
        degrees.setSelection(degrees.getSelection() && degrees.getEnabled());
        chosen().ifPresent(this::fillFields);
    }

    private Optional<Node> chosen() {
        return Stream.of(table.getSelection())
                .map(item -> (Node) item.getData())
                .findFirst();
    }

    /** Makes a node the one whose real place is given next. An earlier one that never got a place is dropped. */
    void choose(Node picked) {
        points.entrySet().removeIf(point -> point.getValue() == null);
        points.putIfAbsent(picked, null);
        changed("");
        table.setSelection(List.copyOf(points.keySet()).indexOf(picked));
        fillFields(picked);
        x.setFocus();
        x.selectAll();
    }

    /** Gives the chosen node its real place. */
    void place(Point real) {
        Optional<Node> chosen = chosen();
        chosen.ifPresent(each -> {
            points.put(each, real);
            fillFields(each);
        });
        changed(chosen.isPresent() ? "" : TEXTS.get("nodeFirst"));
    }

    private void fillFields(Node chosen) {
        Optional<Point> real = Optional.ofNullable(points.get(chosen))
                .map(Projections.between(epsg, degrees.getSelection() ? Crs.WGS84 : epsg));
        node.setText(chosen.getId());
        x.setText(real.map(place -> Numbers.plain(place.x())).orElse(""));
        y.setText(real.map(place -> Numbers.plain(place.y())).orElse(""));
    }

    private void takeTyped() {
        String id = node.getText().strip();
        Optional<Node> named = network.getNodes().stream()
                .filter(each -> each.getId().equals(id) && each.getPosition() != null)
                .findFirst();
        Point typed = new Point(
                Decimals.parse(x.getText().strip()), Decimals.parse(y.getText().strip()));
        Optional<Point> real = Optional.of(typed)
                .filter(place -> Double.isFinite(place.x() + place.y()))
                .map(Projections.between(degrees.getSelection() ? Crs.WGS84 : epsg, epsg));
        if (named.isEmpty()) {
            changed(TEXTS.get("noNode", Names.shortened(id)));
        } else if (real.isEmpty()) {
            changed(TEXTS.get("noPlace"));
        } else {
            points.put(named.get(), real.get());
            choose(named.get());
            onTyped.run();
            Stream.of(node, x, y).forEach(field -> field.setText(""));
            node.setFocus();
        }
    }

    private void changed(String why) {
        complaint = why;
        onChange.run();
    }

    /** Why the last entry was refused, or nothing. */
    String complaint() {
        return complaint;
    }

    /** Those that have both places. */
    List<ControlPoint> complete() {
        return points.entrySet().stream()
                .filter(point -> point.getValue() != null)
                .map(point -> new ControlPoint(point.getKey().getPosition(), point.getValue()))
                .toList();
    }

    /** The points by their numbers, at their real places or at those in the model. */
    Map<String, Point> marks(boolean real) {
        Map<String, Point> marks = new HashMap<>();
        int number = 0;
        for (Map.Entry<Node, Point> point : points.entrySet()) {
            marks.put(
                    String.valueOf(++number),
                    real ? point.getValue() : point.getKey().getPosition());
        }
        marks.values().removeIf(Objects::isNull);
        return marks;
    }

    /** The residuals are those of the complete points, or none. */
    void show(List<String> residuals) {
        Iterator<String> residual = residuals.iterator();
        table.setItemCount(points.size());
        int row = 0;
        for (Map.Entry<Node, Point> point : points.entrySet()) {
            Point model = point.getKey().getPosition();
            Point real = point.getValue();
            TableItem item = table.getItem(row++);
            item.setData(point.getKey());
            item.setText(new String[] {
                String.valueOf(row),
                point.getKey().getId(),
                Numbers.plain(model.x()),
                Numbers.plain(model.y()),
                real == null ? "" : Numbers.plain(real.x()),
                real == null ? "" : Numbers.plain(real.y()),
                real != null && residual.hasNext() ? residual.next() : ""
            });
        }
    }

    private boolean copy() {
        Stream<Stream<String>> rows = Stream.of(table.getItems())
                .map(item -> IntStream.range(0, table.getColumnCount()).mapToObj(item::getText));
        EditTarget.setClipboardText(SpreadsheetText.write(
                Stream.concat(Stream.of(Stream.of(table.getColumns()).map(TableColumn::getText)), rows)
                        .map(Stream::toList)
                        .toList()));
        return true;
    }
}
