package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.reports.Answers;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.MapFigure;
import org.karez.reports.content.Series;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Inquiry;

/** The texts of the built-in studies, and the parts of reports that they share. */
final class StudyTexts {
    private static final Texts TEXTS = new Texts(StudyTexts.class);

    private StudyTexts() {}

    static String get(String key, Object... arguments) {
        return TEXTS.get(key, arguments);
    }

    static Block paragraph(String key, Object... arguments) {
        return new Block.Paragraph(get(key, arguments));
    }

    static Block warning(String key, Object... arguments) {
        return new Block.Paragraph(get(key, arguments), true);
    }

    static Block.Figure count(String key, long count) {
        return new Block.Figure(get(key), (double) count, 0, "", "");
    }

    static Column text(String key) {
        return Column.text(get(key));
    }

    static Column whole(String key) {
        return Column.number(get(key), "", 0);
    }

    static Column percent(String key) {
        return Column.number(get(key), "%", 1);
    }

    static Column column(String key, ElementVariable measure, Network network) {
        return Column.number(get(key), measure.unit(network, null), measure.decimals(network));
    }

    static String amount(double value, ElementVariable measure, Network network) {
        return Numbers.shown(value, measure.decimals(network)) + " " + measure.unit(network, null);
    }

    /** The row of a variant that failed: its first cell, blanks, and the reason in the last column. */
    static List<?> failedRow(Object first, int columns, String failure) {
        List<Object> cells = new ArrayList<>(Collections.nCopies(columns, null));
        cells.set(0, first);
        cells.set(columns - 1, get("failed", failure));
        return cells;
    }

    /** A map of values, or nothing if the model has no coordinates. The elements are all nodes or all links. */
    static List<Block> map(
            String title, Network network, Map<? extends Element, Double> values, Function<float[], Legend> legend) {
        if (values.isEmpty() || network.getNodes().stream().allMatch(node -> node.getPosition() == null)) {
            return List.of();
        }
        boolean ofNodes = values.keySet().iterator().next() instanceof Node;
        List<? extends Element> family = ofNodes ? network.getNodes() : network.getLinks();
        float[] all = new float[family.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = values.getOrDefault(family.get(i), Double.NaN).floatValue();
        }
        ElementShading shading = ElementShading.of(title, all, legend.apply(all));
        float[] none = new float[(ofNodes ? network.getLinks() : network.getNodes()).size()];
        Arrays.fill(none, Float.NaN);
        ElementShading grey = ElementShading.of("", none, Legend.of());
        return List.of(
                new MapFigure(title, network, ofNodes ? shading : grey, ofNodes ? grey : shading.sizedBy(shading)));
    }

    /** A dashed line at a minimum pressure, between two values of x. */
    static Series limit(double pressure, Network network, double from, double to) {
        return Series.line(
                        get("limit", amount(pressure, Variables.PRESSURE, network)),
                        new double[] {from, to},
                        new double[] {pressure, pressure})
                .coloured(0x7d8590)
                .dashed();
    }

    static Legend quantiles(float[] values) {
        return Legend.neutral(true, Legend.quantiles(values, Legend.USUAL_CLASSES));
    }

    static Legend intervals(float[] values) {
        return Legend.of(Legend.equalIntervals(values, Legend.USUAL_CLASSES));
    }

    /** The indexes of the junctions that a parameter names or, if it is blank, of those that pass a test. */
    static int[] junctions(Inquiry inquiry, String parameter, Predicate<Node> otherwise) {
        List<Element> chosen = inquiry.elements(parameter);
        chosen.stream().filter(each -> !(each instanceof Junction)).findFirst().ifPresent(each -> {
            throw BuiltInStudyFault.NOT_A_JUNCTION.of(Names.of(each));
        });
        int[] junctions = chosen.isEmpty()
                ? IntStream.range(0, inquiry.junctionCount())
                        .filter(node -> otherwise.test(inquiry.nodes().get(node)))
                        .toArray()
                : chosen.stream().mapToInt(inquiry::indexOf).distinct().toArray();
        if (junctions.length == 0) {
            throw BuiltInStudyFault.NO_JUNCTIONS.of();
        }
        return junctions;
    }

    /**
     * Sets the model's duration to the time in a parameter plus {@code beyond} seconds. Returns the parameter's time.
     */
    static long reach(Answers answers, String parameter, long beyond) {
        long time = answers.seconds(parameter).orElse(0);
        answers.network().getTimes().setDuration(time + beyond);
        return time;
    }
}
