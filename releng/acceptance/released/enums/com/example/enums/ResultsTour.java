package com.example.enums;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Statistic;
import org.karez.reports.Report;
import org.karez.reports.Request;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.results.Measure;
import org.karez.simulation.results.Moment;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.results.Variable;

/** A report with a row for each answer of Measure, Variable, RunRecord, Moment and Period. */
public final class ResultsTour implements Report {
    private static final int PERIOD = 6;

    private final List<List<?>> rows = new ArrayList<>();

    @Override
    public List<Block> build(Request request) {
        RunRecord run = request.run();
        for (boolean ofNodes : new boolean[] {true, false}) {
            for (Measure measure : Measure.all(ofNodes)) {
                describe(measure, run.network());
                for (Element element :
                        ofNodes ? run.network().getNodes() : run.network().getLinks()) {
                    values(run, measure, element);
                }
            }
        }
        columns(run.results());
        double[] sum = {0};
        run.forEach(moment -> sum[0] += moment.period().column(Variable.FLOW)[0], share -> {});
        note("run", run.periodCount(), run.hours()[PERIOD], run.outcome().isPresent(), sum[0]);
        Moment moment = run.at(PERIOD);
        Moment copy = new Moment(moment.network(), moment.results(), moment.period(), moment.statistic());
        note(
                "moment",
                copy.label(),
                copy.isCutOff(run.own(run.network().getNodes().getFirst())));
        return List.of(Table.of("Answers", List.of(Column.text("Question"), Column.text("Answer")), rows, row -> row));
    }

    private void describe(Measure measure, Network network) {
        note(measure.name(), measure.ordinal(), measure.id(), measure.isOfNodes(), measure.isResult(), kind(measure));
        note(measure + " texts", measure.label(), measure.label(network), measure.title(network));
        note(measure + " numbers", measure.unit(network, null), measure.decimals(network), measure.variable());
    }

    /** It has no default, so a constant that is added, removed or renamed makes it throw. */
    private static String kind(Measure measure) {
        return switch (measure) {
            case ELEVATION, BASE_DEMAND, INITIAL_QUALITY -> "node input";
            case DEMAND, HEAD, PRESSURE, QUALITY -> "node result";
            case LENGTH, DIAMETER, ROUGHNESS, BULK_COEFFICIENT, WALL_COEFFICIENT -> "link input";
            case FLOW, VELOCITY, HEAD_LOSS, FRICTION_FACTOR, REACTION_RATE, LINK_QUALITY, STATUS, SETTING ->
                "link result";
        };
    }

    private void values(RunRecord run, Measure measure, Element element) {
        note(
                measure + " of " + element.getId(),
                run.value(measure, element, PERIOD),
                run.series(measure, element)[PERIOD + 1],
                run.at(0).value(measure, element),
                run.over(Statistic.MAXIMUM, share -> {}).value(measure, element),
                measure.typed(element, run.network()),
                measure.concerns(element),
                measure.unit(run.network(), element));
    }

    private void columns(NetworkResults results) {
        Period period = results.read(0);
        results.read(results.periodAt(results.time(PERIOD)), period);
        Map<Variable, float[]> columns = new EnumMap<>(Variable.class);
        for (Variable variable : Variable.values()) {
            columns.put(Variable.valueOf(variable.name()), period.column(variable));
        }
        columns.forEach((variable, column) -> {
            int last = results.indexOf(
                    variable.isOfNodes()
                            ? results.nodes().getLast()
                            : results.links().getLast());
            note(
                    "column " + variable,
                    variable.ordinal(),
                    Measure.of(variable),
                    column.length,
                    (double) column[last],
                    (double) results.value(PERIOD, variable, 0));
        });
        note("period", period.time(), results.periodNear(period.time() + 1), results.periodCount());
    }

    private void note(String question, Object... answers) {
        List<String> words = new ArrayList<>();
        for (Object answer : answers) {
            words.add(answer instanceof Double number ? String.format(Locale.ROOT, "%.2f", number + 0.0) : "" + answer);
        }
        rows.add(List.of(question, String.join(" | ", words)));
    }
}
