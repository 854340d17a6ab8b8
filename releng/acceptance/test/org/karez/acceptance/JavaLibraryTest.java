package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class JavaLibraryTest {
    @Test
    void aPlainMavenProjectBuildsAndRunsOnTheJarsOfTheArchive(@TempDir Path folder) throws Exception {
        Shell shell = new Shell(Files.createDirectory(folder.resolve("供水 模型"))).with("LC_ALL", "C.UTF-8");
        shell.copyExample("java");

        shell.maven("package");
        String output = shell.run(
                Shell.JAVA, "-cp", "target/classes:target/dependency/*", "com.example.Examples", Shell.TUTORIAL);

        // EPANET 2.3.5's pressure, from the typed API and from the toolkit.
        assertThat(output.lines().limit(2).map(Double::valueOf))
                .hasSize(2)
                .allSatisfy(pressure -> assertThat(pressure).isCloseTo(24.1014, within(0.001)));
        // In EPANET the tank's level is 11.95 m at 6:00, and of the pipes under 300 mm only pipe 6 passes 1.5 m/s.
        assertThat(output.lines().skip(2))
                .satisfiesExactly(
                        level -> assertThat(Double.valueOf(level)).isCloseTo(11.95, within(0.005)),
                        pipe -> assertThat(pipe).isEqualTo("6"));
        assertThat(shell.folder().resolve("summary.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
        assertThat(shell.folder().resolve("six-hours.karez"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("PK");
        assertThat(shell.folder().resolve("target/dependency").toFile().list())
                .anyMatch(jar -> jar.startsWith("fastexcel"))
                .noneMatch(jar -> jar.matches(".*(swt|junit|jetty).*"));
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

        assertThat(blocks).hasSize(5).allSatisfy(block -> assertThat(source).contains(block.replaceAll("\\s", "")));
    }
}
