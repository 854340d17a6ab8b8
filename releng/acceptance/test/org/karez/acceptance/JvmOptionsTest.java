package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each launcher has the options that releng/launcher/jvm-options.table gives it. */
@EnabledOnOs(OS.LINUX)
class JvmOptionsTest {
    private static final Path ARCHIVES = ROOT.resolve("releng/archives/target");

    static List<String> optionsOf(String... uses) throws IOException {
        List<String> options = Files.readAllLines(ROOT.resolve("releng/launcher/jvm-options.table")).stream()
                .filter(line -> line.startsWith("-"))
                .map(line -> List.of(line.split(" +")))
                .filter(words -> Stream.of(uses).anyMatch(words::contains))
                .map(List::getFirst)
                .toList();
        assertThat(options).isNotEmpty();
        return options;
    }

    private static List<String> fixedOptionsIn(String text) {
        return Stream.of(text.replace("java-options=", "").split("\\s+"))
                .filter(word -> word.matches("-X.*|--(add|enable)-.*|-Djava\\..*") && !word.contains("File="))
                .toList();
    }

    @Test
    void theScriptGivesEachCommandItsOptions(@TempDir Path folder) throws Exception {
        Path java = Files.createDirectories(folder.resolve("java/bin")).resolve("java");
        assertThat(Files.writeString(java, "#!/bin/sh\necho \"$@\"\n").toFile().setExecutable(true))
                .isTrue();
        Files.writeString(folder.resolve("java/release"), "JAVA_VERSION=\"25\"\n");
        // A home that is a file can hold no class cache, so none is filled in the background.
        Shell shell =
                new Shell(folder).with("JAVA_HOME", folder.resolve("java")).with("KAREZ_HOME", java);
        Path karez = Product.WORKBENCH.folder().resolve("karez");

        assertThat(fixedOptionsIn(shell.run(karez, "run")))
                .containsExactlyInAnyOrderElementsOf(optionsOf("command", "script", "short"));
        assertThat(fixedOptionsIn(shell.run(karez, "check")))
                .containsExactlyInAnyOrderElementsOf(optionsOf("command", "script", "long"));
        assertThat(fixedOptionsIn(shell.run(karez, "desktop"))).isEqualTo(optionsOf("workbench"));
    }

    @Test
    void theNativeLaunchersHaveTheirOptions() throws IOException {
        Path settings = ARCHIVES.resolve("image/karez-desktop/lib/app");

        assertThat(fixedOptionsIn(Files.readString(settings.resolve("karez.cfg"))))
                .isEqualTo(optionsOf("command"));
        assertThat(fixedOptionsIn(Files.readString(settings.resolve("karez-desktop.cfg"))))
                .isEqualTo(optionsOf("workbench"));
    }

    @Test
    void theScriptForWindowsHasTheOptionsOfBothFronts() throws IOException {
        try (ZipFile zip =
                new ZipFile(ARCHIVES.resolve("karez-desktop-windows.zip").toFile())) {
            String script = new String(
                    zip.getInputStream(zip.getEntry("karez/karez.cmd")).readAllBytes(), StandardCharsets.UTF_8);
            String[] fronts = script.replaceAll("(?m)^rem .*", "").split("\r\n:desktop\r\n", -1);

            assertThat(fixedOptionsIn(fronts[0])).isEqualTo(optionsOf("command"));
            assertThat(fixedOptionsIn(fronts[1])).isEqualTo(optionsOf("workbench"));
        }
    }

    @Test
    void theCLibraryHasItsOptions() throws IOException {
        assertThat(Product.HEADLESS.folder().resolve("c/libepanet2.so"))
                .content(StandardCharsets.ISO_8859_1)
                .contains(optionsOf("library").stream()
                        .map(option -> option + "\0")
                        .toList());
    }
}
