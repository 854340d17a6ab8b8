package org.karez.ui.map;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.karez.map.BackdropImage;
import org.karez.map.Contours;
import org.karez.map.MapFrame;
import org.karez.model.Scenario;
import org.karez.model.Statistic;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Numbers;
import org.karez.reports.Parameter;
import org.karez.reports.content.MapFigure;
import org.karez.simulation.variables.ElementVariable;

/** What a map shows now, in the forms in which it is printed and saved. */
final class MapCapture {
    private MapCapture() {}

    static MapFigure figure(MapState state) {
        BackdropImage picture = state.backdrop.picture();
        Box box = state.backdrop.box().orElse(null);
        MapFrame frame = state.frame();
        String title = state.document
                .moment()
                .filter(now -> !frame.nodes().isEmpty() || !frame.links().isEmpty())
                .map(now -> MapEditor.TEXTS.get("figure.title", now.label()))
                .orElse("");
        return new MapFigure(
                title,
                state.document.network(),
                frame.nodes(),
                frame.links(),
                state.hasQuery() ? Contours.Style.NONE : state.contouring.style(),
                Optional.of(new MapFigure.View(
                        frame.view(),
                        frame.zoom(),
                        frame.flows(),
                        picture == null || box == null
                                ? null
                                : (raster, seen, ground) -> picture.paint(raster, seen, box, ground))),
                state.document.moment());
    }

    /** The parameters with which the report {@code map} draws it again. */
    static Map<String, String> parameters(MapState state) {
        Box seen = state.view().box(0);
        Point corner = state.view().tidy(new Point(seen.left(), seen.bottom()));
        Point opposite = state.view().tidy(new Point(seen.right(), seen.top()));
        Map<String, String> values = new HashMap<>();
        values.put("nodes", state.nodeColours.measure().map(ElementVariable::id).orElse(Parameter.NONE));
        values.put("links", state.linkColours.measure().map(ElementVariable::id).orElse(Parameter.NONE));
        values.put("contours", state.contouring.style().name().toLowerCase(Locale.ROOT));
        state.document
                .moment()
                .ifPresent(now -> values.put(
                        "time",
                        now.statistic() == Statistic.NONE
                                ? Numbers.clock(now.period().time())
                                : now.statistic().name().toLowerCase(Locale.ROOT)));
        if (state.nodeColours.showsDifference() || state.linkColours.showsDifference()) {
            values.put(
                    "minus",
                    Scenarios.label(
                            state.document.comparison().orElseThrow() instanceof Scenario other
                                    ? other.getName()
                                    : null));
        }
        if (state.scene().extent().filter(whole -> !seen.contains(whole)).isPresent()) {
            values.put(
                    "area",
                    DoubleStream.of(corner.x(), corner.y(), opposite.x(), opposite.y())
                            .mapToObj(Numbers::plain)
                            .collect(Collectors.joining(" ")));
        }
        return values;
    }
}
