package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pump;
import org.karez.model.Statistic;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.geometry.PumpEquation;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.Variables;

/** Pumps' curves, with the points at which they ran. */
public final class PumpGraph implements Report {
    private static final int MOST = 8;
    private static final int MOST_SPEEDS = 4;

    /** Feet of head times cubic feet per second, for a horsepower. */
    private static final double LIFT_PER_HORSEPOWER = 8.814;

    @Override
    public List<Block> build(Request request) {
        Network network = request.network();
        List<Pump> named = Networks.only(Pump.class, request.elements("pumps"));
        List<Pump> pumps = (named.isEmpty() ? Networks.only(Pump.class, network.getLinks()) : named)
                .stream().distinct().toList();
        if (pumps.isEmpty()) {
            throw BuiltInFault.NO_PUMPS.of();
        }
        Moment moment = request.moment("time");
        List<Series> lines = new ArrayList<>();
        List<Point> now = new ArrayList<>();
        for (int i = 0; i < Math.min(pumps.size(), MOST); i++) {
            Pump pump = pumps.get(i);
            int colour = SeriesStyle.usualColour(i);
            seriesOf(pump, request.run()).forEach(series -> lines.add(series.coloured(colour)));
            if (moment.statistic() == Statistic.NONE && moment.value(Variables.FLOW, pump) > 0) {
                now.add(new Point(moment.value(Variables.FLOW, pump), moment.value(Variables.HEAD_GAIN, pump)));
            }
        }
        if (request.run().periodCount() > 1 && moment.statistic() == Statistic.NONE) {
            lines.add(SeriesGraph.points(ReportTexts.get("pump.now"), now)
                    .styled(new SeriesStyle(
                            0xd61fc0, 2, SeriesStyle.Dash.NONE, SeriesStyle.Marker.DIAMOND, 10, false)));
        }
        Chart chart = new Chart(
                ReportTexts.get("pump.title", moment.label()),
                ReportTexts.axis(Variables.FLOW, network).between(0, Double.NaN),
                ReportTexts.axis(Variables.HEAD, network).between(0, Double.NaN),
                lines);
        return pumps.size() <= MOST
                ? List.of(chart)
                : List.of(chart, ReportTexts.paragraph("pump.first", MOST, pumps.size()));
    }

    /** Its curve, that curve at the few other speeds that it had, and its operating points. */
    private static List<Series> seriesOf(Pump pump, RunRecord run) {
        double[] flows = run.series(Variables.FLOW, pump);
        double[] losses = run.series(Variables.HEAD_LOSS, pump);
        double[] speeds = run.series(Variables.SETTING, pump);
        int[] running =
                IntStream.range(0, flows.length).filter(i -> flows[i] > 0).toArray();
        List<Point> points = IntStream.of(running)
                .mapToObj(i -> new Point(flows[i], -losses[i]))
                .toList();
        List<Point> curve = curveOf(pump, run.network(), points);
        List<Series> lines = new ArrayList<>(
                List.of(SeriesGraph.points(ReportTexts.name(pump), curve).styled(SeriesStyle.LINE)));
        double[] others = IntStream.of(running)
                .mapToDouble(i -> Numbers.rounded(speeds[i], 3))
                .filter(speed -> speed != 1)
                .distinct()
                .sorted()
                .toArray();
        for (double speed :
                others.length > MOST_SPEEDS ? new double[] {others[0], others[others.length - 1]} : others) {
            // The affinity laws.
            lines.add(SeriesGraph.points(
                            ReportTexts.get("pump.speed", ReportTexts.name(pump), speed),
                            curve.stream()
                                    .map(point -> new Point(speed * point.x(), speed * speed * point.y()))
                                    .toList())
                    .dashed());
        }
        if (!points.isEmpty()) {
            lines.add(SeriesGraph.points(ReportTexts.get("pump.points", pump.getId()), points));
        }
        return lines;
    }

    /** The points of a pump's curve. A constant-power curve has no ends, and is drawn around the operating points. */
    private static List<Point> curveOf(Pump pump, Network network, List<Point> operating) {
        if (pump.getHeadCurve() != null) {
            List<Point> points = pump.getHeadCurve().getPoints();
            return PumpEquation.describes(points)
                    ? PumpEquation.fit(points).map(PumpEquation::trace).orElse(points)
                    : points;
        }
        Units units = Units.of(network);
        double product = LIFT_PER_HORSEPOWER
                * pump.getPower()
                / units.scale(Quantity.POWER)
                * units.scale(Quantity.LENGTH)
                * units.scale(Quantity.FLOW);
        return Box.around(operating).stream()
                .flatMap(box -> IntStream.rangeClosed(0, 40)
                        .mapToDouble(i -> 0.6 * box.left() + i * (1.6 * box.right() - 0.6 * box.left()) / 40)
                        .boxed())
                .map(flow -> new Point(flow, product / flow))
                .toList();
    }
}
