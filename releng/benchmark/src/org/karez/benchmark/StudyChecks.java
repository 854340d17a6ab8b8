package org.karez.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.io.Project;
import org.karez.model.KarezFactory;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Observations;
import org.karez.model.ObservedSeries;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.ReportVariable;
import org.karez.model.geometry.Point;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.Simulation;
import org.karez.studies.StudyType;
import org.karez.studies.builtin.Uncertainty;

/** The studies on Net1 and Net3 beside plain loops of runs in native EPANET, and the sweep of the boosters' draw. */
public final class StudyChecks {
    private static final long DAY = 86_400;

    private final NativeEngine.Toolkit toolkit;
    private final Path model;
    private final Network network;
    private final Simulation simulation;
    private boolean sound = true;

    private StudyChecks(NativeEngine.Toolkit toolkit, Path model) {
        this.toolkit = toolkit;
        this.model = model;
        network = Project.open(model).network();
        simulation = new Simulation(network);
    }

    /** Arguments: EPANET's library, and the folder of networks. */
    public static void main(String[] arguments) {
        NativeEngine.Toolkit toolkit = NativeEngine.Toolkit.load(Path.of(arguments[0]));
        StudyChecks net1 = new StudyChecks(toolkit, Path.of(arguments[1], "parity/Net1.inp"));
        StudyChecks net3 = new StudyChecks(toolkit, Path.of(arguments[1], "parity/Net3.inp"));
        net1.dose();
        net1.calibration();
        for (StudyChecks each : List.of(net1, net3)) {
            each.criticality();
            each.uncertainty();
            each.boosters();
        }
        System.exit(net1.sound && net3.sound ? 0 : 1);
    }

    static StudyType.Result study(String id, Network network, String... arguments) {
        return StudyType.named(id)
                .run(
                        network,
                        "",
                        Stream.of(arguments)
                                .map(each -> each.split("=", 2))
                                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])),
                        null,
                        share -> {});
    }

    /** By their first cells. */
    static Map<Object, List<Object>> rows(StudyType.Result result, String titleStart) {
        Table table = result.content().data().stream()
                .filter(each -> each.title().startsWith(titleStart))
                .reduce((one, later) -> later)
                .orElseThrow();
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.row(row).stream().map(Column::plain).toList())
                .collect(Collectors.toMap(List::getFirst, row -> row));
    }

    private static double figure(StudyType.Result result, String label) {
        return (double) rows(result, "Key figures").get(label).get(1);
    }

    private void report(String what, double gap, double allowed) {
        sound &= gap <= allowed;
        System.out.printf(
                Locale.ROOT, "%s, %s: %.4f%s%n", model.getFileName(), what, gap, gap <= allowed ? "" : " IS TOO MUCH");
    }

    private SortedMap<Long, double[]> run(long duration, int code, Consumer<NativeProject> edit) {
        try (NativeProject epanet = new NativeProject(toolkit, model, duration)) {
            edit.accept(epanet);
            return code == NativeProject.QUALITY ? epanet.runQuality() : epanet.run(code);
        }
    }

    private IntStream junctions() {
        return IntStream.range(0, simulation.junctionCount());
    }

    private String id(int node) {
        return simulation.nodes().get(node).getId();
    }

    /** Pipes that a control opens are left out, as a plain run cannot keep those closed. */
    private void criticality() {
        Map<Object, List<Object>> rows = rows(study("criticality", network, "required-pressure=40"), "Outages");
        Consumer<NativeProject> driven = epanet -> toolkit.setdemandmodel(epanet.project, 1, 0, 40, 0.5);
        double[] usual = run(0, NativeProject.DEMAND, driven).get(0L);
        report(
                "largest gap in the demand that an outage loses (gpm)",
                Networks.only(Pipe.class, network.getLinks()).stream()
                        .filter(pipe -> pipe.getStatus() == PipeStatus.OPEN
                                && network.getControls().stream()
                                        .noneMatch(control ->
                                                control.getAction().getLink().equals(pipe)))
                        .mapToDouble(pipe -> {
                            double[] now = run(
                                            0,
                                            NativeProject.DEMAND,
                                            driven.andThen(epanet -> epanet.scaleLink(
                                                    simulation.indexOf(pipe), NativeProject.INITIAL_STATUS, 0)))
                                    .get(0L);
                            return Math.abs(junctions()
                                            .mapToDouble(node -> Math.max(usual[node] - Math.max(now[node], 0), 0))
                                            .sum()
                                    - (double) rows.get(pipe.getId()).get(2));
                        })
                        .max()
                        .orElseThrow(),
                1);
    }

    private void dose() {
        double dose = figure(study("chlorine-dose", network), "Minimum sufficient dose");
        int reservoir = simulation.indexOf(Networks.byId(network.getNodes()).get("9"));
        DoubleUnaryOperator lowest = given -> run(
                        6 * DAY,
                        NativeProject.QUALITY,
                        epanet -> toolkit.setnodevalue(epanet.project, reservoir + 1, 5, given))
                .tailMap(5 * DAY)
                .values()
                .stream()
                .flatMapToDouble(values -> junctions().skip(1).mapToDouble(node -> values[node]))
                .min()
                .orElseThrow();
        report(
                "shortfall of the residual at the dose " + dose + ", or excess at 0.01 less (mg/L)",
                Math.max(Math.max(0.2 - lowest.applyAsDouble(dose), lowest.applyAsDouble(dose - 0.01) - 0.2), 0),
                0.001);
    }

    private void uncertainty() {
        Map<Object, List<Object>> rows =
                rows(study("uncertainty", network, "samples=100", "lasting=24", "least-pressure=40"), "Minimum");
        List<SortedMap<Long, double[]>> runs = IntStream.range(0, 100)
                .mapToObj(sample -> run(DAY, NativeProject.PRESSURE, epanet -> {
                    double[] demands = Uncertainty.factors(1, sample, 0, 20, simulation.junctionCount());
                    double[] roughness = Uncertainty.factors(
                            1, sample, 1, 10, network.getLinks().size());
                    junctions().forEach(node -> epanet.scaleDemands(node, demands[node]));
                    Networks.only(Pipe.class, network.getLinks()).stream()
                            .mapToInt(simulation::indexOf)
                            .forEach(link -> epanet.scaleLink(link, NativeProject.ROUGHNESS, roughness[link]));
                }))
                .toList();
        report(
                "largest gap in a median pressure, over the range of the samples",
                junctions()
                        .filter(node -> rows.containsKey(id(node)))
                        .mapToDouble(node -> {
                            double[] lowest = runs.stream()
                                    .mapToDouble(run -> run.values().stream()
                                            .mapToDouble(values -> values[node])
                                            .min()
                                            .orElseThrow())
                                    .sorted()
                                    .toArray();
                            return Math.abs(lowest[49]
                                            - (double) rows.get(id(node)).get(2))
                                    / (lowest[99] - lowest[0]);
                        })
                        .max()
                        .orElseThrow(),
                1.0 / 32);
    }

    /** The measurements are EPANET's, with the roughness of each diameter changed. */
    private void calibration() {
        DoubleUnaryOperator planted = diameter -> 0.6 + diameter / 30;
        SortedMap<Long, double[]> truth = run(
                DAY,
                NativeProject.PRESSURE,
                epanet -> Networks.only(Pipe.class, network.getLinks())
                        .forEach(pipe -> epanet.scaleLink(
                                simulation.indexOf(pipe),
                                NativeProject.ROUGHNESS,
                                planted.applyAsDouble(pipe.getDiameter()))));
        Observations set = KarezFactory.eINSTANCE.createObservations();
        set.setVariable(ReportVariable.PRESSURE);
        junctions().forEach(node -> {
            ObservedSeries series = KarezFactory.eINSTANCE.createObservedSeries();
            series.setElement(simulation.nodes().get(node));
            IntStream.of(0, 3, 7, 18)
                    .forEach(hour -> series.getPoints().add(new Point(hour, truth.get(3600L * hour)[node])));
            set.getSeries().add(series);
        });
        network.getObservations().add(set);
        report(
                "largest gap in a fitted factor",
                rows(study("calibrate", network, "group=diameter"), "Groups").values().stream()
                        .mapToDouble(row -> Math.abs((double) row.get(2)
                                - planted.applyAsDouble(Double.parseDouble((String) row.getFirst()))))
                        .max()
                        .orElseThrow(),
                0.02);
    }

    private void boosters() {
        SortedMap<Long, double[]> before = run(DAY, NativeProject.PRESSURE, epanet -> {});
        for (int[] draw : new int[][] {{1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}, {1, 10}, {1, 100}, {1, 500}}) {
            Set<Object> ofEpanet = junctions()
                    .filter(site -> {
                        SortedMap<Long, double[]> after = run(DAY, NativeProject.PRESSURE, epanet -> {
                            epanet.scaleDemands(site, draw[0]);
                            epanet.hydrant(site).accept(draw[1]);
                        });
                        return IntStream.rangeClosed(0, 24)
                                .anyMatch(hour -> IntStream.range(
                                                0, simulation.nodes().size())
                                        .anyMatch(node -> node != site
                                                && Math.abs(after.get(3600L * hour)[node]
                                                                - before.get(3600L * hour)[node])
                                                        > 0.2 * Math.abs(before.get(3600L * hour)[node])));
                    })
                    .mapToObj(this::id)
                    .collect(Collectors.toSet());
            StudyType.Result uncut = study("anpf", network, "multiple=" + draw[0], "flow=" + draw[1], "rule=none");
            StudyType.Result cut = study("anpf", network, "multiple=" + draw[0], "flow=" + draw[1]);
            report(
                    "%dx, %d gpm: sensitive in EPANET %d, uncut %.0f, cut %.0f, capacity %.0f; verdicts that differ"
                            .formatted(
                                    draw[0],
                                    draw[1],
                                    ofEpanet.size(),
                                    figure(uncut, "Sensitive"),
                                    figure(cut, "Sensitive"),
                                    figure(cut, "Acceptable at the same time")),
                    (double) rows(uncut, "Sites").values().stream()
                            .filter(row -> row.getLast().equals("Sensitive") != ofEpanet.contains(row.getFirst()))
                            .count(),
                    0);
        }
    }
}
