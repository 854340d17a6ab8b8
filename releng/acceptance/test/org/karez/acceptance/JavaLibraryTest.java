package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JavaLibraryTest {
    @Test
    void aPlainMavenProjectBuildsAndRunsOnTheInstalledJars(@TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        shell.copyExample("java");

        shell.maven("compile");
        String output = shell.run(
                Shell.JAVA, "-cp", "target/classes:target/dependency/*", "com.example.Examples", Shell.TUTORIAL);

        // EPANET 2.3.5's pressure, from the typed API and from the toolkit.
        assertThat(output.lines().map(Double::valueOf))
                .hasSize(2)
                .allSatisfy(pressure -> assertThat(pressure).isCloseTo(24.1014, within(0.001)));
        assertThat(folder.resolve("summary.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
        assertThat(folder.resolve("target/dependency").toFile().list())
                .anyMatch(jar -> jar.startsWith("fastexcel"))
                .noneMatch(jar -> jar.matches(".*(swt|junit|jetty).*"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solver",
                "model",
                "simulation",
                "io",
                "gis",
                "map",
                "reports",
                "studies",
                "components",
                "api",
                "toolkit",
                "server",
                "cli"
            })
    void eachHeadlessBundleIsInstalledWithSourcesJavadocAndAPomOfItsOwn(String bundle) throws IOException {
        String version = System.getProperty("karez.version");
        String stem = Path.of(
                        System.getProperty("karez.repository"),
                        "org/karez/org.karez." + bundle,
                        version,
                        "org.karez." + bundle + "-" + version)
                .toString();

        assertThat(Path.of(stem + ".pom")).content().doesNotContain("<parent>", "p2.", "systemPath");
        for (Map.Entry<String, String> kind :
                Map.of("", ".class", "-sources", ".java", "-javadoc", ".html").entrySet()) {
            try (ZipFile jar = new ZipFile(stem + kind.getKey() + ".jar")) {
                assertThat(jar.stream().map(ZipEntry::getName))
                        .anyMatch(name -> name.contains("org/karez/" + bundle + "/") && name.endsWith(kind.getValue()));
            }
        }
    }

    @Test
    void theCodeInTheManualIsThatOfTheExample() throws IOException {
        String source = Files.readString(ROOT.resolve("examples/java/src/main/java/com/example/Examples.java"))
                .replaceAll("\\s", "");
        List<String> blocks = Stream.of(
                        Files.readString(ROOT.resolve("docs/programming.md")).split("```java"))
                .skip(1)
                .map(rest -> rest.split("```")[0])
                .toList();

        assertThat(blocks).hasSize(4).allSatisfy(block -> assertThat(source).contains(block.replaceAll("\\s", "")));
    }
}
