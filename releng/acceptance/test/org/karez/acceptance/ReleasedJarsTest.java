package org.karez.acceptance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Plug-ins and programs that were compiled against the first release run unchanged. See released/README.md. */
@EnabledOnOs(OS.LINUX)
class ReleasedJarsTest {
    private static final Path RELEASED = ROOT.resolve("releng/acceptance/released");
    private static final Path TUTORIAL = RELEASED.resolve("tutorial.inp");
    private static final Path FACTORY = RELEASED.resolve("factory.inp");

    @TempDir
    Path folder;

    private Path dropins;
    private Shell shell;

    @BeforeEach
    void dropInThePlugins() throws IOException {
        dropins = Files.createDirectory(folder.resolve("dropins"));
        for (String jar : List.of("vendor.jar", "enums.jar")) {
            Files.copy(RELEASED.resolve(jar), dropins.resolve(jar));
        }
        shell = new Shell(folder).with("KAREZ_DROPINS", dropins);
    }

    private static List<String> expected(String file) throws IOException {
        return Files.readAllLines(RELEASED.resolve("expected").resolve(file));
    }

    @ParameterizedTest
    @EnumSource
    void theVendorsComponentReportAndFormatWorkWithoutAWarning(Product product) throws Exception {
        Shell.Ended plugins = product.attempt(shell, "plugins");
        product.run(shell, "convert", FACTORY, "a.register");

        assertThat(plugins.out()).contains("com.example.backflow 1.0.0");
        assertThat(plugins.err()).isEmpty();
        assertThat(product.run(shell, "run", FACTORY)).contains("Guard at the end: Passed so far");
        assertThat(product.run(shell, "report", "backflow", FACTORY, "--format", "csv")
                        .lines())
                .containsExactlyElementsOf(expected("backflow.csv"));
        assertThat(folder.resolve("a.register")).hasContent("Guard from Main to Yard");
    }

    @ParameterizedTest
    @EnumSource
    void aReportGetsTheSameAnswersFromTheEnumsOfResults(Product product) throws Exception {
        Map<String, String> corrections = expected("tour-corrections.csv").stream()
                .collect(Collectors.toMap(row -> row.split(",", 2)[0], row -> row));
        assertThat(product.run(shell, "report", "tour", TUTORIAL, "--format", "csv")
                        .lines())
                .containsExactlyElementsOf(expected("tour.csv").stream()
                        .map(row -> corrections.getOrDefault(row.split(",", 2)[0], row))
                        .toList());
    }

    @ParameterizedTest
    @EnumSource
    void aProgramGetsTheSameValuesOfNodesAndLinks(Product product) throws Exception {
        assertThat(runProgram(product, "enums.jar", "com.example.enums.ApiTour"))
                .containsExactlyElementsOf(expected("api-tour.txt"));
    }

    @ParameterizedTest
    @EnumSource
    void theManualsProgramsRunOnTheApiAndTheToolkit(Product product) throws Exception {
        // EPANET 2.3.5's pressure, from the typed API and from the toolkit.
        assertThat(runProgram(product, "java.jar", "com.example.Examples"))
                .hasSize(2)
                .allSatisfy(pressure -> assertThat(Double.valueOf(pressure)).isCloseTo(24.1014, within(0.001)));
        assertThat(folder.resolve("summary.pdf")).content(ISO_8859_1).startsWith("%PDF");
    }

    /** On the archive's jars or, in the workbench, from within a plug-in that holds the program's jar as it is. */
    private List<String> runProgram(Product product, String jar, String main) throws Exception {
        Path program = RELEASED.resolve(jar);
        if (product == Product.HEADLESS) {
            String classPath = program + ":" + product.folder().resolve("lib") + "/*";
            return shell.run(Shell.JAVA, "-cp", classPath, main, TUTORIAL)
                    .lines()
                    .toList();
        }
        new TestPlugin("program")
                .requires("org.karez.api,org.karez.toolkit")
                .header("Bundle-ClassPath", ".," + jar)
                .file(jar, Files.readAllBytes(program))
                .does(main + ".main(new String[] {\"" + TUTORIAL + "\"}); System.out.println(\"End\");")
                .writeTo(dropins, program);
        return product.run(shell, "convert", TUTORIAL, "a.program")
                .lines()
                .takeWhile(line -> !line.equals("End"))
                .toList();
    }
}
