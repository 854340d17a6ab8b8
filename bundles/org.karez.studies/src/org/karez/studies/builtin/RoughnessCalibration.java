package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.karez.map.Legend;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.text.Numbers;
import org.karez.reports.Answers;
import org.karez.reports.content.Axis;
import org.karez.reports.content.Block;
import org.karez.reports.content.Chart;
import org.karez.reports.content.Column;
import org.karez.reports.content.Series;
import org.karez.reports.content.Table;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Readings;
import org.karez.studies.Finding;
import org.karez.studies.Inquiry;
import org.karez.studies.Study;
import org.karez.studies.Trial;

/** Fits a factor on the roughness of each group of pipes to the measurements, and offers the fit as a scenario. */
public final class RoughnessCalibration implements Study {
    private static final int MOST_GROUPS = 60;

    /** Slopes are differences between runs, so those must be precise. */
    @Override
    public void adapt(Answers answers) {
        answers.network().getHydraulics().setAccuracy(1e-5);
    }

    /** Gives the name of a pipe's group. An attribute, if one is named, counts before the choice of a property. */
    private static Function<Pipe, String> groupNames(Inquiry inquiry) {
        if (!inquiry.text("group-by").isBlank()) {
            ElementVariable variable =
                    inquiry.catalogue().named(inquiry.text("group-by").strip());
            if (variable.isResult() || !variable.kinds().contains(Literals.PIPE)) {
                throw BuiltInStudyFault.NOT_OF_PIPES.of(variable.label());
            }
            Readings readings = inquiry.catalogue().at(null);
            return pipe -> Column.exact(readings.cell(variable, pipe));
        }
        return switch (inquiry.choice("group")) {
            case "tag" -> pipe -> Objects.toString(pipe.getTag(), "");
            case "diameter" -> pipe -> Numbers.plain(pipe.getDiameter());
            case "roughness" -> pipe -> Numbers.plain(pipe.getRoughness());
            default -> pipe -> "";
        };
    }

    private static Map<String, List<Pipe>> groups(Inquiry inquiry) {
        Map<String, List<Pipe>> groups = Networks.only(Pipe.class, inquiry.links()).stream()
                .collect(Collectors.groupingBy(groupNames(inquiry), LinkedHashMap::new, Collectors.toList()));
        if (groups.size() > MOST_GROUPS) {
            throw BuiltInStudyFault.TOO_MANY_GROUPS.of(groups.size(), MOST_GROUPS);
        }
        return groups;
    }

    /** The plan has the logarithms of the groups' factors, for one variant after another. */
    @Override
    public IntFunction<Trial> trials(Inquiry inquiry, double[] plan) {
        List<List<Pipe>> groups = List.copyOf(groups(inquiry).values());
        int[] groupOf = new int[inquiry.links().size()];
        IntStream.range(0, groups.size())
                .forEach(group -> groups.get(group).forEach(pipe -> groupOf[inquiry.indexOf(pipe)] = group));
        CalibrationData calibrationData = new CalibrationData(inquiry);
        return index -> calibrationData.trial(variant ->
                variant.scaleRoughness(link -> StrictMath.exp(plan[index * groups.size() + groupOf[link]])));
    }

    private static List<Finding> solve(Inquiry inquiry, List<double[]> points) {
        return inquiry.solve(points.stream().flatMapToDouble(DoubleStream::of).toArray(), points.size());
    }

    private static double[] computed(Inquiry inquiry, double[] point) {
        Finding finding = solve(inquiry, List.of(point)).getFirst();
        if (finding.failed()) {
            throw BuiltInStudyFault.TRIAL_FAILED.of(finding.failure());
        }
        return finding.values();
    }

    @Override
    public List<Block> run(Inquiry inquiry) {
        Map<String, List<Pipe>> groups = groups(inquiry);
        CalibrationData calibrationData = new CalibrationData(inquiry);
        inquiry.stage(0, 0);
        double[] before = computed(inquiry, new double[groups.size()]);
        int[] calls = {0};
        double[] fit = LeastSquares.minimise(groups.size(), Math.log(inquiry.number("most-factor")), points -> {
            inquiry.stage(1 - Math.pow(0.85, calls[0]), 1 - Math.pow(0.85, ++calls[0]));
            return solve(inquiry, points).stream()
                    .map(finding -> finding.failed() ? null : calibrationData.weightedErrors(finding.values()))
                    .toList();
        });
        inquiry.stage(1, 1);
        double[] after = computed(inquiry, fit);
        List<String> names = List.copyOf(groups.keySet());
        inquiry.propose(network -> {
            Map<String, Link> links = Networks.byId(network.getLinks());
            IntStream.range(0, fit.length)
                    .forEach(group -> groups.get(names.get(group))
                            .forEach(pipe -> ((Pipe) links.get(pipe.getId()))
                                    .setRoughness(Numbers.rounded(pipe.getRoughness() * Math.exp(fit[group]), 4))));
        });
        List<Block> blocks = new ArrayList<>(List.of(StudyTexts.paragraph(
                "fit.method", calibrationData.readings.size(), groups.size(), inquiry.number("most-factor"))));
        long atLimit = DoubleStream.of(fit)
                .filter(factor -> Math.abs(factor) > 0.999 * Math.log(inquiry.number("most-factor")))
                .count();
        if (atLimit > 0) {
            blocks.addFirst(new Block.Paragraph(StudyTexts.get("fit.atLimit", atLimit, groups.size()), true));
        }
        if (calibrationData.readings.size() < groups.size()) {
            blocks.add(new Block.Paragraph(StudyTexts.get("fit.few"), true));
        }
        blocks.add(factorTable(groups, fit));
        Map<Pipe, Double> factors = new HashMap<>();
        IntStream.range(0, fit.length)
                .forEach(group ->
                        groups.get(names.get(group)).forEach(pipe -> factors.put(pipe, Math.exp(fit[group]))));
        Legend legend = Legend.diverging(0.8, 0.95, 1.05, 1.25);
        inquiry.publish("roughness-factor", Column.number(StudyTexts.get("fit.factor"), "", 3), factors, legend);
        blocks.addAll(StudyTexts.map(StudyTexts.get("fit.factor"), inquiry.network(), factors, values -> legend));
        calibrationData.readings.stream()
                .map(CalibrationData.Reading::measure)
                .distinct()
                .forEach(measure ->
                        blocks.addAll(fitOf(measure, inquiry.network(), calibrationData.readings, before, after)));
        return blocks;
    }

    private static Table factorTable(Map<String, List<Pipe>> groups, double[] fit) {
        List<String> names = List.copyOf(groups.keySet());
        return Table.of(
                StudyTexts.get("fit.groups"),
                List.of(
                        StudyTexts.text("fit.group"),
                        StudyTexts.whole("fit.pipes"),
                        Column.number(StudyTexts.get("fit.factor"), "", 3),
                        Column.number(StudyTexts.get("fit.old"), "", 3),
                        Column.number(StudyTexts.get("fit.new"), "", 3)),
                IntStream.range(0, fit.length).boxed().toList(),
                group -> {
                    List<Pipe> pipes = groups.get(names.get(group));
                    double mean = pipes.stream()
                            .mapToDouble(Pipe::getRoughness)
                            .average()
                            .orElseThrow();
                    return List.of(
                            names.get(group).isEmpty() ? StudyTexts.get("fit.rest") : names.get(group),
                            pipes.size(),
                            Math.exp(fit[group]),
                            mean,
                            mean * Math.exp(fit[group]));
                });
    }

    private static List<Block> fitOf(
            ElementVariable measure,
            Network network,
            List<CalibrationData.Reading> readings,
            double[] before,
            double[] after) {
        List<Integer> own = IntStream.range(0, readings.size())
                .filter(i -> readings.get(i).measure().equals(measure))
                .boxed()
                .toList();
        BiFunction<List<Integer>, double[], Double> error = (some, computed) -> Math.sqrt(some.stream()
                .mapToDouble(i -> Math.pow(computed[i] - readings.get(i).observed(), 2))
                .average()
                .orElseThrow());
        Map<Element, List<Integer>> places = own.stream()
                .collect(Collectors.groupingBy(i -> readings.get(i).place(), LinkedHashMap::new, Collectors.toList()));
        String unit = measure.unit(network, null);
        double[] observed =
                own.stream().mapToDouble(i -> readings.get(i).observed()).toArray();
        double[] ends = {
            DoubleStream.of(observed).min().orElseThrow(),
            DoubleStream.of(observed).max().orElseThrow()
        };
        return List.of(
                new Block.Heading(measure.label()),
                new Block.Figures(List.of(
                        new Block.Figure(StudyTexts.get("fit.before"), error.apply(own, before), 3, unit, ""),
                        new Block.Figure(StudyTexts.get("fit.after"), error.apply(own, after), 3, unit, ""))),
                new Chart(
                        "",
                        Axis.of(StudyTexts.get("fit.observed"), unit),
                        Axis.of(StudyTexts.get("fit.computed"), unit),
                        List.of(
                                Series.points(
                                        StudyTexts.get("fit.unfitted"),
                                        observed,
                                        own.stream().mapToDouble(i -> before[i]).toArray()),
                                Series.points(
                                        StudyTexts.get("fit.fitted"),
                                        observed,
                                        own.stream().mapToDouble(i -> after[i]).toArray()),
                                Series.line(StudyTexts.get("fit.perfect"), ends, ends)
                                        .dashed())),
                Table.of(
                        measure.label(),
                        List.of(
                                StudyTexts.text("fit.place"),
                                StudyTexts.whole("fit.count"),
                                Column.number(StudyTexts.get("fit.before"), unit, 3),
                                Column.number(StudyTexts.get("fit.after"), unit, 3)),
                        List.copyOf(places.keySet()),
                        place -> List.of(
                                place,
                                places.get(place).size(),
                                error.apply(places.get(place), before),
                                error.apply(places.get(place), after))));
    }
}
