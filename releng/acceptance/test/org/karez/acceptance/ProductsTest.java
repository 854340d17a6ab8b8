package org.karez.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.karez.acceptance.Shell.ROOT;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Linux archives, unpacked in a path with spaces and Chinese characters and made read-only. */
@EnabledOnOs(OS.LINUX)
class ProductsTest {
    private static final Path ARCHIVES = ROOT.resolve("releng/archives/target");

    @TempDir
    static Path folder;

    private static Path installed;
    private static Path plugin;
    private static String contents;
    private static Shell shell;

    @BeforeAll
    static void buildTheVendorsPluginAndUnpack() throws Exception {
        Shell vendor = new Shell(Files.createDirectory(folder.resolve("vendor")));
        vendor.copyExample("vendor");
        vendor.maven("package");
        plugin = vendor.folder().resolve("target/com.example.backflow-1.0.0.jar");
        shell = new Shell(
                Files.createDirectory(folder.resolve("work")),
                Map.of("KAREZ_HOME", folder.resolve("home").toString(), "JAVA_HOME", System.getProperty("java.home")));
        installed = folder.resolve("供水 模型");
        for (String kind : List.of("headless", "desktop")) {
            shell.run(
                    "tar",
                    "xzf",
                    ARCHIVES.resolve("karez-" + kind + "-linux.tar.gz"),
                    "-C",
                    Files.createDirectories(installed.resolve(kind)));
            Files.copy(plugin, karez(kind).resolveSibling("dropins").resolve(plugin.getFileName()));
        }
        shell.run("chmod", "-R", "a-w", installed);
        contents = listing();
    }

    private static String listing() throws Exception {
        return shell.run("find", installed, "-printf", "%p %s %T@\n");
    }

    /** Permissions do not stop root, so it is checked too. */
    @AfterAll
    static void nothingWasWrittenThere() throws Exception {
        // Each launcher fills its class cache in the background, on first use.
        shell.run("timeout", "120", "sh", "-c", "while ls \"$KAREZ_HOME\" | grep -q part; do sleep 1; done");
        assertThat(folder.resolve("home")).isDirectoryContaining("glob:**.cache");
        shell.run("chmod", "-R", "u+w", installed);
        assertThat(listing().lines())
                .containsExactlyInAnyOrderElementsOf(contents.lines().toList());
    }

    private static Path karez(String kind) {
        return installed.resolve(kind + "/karez/karez");
    }

    /** "workbench" is the desktop product's OSGi framework. */
    private static Object[] command(String product, Object... arguments) {
        Stream<Object> start = product.equals("workbench")
                ? Stream.of(karez("desktop"), "desktop", "--command")
                : Stream.of(karez(product));
        return Stream.concat(start, Stream.of(arguments)).toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"headless", "desktop", "workbench"})
    void eachRunsTheTutorialAndTheVendorsComponentReportAndFormat(String product) throws Exception {
        Path factory = ROOT.resolve("examples/vendor/factory.inp");

        assertThat(shell.run(command(product, "run", karez("headless").resolveSibling("examples/tutorial.inp"))))
                .contains("6 junctions", "41.95 m");
        assertThat(shell.run(command(product, "report", "backflow", factory, "--format", "csv")))
                .contains("Guard,25");
        shell.run(command(product, "convert", factory, product + " 表.register"));
        assertThat(shell.folder().resolve(product + " 表.register")).hasContent("Guard from Main to Yard");
    }

    /** By Hazen and Williams in its two pipes, and the preventer's law between them. The yard takes 0.005 m3/s. */
    private static double headLostBetweenTheFactorysSources(double flow) {
        double velocity = flow / (Math.PI / 4 * 0.1 * 0.1);
        return 10.667 * 100 * Math.pow(flow / 120, 1.852) / Math.pow(0.2, 4.871)
                + (4 + 8 * velocity * velocity / (2 * 9.80665))
                + 10.667 * 500 * Math.pow((flow - 0.005) / 120, 1.852) / Math.pow(0.1, 4.871);
    }

    /** The preventer loses its cracking pressure of 4 m, and 8 velocity heads in a bore of 100 mm. */
    @ParameterizedTest
    @ValueSource(strings = {"headless", "workbench"})
    void eachRunsTheVendorsStudy(String product) throws Exception {
        Path factory = karez("headless").resolveSibling("examples/vendor/factory.inp");

        List<String> row = List.of(
                shell.run(command(product, "study", "backflow-draw", factory, "-D", "flow=20", "--format", "csv"))
                        .lines()
                        .filter(line -> line.startsWith("Guard,"))
                        .findFirst()
                        .orElseThrow()
                        .split(","));

        double flow = Double.parseDouble(row.get(1));
        double velocity = flow / 1000 / (Math.PI / 4 * 0.1 * 0.1);
        assertThat(flow).isGreaterThan(15);
        assertThat(Double.valueOf(row.get(2))).isCloseTo(4 + 8 * velocity * velocity / (2 * 9.80665), within(0.01));
    }

    /**
     * At 3:00 the town stands at 30 m and the preventer is shut, so the tank at 40 m supplies the yard's 0.005 m3/s.
     */
    @ParameterizedTest
    @ValueSource(strings = {"headless", "workbench"})
    void theVendorsVariableIsInReportsAndQueriesInAnyLanguage(String product) throws Exception {
        Path factory = karez("headless").resolveSibling("examples/vendor/factory.inp");
        double lostInTheRiser = 10.667 * 500 * Math.pow(0.005 / 120, 1.852) / Math.pow(0.1, 4.871);

        List<String> table = shell.run(command(
                        product,
                        "report",
                        "results",
                        factory,
                        "--lang",
                        "fa",
                        "-D",
                        "from=3",
                        "-D",
                        "variables=reverse-head,hazard",
                        "-D",
                        "elements=max(reverse-head) > 20 ft"))
                .strip()
                .lines()
                .toList();

        assertThat(table).hasSize(2).startsWith("time_s,type,id,reverse-head,hazard");
        assertThat(table.getLast()).matches("10800,valve,Guard,[\\d.]+,high");
        assertThat(Double.valueOf(table.getLast().split(",", -1)[3])).isCloseTo(40 - lostInTheRiser - 30, within(0.01));
        assertThat(shell.run(command(product, "report", "variables", factory)))
                .containsPattern("reverse-head +Reverse head +m +valve");
    }

    @ParameterizedTest
    @ValueSource(strings = {"headless", "workbench"})
    void theVendorsCheckFindsAHazardWithoutAPreventer(String product) throws Exception {
        Path factory = karez("headless").resolveSibling("examples/vendor/factory.inp");
        Path unguarded = Files.writeString(
                folder.resolve(product + "-unguarded.inp"),
                Files.readString(factory).replaceFirst(";@component.*\n", ""));

        assertThat(shell.attempt(command(product, "check", factory)).err()).isEmpty();
        assertThat(shell.attempt(command(product, "check", unguarded)).err())
                .contains("unguarded.inp:17: warning: Valve Guard serves a high hazard");
    }

    @ParameterizedTest
    @ValueSource(strings = {"headless", "workbench"})
    void eachRunsTheVendorsSubcommand(String product) throws Exception {
        Path factory = karez("headless").resolveSibling("examples/vendor/factory.inp");

        Shell.Ended listed = shell.attempt(command(product, "preventers", factory, "--limit", "1"));
        Shell.Ended missing = shell.attempt(command(product, "preventers", "nowhere.inp"));

        assertThat(listed.status()).isZero();
        assertThat(listed.out()).matches("Guard [\\d.]+\n");
        assertThat(headLostBetweenTheFactorysSources(
                        Double.parseDouble(listed.out().substring(6)) / 1000))
                .isCloseTo(50 - 40, within(0.02));
        assertThat(listed.err()).contains("warning: The flow in preventer Guard exceeds the limit.");
        assertThat(missing.status()).isOne();
        assertThat(missing.err()).hasLineCount(1).startsWith("nowhere.inp: error 302");
        assertThat(shell.run(command(product, "--help"))).containsPattern("preventers +Lists the backflow preventers");
        assertThat(shell.run(command(product, "plugins"))).contains("    commands: preventers\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"headless", "workbench"})
    void pluginsListsWhatIsLoadedAndWhyAnyWasNot(String product) throws Exception {
        Path more = Files.createDirectory(folder.resolve("more-" + product));
        Files.writeString(more.resolve("cut.jar"), "PK");
        Manifest manifest = new Manifest(
                new ByteArrayInputStream(("Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: "
                                + "com.example.new\nRequire-Bundle: org.karez.model;bundle-version=\"9\"\n")
                        .getBytes(UTF_8)));
        new JarOutputStream(Files.newOutputStream(more.resolve("new.jar")), manifest).close();
        Files.copy(plugin, more.resolve("again.jar"));

        Shell.Ended listed = shell.with("KAREZ_DROPINS", more).attempt(command(product, "plugins"));

        assertThat(listed.out())
                .contains(
                        "com.example.backflow 1.0.0\n",
                        "    components: com.example.backflow.preventer",
                        "org.karez.anpf");
        assertThat(listed.err())
                .hasLineCount(3)
                .contains(
                        "cut.jar: warning",
                        "com.example.new is left out, as it needs",
                        "already loaded from " + more.resolve("again.jar"));
    }

    @Test
    void withoutItsPluginAModelIsRefusedAndTheCheckoutHonoursDropinsToo() throws Exception {
        Object[] check = {
            Shell.JAVA,
            "-cp",
            ROOT.resolve("bundles/org.karez.cli/target/launcher/lib") + "/*",
            "org.karez.cli.Main",
            "run",
            ROOT.resolve("examples/vendor/factory.inp")
        };

        assertThat(shell.attempt(check).err())
                .contains("factory.inp:18", "com.example.backflow.preventer", "not installed");
        assertThat(shell.with("KAREZ_DROPINS", plugin.getParent()).run(check))
                .contains("Guard at the end: Passed so far");
    }

    @Test
    void theDesktopInstallsFromOurUpdateSite() throws Exception {
        Shell own = shell.with("KAREZ_HOME", folder.resolve("other home"));

        own.run(
                karez("desktop"),
                "desktop",
                "-application",
                "org.eclipse.equinox.p2.director",
                "-repository",
                ROOT.resolve("releng/products/target/repository").toUri(),
                "-installIU",
                "org.karez.sdk.feature.group");

        try (Stream<Path> files = Files.walk(folder.resolve("other home"));
                ZipFile sources = new ZipFile(
                        files.filter(file -> file.getFileName().toString().startsWith("org.karez.model.source_"))
                                .findFirst()
                                .orElseThrow()
                                .toFile())) {
            assertThat(sources.stream().map(ZipEntry::getName))
                    .contains("schema/components.exsd", "org/karez/model/component/LinkLaw.java");
        }
        assertThat(own.run(command("workbench", "plugins"))).contains("org.karez.components");
    }

    @Test
    void theWorkbenchOpensAModelFromTheArchiveAndFromTheImage() throws Exception {
        assumeTrue(System.getenv("KAREZ_VIRTUAL_SCREEN") != null, "There is no virtual screen");
        Path image = ARCHIVES.resolve("image/karez-desktop/bin");
        Shell alone = shell.with("JAVA_HOME", "").with("JAVA_TOOL_OPTIONS", "-Duser.home=" + folder.resolve("user"));
        assertThat(alone.run(image.resolve("karez"), "run", Shell.TUTORIAL)).contains("41.95 m");

        for (ProcessBuilder start : List.of(
                shell.builder(karez("desktop"), "desktop", Shell.TUTORIAL),
                alone.builder(image.resolve("karez-desktop"), ROOT.resolve("examples/town.inp")))) {
            Process workbench = start.inheritIO().start();
            try {
                String model = Path.of(start.command().getLast()).getFileName().toString();
                assertThat(comesToTheFront(shell, model, 90)).as(model).isTrue();
                assertThat(opens(shell, "Install", "alt+h", "s"))
                        .as("the wizard of Help > Install New Software")
                        .isTrue();
            } finally {
                end(workbench);
            }
        }
    }

    /** The title is that of the dialog of preferences. */
    @ParameterizedTest
    @CsvSource({"zh, --lang=zh", "fa, ''"})
    void theWorkbenchTakesItsLanguageFromTheOptionOrElseThePreference(String language, String option) throws Exception {
        assumeTrue(System.getenv("KAREZ_VIRTUAL_SCREEN") != null, "There is no virtual screen");
        Path home = Files.createDirectory(folder.resolve("home-" + language));
        Files.writeString(home.resolve("language"), "fa\n");
        Shell own = shell.with("KAREZ_HOME", home).with("LC_ALL", "C.UTF-8");
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(ROOT.resolve(
                "languages/org.karez.nl.jface/org/eclipse/jface/messages_%s.properties".formatted(language)))));
        Process workbench = own.builder(Stream.of(karez("desktop"), "desktop", option, Shell.TUTORIAL)
                        .filter(word -> !word.equals(""))
                        .toArray())
                .inheritIO()
                .start();
        try {
            assertThat(comesToTheFront(own, "tutorial.inp", 90)).isTrue();
            assertThat(opens(own, texts.getProperty("PreferenceDialog.title"), "ctrl+comma"))
                    .isTrue();
            assertThat(home.resolve(".metadata/.log"))
                    .satisfiesAnyOf(
                            log -> assertThat(log).doesNotExist(),
                            log -> assertThat(log).content().doesNotContainPattern("!ENTRY \\S+ 4 "));
        } finally {
            end(workbench);
        }
    }

    /** The window shows a little before it takes keys. */
    private static boolean opens(Shell on, String title, String... keys) throws Exception {
        for (int tries = 0; tries < 6; tries++) {
            on.run(Stream.concat(Stream.of("xdotool", "key", "--delay", "300", "Escape"), Stream.of(keys))
                    .toArray());
            if (comesToTheFront(on, title, 6)) {
                return true;
            }
        }
        return false;
    }

    private static boolean comesToTheFront(Shell on, String titleStart, int seconds) throws Exception {
        for (int looks = 0; looks < 5 * seconds; looks++) {
            if (on.attempt("xdotool", "sleep", "0.2", "getactivewindow", "getwindowname")
                    .out()
                    .startsWith(titleStart)) {
                return true;
            }
        }
        return false;
    }

    private static void end(Process workbench) {
        List<ProcessHandle> all = Stream.concat(workbench.descendants(), Stream.of(workbench.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        all.forEach(each -> each.onExit().join());
    }

    @Test
    void theShellCompletesCommandsOptionsAndReports() throws Exception {
        String script = """
                source <("$0" completion)
                COMP_WORDS=(karez "$@") COMP_CWORD=$# COMP_LINE="karez $*"
                _complete_karez 2>/dev/null
                echo "${COMPREPLY[@]}"
                """;
        assertThat(shell.run("bash", "-c", script, karez("headless"), "con")).isEqualToIgnoringWhitespace("convert");
        assertThat(shell.run("bash", "-c", script, karez("headless"), "study", "--sp"))
                .isEqualToIgnoringWhitespace("--spark");
        assertThat(shell.run("bash", "-c", script, karez("headless"), "report", "summ"))
                .isEqualToIgnoringWhitespace("summary");
        assertThat(shell.run("bash", "-c", script, karez("headless"), "prev"))
                .isEqualToIgnoringWhitespace("preventers");
        assertThat(shell.run("bash", "-c", script, karez("headless"), "preventers", "--li"))
                .isEqualToIgnoringWhitespace("--limit");
    }

    @Test
    void everyLibraryInEveryArchiveHasItsLicenceListed() throws Exception {
        List<String> listed = Pattern.compile("`([\\w.-]+)`")
                .matcher(Files.readString(karez("headless").resolveSibling("THIRD-PARTY.md")))
                .results()
                .map(name -> name.group(1))
                .toList();
        for (String kind : List.of("headless", "desktop")) {
            for (String system : List.of("linux.tar.gz", "macos.tar.gz", "windows.zip")) {
                Path archive = ARCHIVES.resolve("karez-" + kind + "-" + system);
                String files = system.endsWith("zip")
                        ? shell.run(Shell.JAVA.resolveSibling("jar"), "tf", archive)
                        : shell.run("tar", "tzf", archive);

                assertThat(files.lines()
                                .filter(file -> file.matches("karez/(lib|workbench/plugins)/[^/]+(\\.jar|/)"))
                                .map(file -> Path.of(file).getFileName().toString()))
                        .hasSizeGreaterThan(20)
                        .filteredOn(jar ->
                                !jar.startsWith("org.karez.") && listed.stream().noneMatch(jar::startsWith))
                        .isEmpty();
                assertThat(files.contains("swt")).isEqualTo(kind.equals("desktop"));
            }
        }
    }

    @Test
    void theServerRunsAVendorsComponentAndLeavesNoWorkerBehind() throws Exception {
        Process server = shell.builder(karez("headless"), "serve", "--port", "0")
                .redirectErrorStream(true)
                .start();
        try (HttpClient http =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
            String address = server.inputReader().readLine().replaceFirst(".*(http://127.0.0.1:\\d+) .*", "$1");
            HttpRequest upload = HttpRequest.newBuilder(URI.create(address + "/jobs"))
                    .POST(HttpRequest.BodyPublishers.ofFile(ROOT.resolve("examples/vendor/factory.inp")))
                    .build();
            String job = address
                    + http.send(upload, HttpResponse.BodyHandlers.discarding())
                            .headers()
                            .firstValue("Location")
                            .orElseThrow();
            HttpResponse<String> answer;
            do {
                Thread.sleep(100);
                answer = http.send(
                        HttpRequest.newBuilder(URI.create(job + "/reports/components?format=html"))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
            } while (answer.body().contains("has not finished"));
            // The launcher may have another, which fills the class cache.
            List<ProcessHandle> workers = server.children()
                    .filter(child -> child.info().command().orElse("").endsWith("java"))
                    .toList();
            // Java reports no arguments for a command line that is longer than a page.
            assertThat(Files.readString(Path.of("/proc/" + workers.getFirst().pid() + "/cmdline"))
                            .split("\0", -1))
                    .containsAll(JvmOptionsTest.optionsOf("worker"));

            server.destroyForcibly();

            assertThat(answer.body()).contains("<svg", "Passed so far");
            assertThat(workers)
                    .hasSize(2)
                    .allSatisfy(worker -> assertThat(worker.onExit()).succeedsWithin(Duration.ofMinutes(1)));
        } finally {
            server.destroyForcibly();
        }
    }
}
