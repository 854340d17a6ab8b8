package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.StringWriter;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.api.Model;
import org.karez.api.Results;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.model.DemandModel;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Statistic;
import org.karez.model.TimeOptions;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.Units;
import org.karez.reports.ReportType;
import org.karez.reports.write.ReportFormat;
import org.karez.server.ServerLimits;
import org.karez.server.Service;
import org.karez.simulation.variables.Variables;
import org.karez.toolkit.EN;
import org.karez.toolkit.Toolkit;

/**
 * Each figure of a random variant of the town is the same in every front that shows it. The judge is a program that
 * steps through the run with EPANET's toolkit, and keeps its own extremes and means.
 */
class SameFiguresInEveryFrontTest {
    private static final String NUMBER = "(-?[\\d.]+(?:E-?\\d+)?)";
    private static final HttpClient HTTP =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

    @TempDir
    static Path folder;

    private static Service server;

    /** Of the consumers, from the start of reporting. The flow is that of pipe P2, by its size. */
    private static final class Judge {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double towerLowest = Double.POSITIVE_INFINITY;
        double consumption;
        double meanFlow;
        double firstPressure;
        final Set<String> below = new HashSet<>();
    }

    @BeforeAll
    static void startServer() {
        server = new Service(
                "127.0.0.1",
                0,
                null,
                folder.resolve("jobs"),
                new ServerLimits(1_000_000, 1, 5, Duration.ofMinutes(5), 300_000_000, 100_000_000, 50, 1_000_000_000));
    }

    @AfterAll
    static void stopServer() {
        server.close();
    }

    private static Path variant(Random random) {
        Model model = Model.open(Invocation.TOWN);
        Network network = model.network();
        TimeOptions times = network.getTimes();
        times.setDuration(1800L * (30 + random.nextInt(40)));
        times.setReportStep(3600L * (1 + random.nextInt(7)));
        times.setReportStart(random.nextBoolean() ? 0 : times.getReportStep());
        network.getHydraulics().setDemandMultiplier(random.nextDouble(0.8, 1.3));
        if (random.nextBoolean()) {
            network.getHydraulics().setDemandModel(DemandModel.PRESSURE_DRIVEN);
            network.getHydraulics().setRequiredPressure(35);
        }
        model.junction("L33").setEmitterCoefficient(random.nextInt(2) * 0.3);
        UnitConversion.apply(
                network, List.of(FlowUnits.LPS, FlowUnits.GPM, FlowUnits.CMH).get(random.nextInt(3)));
        Path file = folder.resolve("town.inp");
        model.save(file);
        return file;
    }

    private static Judge judge(Path file, Network network, double limit) {
        Judge judge = new Judge();
        long start = network.getTimes().getReportStart();
        long end = network.getTimes().getDuration();
        try (Toolkit toolkit = new Toolkit()) {
            toolkit.project()
                    .open(file.toString(), folder.resolve("toolkit.rpt").toString(), "");
            ToDoubleBiFunction<String, Integer> at =
                    (id, what) -> toolkit.nodes().getNodeValue(toolkit.nodes().getNodeIndex(id), what);
            toolkit.hydraulics().openH();
            toolkit.hydraulics().initH(EN.NOSAVE);
            for (long step = 1; step > 0; ) {
                long time = toolkit.hydraulics().runH().time();
                double delivered = 0;
                double flow =
                        Math.abs(toolkit.links().getLinkValue(toolkit.links().getLinkIndex("P2"), EN.FLOW));
                for (Junction junction : Networks.only(Junction.class, network.getNodes())) {
                    if (time >= start
                            && time <= end
                            && junction.getDemands().getFirst().getBaseFlow() > 0) {
                        double pressure = at.applyAsDouble(junction.getId(), EN.PRESSURE);
                        judge.lowest = Math.min(judge.lowest, pressure);
                        judge.highest = Math.max(judge.highest, pressure);
                        judge.towerLowest = Math.min(
                                judge.towerLowest,
                                at.applyAsDouble("Tower", EN.HEAD) - at.applyAsDouble("Tower", EN.ELEVATION));
                        delivered += at.applyAsDouble(junction.getId(), EN.DEMANDFLOW);
                        Optional.of(junction.getId())
                                .filter(id -> pressure < limit)
                                .ifPresent(judge.below::add);
                    }
                }
                judge.firstPressure = time == start ? at.applyAsDouble("H33", EN.PRESSURE) : judge.firstPressure;
                step = toolkit.hydraulics().nextH();
                double share = time < start
                        ? 0
                        : (double) (Math.min(time + step, end) - Math.min(time, end)) / (double) (end - start);
                judge.consumption += share * delivered;
                judge.meanFlow += share * flow;
            }
        }
        return judge;
    }

    /** The number where the pattern has a #. */
    private static double number(String text, String pattern) {
        Matcher found = Pattern.compile(pattern.replace("#", NUMBER)).matcher(text);
        assertThat(found.find()).as("%s in %s", pattern, text).isTrue();
        return Double.parseDouble(found.group(1));
    }

    private static void assertShows(String text, String pattern, double expected) {
        // Text has two decimals.
        assertThat(number(text, pattern)).as(pattern).isCloseTo(expected, within(0.0052));
    }

    private static String get(String path) throws Exception {
        return HTTP.send(
                        HttpRequest.newBuilder(URI.create(server.address() + path))
                                .build(),
                        BodyHandlers.ofString())
                .body();
    }

    private static String job(Path file, String query) throws Exception {
        HttpRequest post = HttpRequest.newBuilder(URI.create(server.address() + "/jobs" + query))
                .POST(HttpRequest.BodyPublishers.ofFile(file))
                .build();
        String job = HTTP.send(post, BodyHandlers.ofString())
                .headers()
                .firstValue("Location")
                .orElseThrow();
        while (get(job).matches("(?s).*\"(queued|running)\".*")) {
            Thread.sleep(20);
        }
        return job;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void everyFrontShowsTheSameFigures(long seed) throws Exception {
        Path file = variant(new Random(new Random(seed).nextLong()));
        Network network = Project.open(file).network();
        double limit = Units.of(network).isMetric() ? 31 : 44;
        Judge judge = judge(file, network, limit);
        Map<String, String> limits = Map.of("least-pressure", Numbers.plain(limit));
        String parameter = "least-pressure=" + Numbers.plain(limit);
        String job = job(file, "");
        long start = network.getTimes().getReportStart();

        String run = Invocation.of("run", file).out();
        assertShows(run, "minimum # \\w+ at a customer", judge.lowest);
        assertShows(run, "maximum # \\w+ at a customer", judge.highest);
        assertShows(run, "mean consumption #", judge.consumption);
        assertShows(run, "Tower: level #", judge.towerLowest);

        Draft draft = new Draft(network);
        StringWriter inWorkbench = new StringWriter();
        try (Results api = Model.open(file).run();
                RunResults workbench = RunResults.run(draft.history().snapshot(), folder, share -> {})) {
            api.writeReport("summary", limits, folder.resolve("api.json"));
            ReportFormat.JSON.writeText(
                    ReportType.named("summary").build(workbench.record(), "", new Arguments(limits), share -> {}),
                    inWorkbench,
                    share -> {});
            assertThat(api.pressure("H33", Duration.ofSeconds(start))).isCloseTo(judge.firstPressure, within(1e-3));
            assertThat((double) workbench.value(draft.ids().find(Literals.NODE, "H33"), Variables.PRESSURE))
                    .isCloseTo(judge.firstPressure, within(1e-3));
            workbench.show(Statistic.AVERAGE);
            assertThat((double) workbench.value(draft.ids().find(Literals.LINK, "P2"), Variables.FLOW))
                    .isCloseTo(judge.meanFlow, within(1e-3));
            assertShows(run, "cost # per day", api.energyCost());
        }
        assertShows(
                get(job + "/results?variable=pressure&element=H33&time=" + start / 3600),
                "(?s)\"values\"[^\\d-]*(?:H33\"[^\\d-]*)?#",
                judge.firstPressure);
        for (String summary : List.of(
                Invocation.of("report", "summary", file, "-D", parameter, "--format", "json")
                        .out(),
                Files.readString(folder.resolve("api.json")),
                inWorkbench.toString(),
                get(job + "/reports/summary?format=json&" + parameter))) {
            assertShows(summary, "Minimum service pressure\",\\s+\"value\" : #", judge.lowest);
            assertShows(summary, "Mean consumption\",\\s+\"value\" : #", judge.consumption);
            assertShows(summary, "at some time: (\\d+)", judge.below.size());
            assertShows(summary, "\"Tower\", [\\d.]+, #", judge.towerLowest);
        }
        for (String links : List.of(
                Invocation.of("report", "links", file, "-D", "time=mean", "--format", "csv")
                        .out(),
                get(job + "/reports/links?format=csv&time=mean"))) {
            assertShows(links, "\nP2,Pipe,#", judge.meanFlow);
        }
        for (String scenarios : List.of(
                Invocation.of("study", "scenarios", file, "-D", parameter, "--format", "csv")
                        .out(),
                get(job(file, "?study=scenarios&format=csv&" + parameter) + "/study"))) {
            assertShows(scenarios, "Base,#", judge.lowest);
            assertShows(scenarios, "Base(?:,[^,]*){2},#", judge.highest);
            assertShows(scenarios, "Base(?:,[^,]*){3},#", judge.below.size());
            assertShows(scenarios, "Base(?:,[^,]*){4},#", judge.consumption);
        }
    }
}
