package org.karez.reports.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.geometry.Point;
import org.karez.model.text.Names;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Series;
import org.karez.reports.content.SeriesStyle;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.RunRecord;

/** A value of some elements over time, with any measurements of it. */
public final class SeriesGraph implements Report {
    private static final int MOST = 50;

    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.run();
        Measure measure = request.variable("variable").orElseThrow();
        List<Element> elements =
                request.elements("elements").stream().distinct().toList();
        if (elements.size() > MOST) {
            throw BuiltInFault.TOO_MANY_SERIES.of(elements.size(), MOST);
        }
        double[] hours = run.hours();
        boolean stepped = measure == Measure.STATUS || measure == Measure.SETTING;
        List<Series> lines = new ArrayList<>();
        List<Block> notes = new ArrayList<>();
        for (Element element : elements) {
            int colour = SeriesStyle.usualColour(elements.indexOf(element));
            double[] values = run.series(measure, element);
            if (measure == Measure.STATUS) {
                Arrays.setAll(values, i -> measure.ranked(element, (float) values[i]));
            }
            lines.add(Series.of(Words.name(element), stepped ? Series.Shape.STEPS : Series.Shape.LINE, hours, values)
                    .coloured(colour));
            List<Point> observed = Calibration.seriesOf(run.network(), measure).stream()
                    .filter(series -> element.equals(series.getElement()))
                    .flatMap(series -> series.getPoints().stream())
                    .toList();
            if (!observed.isEmpty()) {
                lines.add(points(Words.get("series.observed", Words.name(element)), observed)
                        .coloured(colour));
            }
            if (measure.isResult()
                    && element instanceof Junction
                    && DoubleStream.of(values).anyMatch(Double::isNaN)
                    && notes.isEmpty()) {
                notes.add(Words.paragraph("series.gaps"));
            }
        }
        List<String> units = elements.stream()
                .map(element -> measure.unit(run.network(), element))
                .distinct()
                .toList();
        Axis y = measure == Measure.STATUS
                ? Words.axis(measure, run.network())
                : Axis.of(measure.label(run.network()), String.join(", ", units));
        String title = Words.get(
                "series.title",
                measure.label(run.network()),
                Names.listed(elements.stream().map(Words::name).toList()));
        notes.addFirst(new Chart(title, Axis.ofTime(), y, lines));
        return notes;
    }

    static Series points(String name, List<Point> points) {
        return Series.points(
                name,
                points.stream().mapToDouble(Point::x).toArray(),
                points.stream().mapToDouble(Point::y).toArray());
    }
}
