package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The folder "sdk" of the archives. */
@EnabledOnOs(OS.LINUX)
class SdkTest {
    private static final String VERSION = System.getProperty("karez.version");

    @TempDir
    Path folder;

    /** The files of a bundle in the desktop or the headless archive, without their endings. */
    private static String stem(Product product, String bundle) throws IOException {
        Path version = product.folder().resolve("sdk/repository/org/karez/org.karez." + bundle + "/" + VERSION);
        try (Stream<Path> files = Files.list(version)) {
            return files.map(Path::toString)
                    .filter(file -> file.endsWith(".pom"))
                    .findFirst()
                    .orElseThrow()
                    .replaceFirst("\\.pom$", "");
        }
    }

    @ParameterizedTest
    @MethodSource("org.karez.acceptance.DependenciesTest#ownBundles")
    void eachBundleIsInBothArchivesWithSourcesJavadocAndAPomOfItsOwn(String bundle) throws IOException {
        for (Product product : Product.values()) {
            String stem = stem(product, bundle);

            assertThat(Path.of(stem + ".pom")).content().doesNotContain("<parent>", "p2.", "systemPath");
            for (Map.Entry<String, String> kind : Map.of("", ".class", "-sources", ".java", "-javadoc", ".html")
                    .entrySet()) {
                try (ZipFile jar = new ZipFile(stem + kind.getKey() + ".jar")) {
                    String path = "org/karez/" + bundle.replace('.', '/') + "/";
                    assertThat(jar.stream().map(ZipEntry::getName))
                            .anyMatch(name -> name.contains(path) && name.endsWith(kind.getValue()));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theArchiveHasTheApiTheToolkitTheSchemasAndTheListOfWhatIsKept(Product product) {
        assertThat(Stream.of(
                        "lib/org.karez.api-" + VERSION + ".jar",
                        "lib/org.karez.toolkit-" + VERSION + ".jar",
                        "sdk/schema/reports.exsd",
                        "sdk/api.txt"))
                .allSatisfy(file -> assertThat(product.folder().resolve(file)).isNotEmptyFile());
    }

    /** A project like the Java example, on the whole repository of the desktop archive. */
    private Shell projectOn(String bundle) throws Exception {
        Files.writeString(
                folder.resolve("pom.xml"),
                Files.readString(Product.WORKBENCH.folder().resolve("examples/java/pom.xml"))
                        .replace(
                                "file:${project.basedir}/repository",
                                Product.WORKBENCH
                                        .folder()
                                        .resolve("sdk/repository")
                                        .toUri()
                                        .toString())
                        .replaceAll("(?s)<dependencies>.*</dependencies>", """
                                <dependencies><dependency>
                                  <groupId>org.karez</groupId><artifactId>org.karez.%s</artifactId><version>%s</version>
                                </dependency></dependencies>""".formatted(bundle, VERSION)));
        return new Shell(folder);
    }

    @Test
    void aViewAndACommandCompileAgainstTheVersionsOfEclipseThatTheWorkbenchHas() throws Exception {
        Shell shell = projectOn("ui");
        Files.writeString(
                Files.createDirectories(folder.resolve("src/main/java")).resolve("Pipes.java"), """
                public class Pipes extends org.eclipse.ui.part.ViewPart {
                    public void createPartControl(org.eclipse.swt.widgets.Composite parent) {
                        var table = new org.eclipse.jface.viewers.TableViewer(parent);
                        getSite().getPage().addSelectionListener((part, selection) -> table.setInput(
                                org.eclipse.core.runtime.Adapters.adapt(selection, org.karez.model.Pipe.class)));
                    }
                    public void setFocus() {}
                    public static class Handler extends org.eclipse.core.commands.AbstractHandler {
                        public Object execute(org.eclipse.core.commands.ExecutionEvent event) {
                            return org.eclipse.ui.handlers.HandlerUtil.getCurrentStructuredSelection(event);
                        }
                    }
                }
                """);

        shell.maven("--strict-checksums", "compile");

        List<String> shipped = List.of(
                Product.WORKBENCH.folder().resolve("workbench/plugins").toFile().list());
        assertThat(folder.resolve("target/classes/Pipes$Handler.class")).exists();
        assertThat(folder.resolve("target/dependency").toFile().list())
                .filteredOn(jar -> jar.startsWith("org.eclipse."))
                .isNotEmpty()
                .allMatch(jar ->
                        shipped.stream().anyMatch(each -> each.startsWith(jar.replaceFirst("-(.*)\\.jar", "_$1"))));
    }

    /** The command line's class path is known to be complete. Logging is left for a program to choose. */
    @Test
    void thePomsGiveAProgramTheLibrariesThatTheCommandLineHas() throws Exception {
        projectOn("cli").maven("compile");

        assertThat(folder.resolve("target/dependency").toFile().list())
                .containsExactlyInAnyOrderElementsOf(Stream.of(Product.HEADLESS
                                .folder()
                                .resolve("lib")
                                .toFile()
                                .list())
                        .filter(jar -> jar.endsWith(".jar") && !jar.matches("org.karez.nl.*|slf4j-nop.*"))
                        .toList());
    }

    @Test
    void theJarsOfAnEarlierBuildInTheLocalRepositoryAreReplaced() throws Exception {
        Shell shell = projectOn("solver");
        Path stem = shell.localRepository()
                .resolve("org/karez/org.karez.solver/" + VERSION + "/org.karez.solver-" + VERSION);
        Files.createDirectories(stem.getParent());
        for (String ending : List.of(".jar", ".pom")) {
            Files.setLastModifiedTime(
                    Files.writeString(Path.of(stem + ending), "earlier"), FileTime.fromMillis(1_000_000));
        }
        Files.writeString(stem.resolveSibling("maven-metadata-local.xml"), """
                <metadata><versioning>
                  <snapshot><localCopy>true</localCopy></snapshot><lastUpdated>20200101000000</lastUpdated>
                </versioning></metadata>""");

        shell.maven("compile");

        assertThat(folder.resolve("target/dependency/" + stem.getFileName() + ".jar"))
                .hasSameBinaryContentAs(Path.of(stem(Product.WORKBENCH, "solver") + ".jar"));
    }
}
