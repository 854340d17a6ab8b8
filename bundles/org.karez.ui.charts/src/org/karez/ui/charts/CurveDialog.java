package org.karez.ui.charts;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.karez.editing.Draft;
import org.karez.editing.field.Field;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.geometry.Point;
import org.karez.model.geometry.PumpEquation;
import org.karez.model.text.Numbers;
import org.karez.model.units.CurveUses;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.ui.tables.grid.Cells;

/** Edits a curve. A pump curve of one or three points is drawn as the equation that the solver fits to it. */
final class CurveDialog extends SeriesDialog<Curve> {

    /** The curve type that its use gives it; null if nothing uses it. */
    private final CurveType used;

    CurveDialog(Draft draft, Curve curve) {
        super(draft, curve, "crv");
        used = CurveUses.useOf(curve, draft.network()).orElse(null);
    }

    private CurveType type() {
        return used == null ? series.getType() : used;
    }

    @Override
    boolean offers(Field field) {
        return used == null || !field.key().equals("type");
    }

    @Override
    List<Cells.Column> columns() {
        return List.of(column("x", CurveUses.x(type())), column("y", CurveUses.y(type())));
    }

    private Cells.Column column(String axis, Quantity quantity) {
        return Cells.Column.of(
                TEXTS.get(type().getName() + "." + axis), UnitLabels.of(quantity, Units.of(draft.network())), true);
    }

    @Override
    List<List<Double>> numbersOf(Curve source) {
        return source.getPoints().stream()
                .map(point -> List.of(point.x(), point.y()))
                .toList();
    }

    @Override
    void setNumbers(List<List<Double>> numbers) {
        Networks.refill(
                series.getPoints(),
                numbers.stream().map(row -> new Point(row.get(0), row.get(1))).toList());
    }

    @Override
    Curve firstIn(Network network) {
        return network.getCurves().getFirst();
    }

    @Override
    String draw(Plot plot) {
        List<Point> points = series.getPoints();
        boolean byEquation = type() == CurveType.PUMP && PumpEquation.describes(points);
        Optional<PumpEquation> equation = byEquation ? PumpEquation.fit(points) : Optional.empty();
        plot.show(
                columns().get(0).title(),
                columns().get(1).title(),
                equation.map(PumpEquation::trace).orElse(points),
                points);
        if (!inOrder(points, (a, b) -> b.x() > a.x())) {
            return TEXTS.get("curve.order");
        }
        if (type() != CurveType.PUMP || points.isEmpty()) {
            return points.isEmpty() ? TEXTS.get(type() == CurveType.PUMP ? "curve.emptyPump" : "curve.empty") : "";
        }
        return equation.map(fit -> TEXTS.get(
                        "curve.equation", brief(fit.shutOffHead()), brief(fit.coefficient()), brief(fit.exponent())))
                .orElseGet(() -> TEXTS.get(
                        !byEquation && inOrder(points, (a, b) -> b.y() < a.y()) ? "curve.pointwise" : "curve.rises"));
    }

    private static boolean inOrder(List<Point> points, BiPredicate<Point, Point> follows) {
        return IntStream.range(1, points.size()).allMatch(i -> follows.test(points.get(i - 1), points.get(i)));
    }

    private static double brief(double number) {
        return Numbers.rounded(number, 4);
    }
}
