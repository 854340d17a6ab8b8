package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The headless archive's "karez plugins" says which plug-ins will fail in the workbench. The workbench is the judge.
 */
@EnabledOnOs(OS.LINUX)
class WorkbenchWarningsTest {
    private static final String JSON = "com.fasterxml.jackson.core";

    /** A plug-in, and words of its one warning. With none, it works in the workbench. */
    record Case(TestPlugin plugin, String warning) {
        @Override
        public String toString() {
            return plugin.id();
        }
    }

    @TempDir
    static Path folder;

    private static Shell shell;
    private static List<String> warnings;
    private static final Map<Product, List<String>> WORKING = new TreeMap<>();

    private static TestPlugin plugin(String id) {
        return new TestPlugin(id);
    }

    static Stream<Case> cases() {
        return Stream.of(sound(), unmet(), unseen(), faulty()).flatMap(cases -> cases);
    }

    private static Stream<Case> sound() {
        return Stream.of(
                        plugin("plain"),
                        plugin("library").header("Export-Package", "test.library;version=1.2"),
                        plugin("closed"),
                        plugin("client").requires("library").uses("test.library.Code"),
                        plugin("importer")
                                .header("Import-Package", "test.library;version=\"[1,2)\",javax.xml.parsers")
                                .uses("test.library.Code"),
                        plugin("dynamic")
                                .header("DynamicImport-Package", "com.fasterxml.*")
                                .uses(JSON + ".JsonFactory"),
                        plugin("reexport")
                                .header("Require-Bundle", "org.karez.io,org.karez.api")
                                .does("network.getNodes().size();")
                                .uses("org.karez.api.Model"),
                        plugin("ranges")
                                .requires("org.karez.reports;bundle-version=\"(0.1.0,9)\",picocli;bundle-version=4"),
                        plugin("choice")
                                .requires("org.karez.server;resolution:=optional,none;optional=true")
                                .does("if (network == null) org.karez.server.ServerLimits.class.getName();"),
                        plugin("jdk")
                                .uses("org.w3c.dom.Node")
                                .uses("javax.imageio.ImageIO")
                                .does("Long.valueOf(1L << 40).equals(2.5);"),
                        plugin("inner").uses("org.karez.model.text.Texts"),
                        plugin("java21")
                                .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=21))\""),
                        plugin("services")
                                .header(
                                        "Require-Capability",
                                        "osgi.extender;filter:=\"(&(osgi.extender=osgi.component)(!(version>=2.0)))\""),
                        plugin("linux").header("Eclipse-PlatformFilter", "(| (osgi.os=lin*) (osgi.os=macosx))"),
                        parser("single"))
                .map(plugin -> new Case(plugin, ""));
    }

    /** It asks Eclipse's registry for its own extension, by way of EMF. */
    private static TestPlugin parser(String id) {
        return plugin(id).declares("""
                        <extension point="org.eclipse.emf.ecore.extension_parser">
                          <parser type="%s" class="org.karez.io.resource.NetworkResourceFactory"/>
                        </extension>""".formatted(id)).does("""
                        var known = org.eclipse.emf.ecore.resource.Resource.Factory.Registry.INSTANCE
                                .getExtensionToFactoryMap();
                        if (known.containsKey("inp")) known.get("%s").hashCode();""".formatted(id));
    }

    private static Stream<Case> unmet() {
        return Stream.of(
                new Case(
                        plugin("server").requires("org.karez.server"),
                        "org.karez.server, which the workbench does not"),
                new Case(plugin("jetty").requires("org.eclipse.jetty.util"), "org.eclipse.jetty.util, which"),
                new Case(plugin("misspelt").requires("none;resolution=optional"), "add \";resolution:=optional\""),
                new Case(plugin("chain").requires("server"), "the plug-in server, which will not load"),
                new Case(
                        plugin("exact").requires("org.karez.reports;bundle-version=\"[0.1.0,0.1.0]\""),
                        "Widen the range"),
                new Case(plugin("later").requires("org.karez.reports;bundle-version=0.1.0.3000"), "Widen the range"),
                new Case(
                        plugin("twin")
                                .header("Bundle-SymbolicName", "org.commonmark")
                                .header("Bundle-Version", "99"),
                        "its own bundle of that name"),
                new Case(plugin("other").requires("org.commonmark;bundle-version=99"), "org.commonmark in version 99"),
                new Case(
                        plugin("absent").header("Import-Package", "org.eclipse.jetty.util"), "no bundle there exports"),
                new Case(plugin("newer").header("Import-Package", JSON + ";version=99"), JSON + ";version=99"),
                new Case(
                        plugin("versioned").header("Import-Package", "org.karez.reports;version=0.1"),
                        "have no versions"),
                new Case(plugin("javax").header("Import-Package", "javax.xml.parsers;version=1"), "javax.xml.parsers"),
                new Case(plugin("java99").header("Bundle-RequiredExecutionEnvironment", "JavaSE-99"), "JavaSE-99"),
                new Case(
                        plugin("capable").header("Require-Capability", "osgi.ee;filter:=\"(version=99)\""),
                        "(version=99)"),
                new Case(plugin("windows").header("Eclipse-PlatformFilter", "(osgi.os=win32)"), "(osgi.os=win32)"));
    }

    private static Stream<Case> unseen() {
        return Stream.of(
                new Case(
                        plugin("forgot").uses("org.karez.reports.Report").uses("org.karez.reports.content.Table"),
                        "Add org.karez.reports to"),
                new Case(
                        plugin("indirect")
                                .header("Require-Bundle", "org.karez.io")
                                .does("network.getTimes();"),
                        "Add org.karez.model to"),
                new Case(
                        plugin("array").does("Object all = new org.karez.studies.Study[1][1];"),
                        "Add org.karez.studies to"),
                new Case(plugin("json").uses(JSON + ".JsonFactory"), "Add " + JSON + ".jackson-core to"),
                new Case(plugin("neighbour").uses("test.library.Code"), "Add library to"),
                new Case(plugin("declared").exporter("test.library.Code"), "Add library to"),
                new Case(
                        plugin("hidden").requires("org.karez.components").uses("org.karez.components.FloatValve"),
                        "exports the package org.karez.components"),
                new Case(
                        plugin("unexported").requires("closed").uses("test.closed.Code"),
                        "exports the package test.closed"),
                new Case(
                        plugin("headless").uses("org.eclipse.jetty.util.Fields"),
                        "exports the package org.eclipse.jetty.util"));
    }

    private static Stream<Case> faulty() {
        return Stream.of(
                new Case(
                        plugin("snapshot").header("Bundle-Version", "1.0-SNAPSHOT"),
                        "malformed version \"1.0-SNAPSHOT\""),
                new Case(
                        plugin("range").requires("org.karez.reports;bundle-version=\"0.1.0-SNAPSHOT\""),
                        "Require-Bundle has the malformed"),
                new Case(plugin("twice").header("Import-Package", "picocli,picocli"), "picocli twice"),
                new Case(plugin("path").header("Bundle-ClassPath", "lib/more.jar"), "Add \".\""),
                new Case(
                        plugin("activator")
                                .header("Bundle-Activator", "test.None")
                                .header("Bundle-ActivationPolicy", "lazy"),
                        "test.None"),
                new Case(plugin("fragment").header("Fragment-Host", "org.karez.model"), "is a fragment"),
                new Case(parser("several").header("Bundle-SymbolicName", "several"), ";singleton:=true"));
    }

    /** One more plug-in tries the formats of all the others, so that each product starts only once. */
    @BeforeAll
    static void tryAllInBothProducts() throws Exception {
        Path dropins = folder.resolve("dropins");
        for (Case each : cases().toList()) {
            each.plugin().writeTo(dropins);
        }
        plugin("all")
                .does("""
                for (String id : "%s".split(" ")) {
                    try {
                        org.karez.io.format.Formats.named(id).write(network, null, output.file(), output.parameters());
                        System.out.println(id);
                    } catch (org.karez.model.problem.ProblemException e) {
                        System.err.println(e.getMessage());
                    }
                }""".formatted(cases().map(Case::toString).collect(Collectors.joining(" "))))
                .writeTo(dropins);
        shell = new Shell(folder).with("KAREZ_DROPINS", dropins);
        for (Product product : Product.values()) {
            WORKING.put(
                    product,
                    product.run(shell, "convert", Shell.TUTORIAL, "a.all")
                            .lines()
                            .toList());
        }
        warnings = Product.HEADLESS.attempt(shell, "plugins").err().lines().toList();
    }

    private static List<String> about(Case each, List<String> lines) {
        return lines.stream()
                .filter(line -> line.contains("/" + each + ".jar: warning"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aPluginThatWorksOnTheCommandLineIsWarnedOfExactlyIfItFailsInTheWorkbench(Case each) {
        assertThat(WORKING.get(Product.HEADLESS)).contains(each.toString());
        if (each.warning().isEmpty()) {
            assertThat(WORKING.get(Product.WORKBENCH)).contains(each.toString());
            assertThat(about(each, warnings)).isEmpty();
        } else {
            assertThat(WORKING.get(Product.WORKBENCH)).doesNotContain(each.toString());
            assertThat(about(each, warnings)).singleElement().asString().contains("in the workbench", each.warning());
        }
    }

    @Test
    void theWorkbenchItselfWarnsOfTheSamePlugins() throws Exception {
        List<String> own =
                Product.WORKBENCH.attempt(shell, "plugins").err().lines().toList();

        assertThat(cases())
                .allSatisfy(each -> assertThat(about(each, own).isEmpty())
                        .as("%s", own)
                        .isEqualTo(each.warning().isEmpty()));
    }

    @Test
    void aLanguagePackThatIsDroppedInGetsNoWarning(@TempDir Path dropins) throws Exception {
        plugin("german")
                .without("Require-Bundle")
                .header("Fragment-Host", "org.karez.model")
                .file("org/karez/model/text/messages_de.properties", new byte[0])
                .pack(dropins.resolve("german.jar"));

        for (Product product : Product.values()) {
            assertThat(product.attempt(shell.with("KAREZ_DROPINS", dropins), "plugins")
                            .err())
                    .isEmpty();
        }
    }

    /** After a change to the workbench's bundles, copy {@code target/workbench.mf} over the list. */
    @Test
    void theCommandLinesListOfTheWorkbenchsBundlesIsThatOfTheProduct() throws IOException {
        Map<String, String> sections = new TreeMap<>();
        try (Stream<Path> bundles = Files.list(Product.WORKBENCH.folder().resolve("workbench/plugins"))) {
            for (Path bundle : bundles.toList()) {
                Attributes headers = manifestOf(bundle).getMainAttributes();
                String id = headers.getValue("Bundle-SymbolicName").split(";", 2)[0];
                if (headers.getValue("Fragment-Host") == null) {
                    sections.put(id, "\nName: " + id + "\n" + section(id, headers));
                }
            }
        }
        String expected =
                "Manifest-Version: 1.0\nComment: The workbench's bundles. WorkbenchWarningsTest writes this file.\n"
                        + String.join("", sections.values());
        Files.writeString(Path.of("target/workbench.mf"), expected);

        assertThat(ROOT.resolve("bundles/org.karez.cli/src/org/karez/cli/osgi/workbench.mf"))
                .hasContent(expected);
    }

    private static Manifest manifestOf(Path bundle) throws IOException {
        if (Files.isDirectory(bundle)) {
            try (InputStream stream = Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
                return new Manifest(stream);
            }
        }
        try (JarFile jar = new JarFile(bundle.toFile(), false)) {
            return jar.getManifest();
        }
    }

    private static String section(String id, Attributes headers) {
        boolean karez = id.startsWith("org.karez.");
        if (karez
                && Files.exists(Product.HEADLESS
                        .folder()
                        .resolve("lib/" + id + "-" + System.getProperty("karez.version") + ".jar"))) {
            return "";
        }
        return (karez ? "" : "Bundle-Version: " + headers.getValue("Bundle-Version") + "\n")
                + header(headers, "Require-Bundle", ".*reexport.*")
                + header(headers, "Export-Package", ".*")
                + header(headers, "Provide-Capability", "(?!osgi.service;).*");
    }

    /** The clauses that match, one to a line, without the directives that have no bearing on the check. */
    private static String header(Attributes headers, String name, String wanted) {
        String clauses = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++")
                .matcher(Objects.toString(headers.getValue(name), ""))
                .results()
                .map(MatchResult::group)
                .map(clause -> clause.replaceAll("\\s+", "")
                        .replaceAll(";(uses|x-friends|x-internal):=(\"[^\"]*\"|[^;]*)", ""))
                .filter(clause -> clause.matches(wanted))
                .collect(Collectors.joining(",\n "));
        return clauses.isEmpty() ? "" : name + ": " + clauses + "\n";
    }
}
