package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.cli.Invocation.TUTORIAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands are declared in test-plugin/plugin.xml. */
class VendorCommandsTest {
    @Test
    void aCommandGetsItsArgumentsAndOptionsAndGivesTheStatus() {
        assertThat(Invocation.of("echo", "a/")).isEqualTo(new Invocation(0, "[a/] - false", ""));
        assertThat(Invocation.of("echo", "a", "-s", "left", "b", "--force", "--", "-c"))
                .isEqualTo(new Invocation(7, "[a, b, -c] left true", ""));
        assertThat(Invocation.of("echo", "--side=right", "run", "@x").out()).isEqualTo("[run, @x] right false");
    }

    @Test
    void aCommandThatDeclaresNothingGetsItsWordsAsTyped() {
        assertThat(Invocation.of("raw", "--x=1", "-host", "b c", "--", "--help").out())
                .isEqualTo("[--x=1, -host, b c, --, --help] - false");
        assertThat(Invocation.of("raw").out()).isEqualTo("[] - false");
        assertThat(Invocation.of("raw", "--help").out()).startsWith("Usage: karez raw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo", "echo a --side up", "echo a --side", "echo a --other", "echo refuse"})
    void wrongUsageIsExplainedAndExitsWithTwo(String line) {
        Invocation wrong = Invocation.of((Object[]) line.split(" "));

        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.out()).isEmpty();
        assertThat(wrong.err()).startsWith("karez: ").contains("Try 'karez echo --help'.");
    }

    @Test
    void theHelpHasTheVendorsTextsAsTheyAreAfterKarezsOwnCommands() {
        assertThat(Invocation.of("--help").out())
                .containsSubsequence("  run ", "  completion ", "  echo ", "Echoes 100% of ${user.home}.")
                .doesNotContain("classless", "helper");
        assertThat(Invocation.of("echo", "--help").out())
                .contains(
                        "FIRST [MORE...]", "Which side. (left, right)", "The vendor's own force.", "Shows this help.");
    }

    @Test
    void theCompletionScriptHasItsOptionsAndChoices() {
        assertThat(Invocation.of("completion").out()).contains("_picocli_karez_echo", "--side", "\"left\" \"right\"");
    }

    @ParameterizedTest
    @CsvSource({
        "echo throw, com.example.commands failed in \"echo\": java.lang.IllegalStateException: It broke",
        "echo read, nowhere.txt: error: A file cannot be read or written",
        "lost, ClassNotFoundException: com.example.Lost"
    })
    void aFailureIsOneLine(String line, String message) {
        Invocation failed = Invocation.of((Object[]) line.split(" "));

        assertThat(failed.status()).isOne();
        assertThat(failed.err()).hasLineCount(1).contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "check, org.karez.cli has a command of that name",
        "echo, com.example.commands has a command of that name",
        "Two words, not a valid name",
        "classless, names no class",
        "lost, its class com.example.Lost cannot be created",
        "alien, implement Subcommand",
        "helper, 'its option -h, --host'",
        "disorder, its argument \"B\"",
        "spaced, its choice \"a b\""
    })
    void pluginsWarnsOfAFaultyDeclaration(String id, String cause) {
        Invocation plugins = Invocation.of("plugins");

        assertThat(plugins.status()).isZero();
        assertThat(plugins.out()).contains("commands: run, check,", "commands: echo, raw,");
        assertThat(plugins.err().lines().filter(line -> line.contains("command \"" + id + "\"")))
                .singleElement()
                .asString()
                .contains("warning", "com.example.commands", cause);
    }

    @Test
    void aCommandThatIsLeftOutSaysWhyAndAClashHidesNothingOfKarez() {
        Invocation classless = Invocation.of("classless");

        assertThat(classless.status()).isEqualTo(2);
        assertThat(classless.err()).hasLineCount(1).contains("names no class");
        assertThat(Invocation.of("check", TUTORIAL).out()).contains("no problems");
    }

    @Test
    void aVariableThatFailsIsBlankAndIsNamedWithItsPlugin(@TempDir Path folder) throws IOException {
        String text = "[RESERVOIRS]\nR 50\n[JUNCTIONS]\nA 0 0\nB 0 1\n[PIPES]\nP R A 100 12 100\n"
                + "[VALVES]\nAged A B 12 TCV 1\n";
        String bare = Files.writeString(folder.resolve("bare.inp"), text).toString();
        String dated = Files.writeString(
                        folder.resolve("dated.inp"),
                        text + ";@attribute year type=number for=valve\n;@values link:Aged year=1960\n")
                .toString();

        Invocation failing = Invocation.of("report", "results", bare, "-D", "variables=valve-age");

        assertThat(failing.status()).isZero();
        assertThat(failing.err()).contains("The variable valve-age of the plug-in", "\"year\"");
        assertThat(Invocation.of("report", "results", dated, "-D", "variables=valve-age")
                        .out())
                .contains("Aged,40");
    }
}
