package org.karez.reports.content;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.extension.Internal;
import org.karez.model.text.RunCalendar;

/** Series between two axes, or a pie. */
public record Chart(String title, Axis x, Axis y, List<Series> series, Style style) implements Block {
    /** Where the series are named. AUTOMATIC is below, unless there is only one. */
    public enum LegendPlace {
        AUTOMATIC,
        BELOW,
        ABOVE,
        RIGHT,
        NONE
    }

    /** Colours are 0xRRGGBB, or -1 for those of the page or the screen. */
    public record Style(LegendPlace legend, boolean legendFrame, double textSize, int panel, int ground) {
        public static final Style USUAL = new Style(LegendPlace.AUTOMATIC, false, 12, -1, -1);
    }

    public Chart {
        Stream.of(title, x, y, style).forEach(Objects::requireNonNull);
        List<Series> given = List.copyOf(series);
        series = IntStream.range(0, given.size())
                .mapToObj(i -> given.get(i).style().colour() < 0
                        ? given.get(i).coloured(SeriesStyle.usualColour(i))
                        : given.get(i))
                .toList();
    }

    public Chart(String title, Axis x, Axis y, List<Series> series) {
        this(title, x, y, series, Style.USUAL);
    }

    /** Whether it is one of several stacked graphs over time, whose title names the variable in place of the y axis. */
    @Internal
    public boolean isPanel() {
        return x.time() && y.label().isEmpty() && style.legend() == LegendPlace.ABOVE;
    }

    public boolean isPie() {
        return !series.isEmpty() && series.getFirst().shape() == Series.Shape.SLICES;
    }

    /** This chart with its times in a model's calendar. */
    @Internal
    public Chart in(RunCalendar calendar) {
        return new Chart(title, x.in(calendar), y.in(calendar), series, style);
    }
}
