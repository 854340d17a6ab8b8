package org.karez.toolkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.FileRun;
import org.karez.io.Project;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

class ToolkitTest {
    private static final Path MODEL =
            RecordedCallsTest.CALLS.resolve("mixed.inp").toAbsolutePath();

    @TempDir
    Path folder;

    private Toolkit open(String report, String output) {
        Toolkit toolkit = new Toolkit();
        toolkit.project().workIn(folder);
        toolkit.project().open(MODEL.toString(), report, output);
        return toolkit;
    }

    @Test
    void aWholeRunWritesTheSameResultsAsTheCommandLine() throws IOException {
        Project project = Project.open(MODEL);
        try (FileRun files = new FileRun(project, null, folder.resolve("cli.out"))) {
            files.run(new Simulation(project.network()), new RunListener() {}, problem -> {});
        }
        List<String> stages = new ArrayList<>();

        int warning = new Toolkit()
                .project()
                .runProject(
                        MODEL.toString(),
                        folder.resolve("a.rpt").toString(),
                        folder.resolve("a.out").toString(),
                        stages::add);

        assertThat(warning).isZero();
        assertThat(folder.resolve("a.out")).hasSameBinaryContentAs(folder.resolve("cli.out"));
        assertThat(stages).contains("Solving hydraulics at 6:00:00", "Solving water quality at 0:00:00");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(3);
        }
    }

    @Test
    void qualityBesideTheHydraulicsIsThatOfSavedHydraulics() {
        try (Toolkit after = open("a.rpt", "");
                Toolkit beside = open("b.rpt", "")) {
            after.hydraulics().solveH();
            after.quality().solveQ();
            beside.hydraulics().openH();
            beside.hydraulics().initH(EN.NOSAVE);
            beside.quality().openQ();
            beside.quality().initQ(EN.SAVE);
            do {
                beside.hydraulics().runH();
                beside.quality().runQ();
                beside.hydraulics().nextH();
            } while (beside.quality().nextQ() > 0);

            assertThat(beside.nodes().getNodeValues(EN.QUALITY))
                    .isEqualTo(after.nodes().getNodeValues(EN.QUALITY));
            assertThat(beside.options().getTimeParam(EN.PERIODS)).isEqualTo(7);
        }
    }

    /** The example in section 3.6 of the toolkit's manual. */
    @Test
    void aReportOfRangesGoesToItsOwnFile() throws IOException {
        try (Toolkit toolkit = open("a.rpt", "")) {
            toolkit.options().setTimeParam(EN.STATISTIC, EN.RANGE);
            toolkit.hydraulics().solveH();
            toolkit.hydraulics().saveH();
            toolkit.reporting().resetReport();
            Stream.of("FILE ranges.rpt", "NODES ALL", "PRESSURE PRECISION 1", "PRESSURE ABOVE 2.9")
                    .forEach(toolkit.reporting()::setReport);
            toolkit.reporting().report();
        }

        assertThat(Files.readString(folder.resolve("ranges.rpt")))
                .contains("DIFFERENTIAL Node Results")
                .containsPattern("\n  E +0.00 +3.00 +3.0\\s")
                .doesNotContain("\n  R ");
        assertThat(Files.readString(folder.resolve("a.rpt")))
                .contains("Analysis ended")
                .doesNotContain("Node Results");
    }

    @Test
    void theReportCanBeReadClearedAndRedirectedWhileItIsOpen() throws IOException {
        List<String> lines = new ArrayList<>();
        try (Toolkit toolkit = open("a.rpt", "")) {
            toolkit.reporting().writeLine("First");
            assertThat(Files.readString(folder.resolve("a.rpt"))).endsWith("  First\n");
            toolkit.reporting().clearReport();
            toolkit.reporting().writeLine("Second");
            toolkit.reporting().setReportCallback(lines::add);
            toolkit.reporting().setStatusReport(EN.NORMAL_REPORT);
            toolkit.hydraulics().solveH();
        }

        assertThat(Files.readString(folder.resolve("a.rpt")))
                .startsWith("  Page 1")
                .endsWith("  Second\n")
                .doesNotContain("First");
        assertThat(lines).anyMatch(line -> line.contains("5:00:00: Pump Boost changed by rule Help"));
    }

    /** EPANET passes over these until its solver is opened again. */
    @Test
    void aLeakAnEmitterAndAPumpCurveChangeAtOnce() {
        Consumer<Toolkit> change = toolkit -> {
            toolkit.links().setLinkValue(2, EN.LEAK_AREA, 3);
            toolkit.nodes().setNodeValue(6, EN.EMITTER, 0);
            toolkit.curves().setCurveValue(1, 1, 50, 36);
            toolkit.options().setOption(EN.ACCURACY, 1e-8);
        };
        try (Toolkit early = open("a.rpt", "");
                Toolkit late = open("b.rpt", "")) {
            change.accept(early);
            for (Toolkit toolkit : List.of(early, late)) {
                toolkit.hydraulics().openH();
                toolkit.hydraulics().initH(EN.NOSAVE);
                toolkit.hydraulics().runH();
            }
            change.accept(late);
            late.hydraulics().runH();

            assertThat(late.nodes().getNodeValues(EN.DEMAND))
                    .containsExactly(early.nodes().getNodeValues(EN.DEMAND), within(1e-5));
            assertThat(late.nodes().getNodeValue(6, EN.DEMAND)).isCloseTo(3, within(1e-9));
        }
    }

    @Test
    void projectsOnManyThreadsDoNotDisturbEachOther() throws Exception {
        List<Callable<double[]>> runs = IntStream.range(0, 24)
                .<Callable<double[]>>mapToObj(i -> () -> {
                    try (Toolkit toolkit = open(i + ".rpt", "")) {
                        toolkit.options().setOption(EN.DEMANDMULT, 0.5 + i / 24.0);
                        toolkit.hydraulics().solveH();
                        toolkit.quality().solveQ();
                        return toolkit.nodes().getNodeValues(EN.QUALITY);
                    }
                })
                .toList();
        try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
            List<Future<double[]>> together = threads.invokeAll(runs);

            for (int i = 0; i < runs.size(); i++) {
                assertThat(together.get(i).get()).isEqualTo(runs.get(i).call());
            }
            assertThat(together.get(0).get()).isNotEqualTo(together.get(23).get());
        }
    }

    @Test
    void aRefusalSaysWhatIsWrongAndWhere() {
        assertThatThrownBy(() -> new Toolkit()
                        .project()
                        .open(
                                RecordedCallsTest.CALLS.resolve("broken.inp").toString(),
                                folder.resolve("a.rpt").toString(),
                                ""))
                .hasMessageContainingAll("Error 200", "broken.inp:8", "\"Q\"");
        assertThat(folder.resolve("a.rpt")).content().contains("203", "\"Q\"");
        assertThat(Toolkit.getError(6)).startsWith("WARNING");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void noSequenceOfCallsFailsOtherThanWithACode(int seed) throws Exception {
        Random random = new Random(seed);
        int answered = 0;
        for (int round = 0; round < Integer.getInteger("karez.fuzz", 12); round++) {
            try (Toolkit toolkit = open("a.rpt", "")) {
                toolkit.hydraulics().solveH();
                List<Map.Entry<Method, Object>> functions =
                        new ArrayList<>(RecordedCallsTest.functions(toolkit).entrySet());
                functions.removeIf(each ->
                        each.getKey().getName().matches("open|openX|init|close|runProject|workIn|setReportCallback"));
                functions.addAll(Collections.nCopies(3, List.copyOf(functions)).stream()
                        .flatMap(List::stream)
                        .filter(each -> each.getKey().getName().matches(".*[HQ]|set(Node|Link)Value"))
                        .toList());
                for (int call = 0; call < 150; call++) {
                    Map.Entry<Method, Object> function = functions.get(random.nextInt(functions.size()));
                    Object[] arguments = Stream.of(function.getKey().getParameterTypes())
                            .map(type -> any(type, random))
                            .toArray();
                    try {
                        function.getKey().invoke(function.getValue(), arguments);
                        answered++;
                    } catch (InvocationTargetException e) {
                        assertThat(e.getCause())
                                .as(function.getKey().getName() + Arrays.deepToString(arguments))
                                .isInstanceOf(ToolkitException.class);
                    }
                }
            }
        }
        assertThat(answered).isGreaterThan(300);
    }

    private static Object any(Class<?> type, Random random) {
        List<?> choices = switch (type.getSimpleName()) {
            case "int" -> List.of(-1, 0, 1, 1, 1, 2, 2, 3, random.nextInt(14), random.nextInt(14), random.nextInt(34));
            case "long" -> List.of(-1L, 0L, 2L, 600L, 7200L);
            case "double" -> List.of(-1.0, 0.0, 1.0, 2.0, 0.5, 4.0, 30.0, EN.MISSING, Double.NaN);
            case "double[]" -> List.of(new double[0], new double[] {1, 2}, new double[] {9, 3});
            default -> List.of("", "A", "B", "T", "Day", "Shape", "New", "NODES ALL", "a b");
        };
        return choices.get(random.nextInt(choices.size()));
    }
}
