package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.karez.model.Network;
import org.karez.model.ObservedSeries;
import org.karez.model.text.Names;
import org.karez.reports.IdList;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.reports.content.Table;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.VariableCatalogue;

/** How well a run fits the measurements of one variable. */
public final class CalibrationReport implements Report {
    @Override
    public List<Block> build(Request request) {
        Network network = request.network();
        ElementVariable measure = measureOf(request);
        List<ObservedSeries> chosen =
                chosen(Calibration.seriesOf(network, measure), IdList.read(request.text("locations")));
        List<Calibration> places = chosen.stream()
                .filter(series -> series.getElement() != null)
                .map(series -> Calibration.of(series, request.run(), measure))
                .filter(place -> place.count() > 0)
                .toList();
        if (places.isEmpty()) {
            throw BuiltInFault.NOTHING_TO_COMPARE.of();
        }
        Calibration all = Calibration.joined(places);
        Calibration means = new Calibration(
                null,
                places.stream().mapToDouble(Calibration::observedMean).toArray(),
                places.stream().mapToDouble(Calibration::computedMean).toArray());
        String unit = measure.unit(network, null);
        int decimals = measure.decimals(network) + 1;
        String label = measure.label(network);
        List<Block> blocks = new ArrayList<>(List.of(
                ReportTexts.heading("calibration.statistics"),
                new Block.Figures(List.of(
                        ReportTexts.figure(
                                "calibration.count",
                                all.count(),
                                0,
                                "",
                                ReportTexts.get("calibration.places", label, places.size())),
                        ReportTexts.figure("calibration.error", all.meanAbsoluteError(), decimals, unit, ""),
                        ReportTexts.figure("calibration.rms", all.rootMeanSquareError(), decimals, unit, ""),
                        ReportTexts.figure(
                                "calibration.correlation",
                                means.correlation(),
                                3,
                                "",
                                ReportTexts.get("calibration.ofMeans"))))));
        int leftOut =
                chosen.stream().mapToInt(series -> series.getPoints().size()).sum() - all.count();
        if (leftOut > 0) {
            blocks.add(new Block.Paragraph(ReportTexts.get("calibration.leftOut", leftOut), true));
        }
        blocks.add(table(places, all, label, unit, decimals));
        blocks.addAll(List.of(
                ReportTexts.heading("calibration.plot"),
                scatter(places, all, label, unit),
                ReportTexts.heading("calibration.means"),
                new Chart(
                        ReportTexts.get("calibration.meansOf", label),
                        Axis.ofCategories(
                                ReportTexts.get("calibration.location"),
                                places.stream()
                                        .map(place -> place.place().getId())
                                        .toList()),
                        Axis.of(label, unit),
                        List.of(
                                Series.bars(ReportTexts.get("calibration.observed"), means.observed()),
                                Series.bars(ReportTexts.get("calibration.computed"), means.computed())))));
        return blocks;
    }

    private static ElementVariable measureOf(Request request) {
        String choice = request.choice("variable");
        return VariableCatalogue.installed().stream()
                .filter(measure -> (choice.equals("any") || choice.equals(measure.id()))
                        && !Calibration.seriesOf(request.network(), measure).isEmpty())
                .findFirst()
                .orElseThrow(BuiltInFault.NO_MEASUREMENTS::of);
    }

    private static List<ObservedSeries> chosen(List<ObservedSeries> all, List<String> ids) {
        Function<ObservedSeries, String> idOf = series -> series.getElement() == null
                ? series.getId()
                : series.getElement().getId();
        List<String> known = all.stream().map(idOf).toList();
        ids.stream().filter(id -> !known.contains(id)).findFirst().ifPresent(id -> {
            throw BuiltInFault.NO_SUCH_LOCATION.of(Names.shortened(id), Names.listed(known));
        });
        return all.stream()
                .filter(series -> ids.isEmpty() || ids.contains(idOf.apply(series)))
                .toList();
    }

    private static Chart scatter(List<Calibration> places, Calibration all, String label, String unit) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(all.observed()), DoubleStream.of(all.computed()))
                .summaryStatistics();
        double[] ends = {range.getMin(), range.getMax()};
        List<Series> series = new ArrayList<>();
        for (Calibration place : places) {
            SeriesStyle.Marker marker = SeriesStyle.Marker.values()[1 + (series.size() + series.size() / 8) % 4];
            series.add(Series.line(ReportTexts.name(place.place()), place.observed(), place.computed())
                    .styled(new SeriesStyle(-1, 2, SeriesStyle.Dash.NONE, marker, 7, false)));
        }
        series.add(Series.line(ReportTexts.get("calibration.perfect"), ends, ends)
                .coloured(0x7d8590)
                .dashed());
        return new Chart(
                ReportTexts.get("calibration.plotOf", label),
                Axis.of(ReportTexts.get("calibration.observed"), unit),
                Axis.of(ReportTexts.get("calibration.computed"), unit),
                series);
    }

    private static Table table(List<Calibration> places, Calibration all, String label, String unit, int decimals) {
        return Table.of(
                ReportTexts.get("calibration.table", label),
                Stream.concat(
                                Stream.of(
                                        ReportTexts.text("calibration.location"),
                                        ReportTexts.number("calibration.count", "", 0)),
                                Stream.of("observedMean", "computedMean", "error", "rms")
                                        .map(key -> ReportTexts.number("calibration." + key, unit, decimals)))
                        .toList(),
                Stream.concat(places.stream(), Stream.of(all)).toList(),
                place -> List.of(
                        place.place() == null ? ReportTexts.get("calibration.network") : place.place(),
                        place.count(),
                        place.observedMean(),
                        place.computedMean(),
                        place.meanAbsoluteError(),
                        place.rootMeanSquareError()));
    }
}
