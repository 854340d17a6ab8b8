package org.karez.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each network of {@code test/networks} against what EPANET 2.3.5 wrote for it. */
class FeatureNetworksTest {
    private static final Pattern DECIMAL = Pattern.compile(" *-?\\d+\\.(\\d+)(e[-+]\\d+)?");

    /** The banner, the clock, the model's path, and a count that EPANET starts from the wrong number. */
    private static final Pattern NOT_COMPARED =
            Pattern.compile(" *(Page 1 .*|\\*.*|Analysis (begun|ended) .*|Input Data File.*|Total Segments.*)?");

    /** These are given too few trials on purpose, and the fallback would balance them. */
    private static final List<String> UNBALANCED_IN_EPANET = List.of("warning-halted", "warning-unbalanced");

    @TempDir
    Path folder;

    private static void run(String name, Path report, Path output) throws IOException {
        System.setProperty("karez.fallback", String.valueOf(!UNBALANCED_IN_EPANET.contains(name)));
        try {
            Samples.run(Samples.FOLDER.resolve(name + ".inp"), report, output);
        } finally {
            System.clearProperty("karez.fallback");
        }
    }

    static List<String> withResults() {
        return Samples.with(".out");
    }

    static List<String> withReport() {
        return Samples.with(".rpt");
    }

    @ParameterizedTest
    @MethodSource("withResults")
    void theBinaryOutputIsEpanets(String name) throws IOException {
        run(name, null, folder.resolve("out"));
        OutputFile.read(folder.resolve("out")).assertAgreesWith(OutputFile.read(Samples.FOLDER.resolve(name + ".out")));
    }

    /** Word for word and trial for trial; a number may differ in its last digit, or by 1 part in 5000. */
    @ParameterizedTest
    @MethodSource("withReport")
    void theReportIsEpanets(String name) throws IOException {
        run(name, folder.resolve("rpt"), null);
        List<String> actual = lines(folder.resolve("rpt"));
        List<String> expected = lines(Samples.FOLDER.resolve(name + ".rpt"));
        assertThat(actual.stream().map(FeatureNetworksTest::words))
                .containsExactlyElementsOf(
                        expected.stream().map(FeatureNetworksTest::words).toList());
        for (int line = 0; line < actual.size(); line++) {
            List<MatchResult> got = DECIMAL.matcher(actual.get(line)).results().toList();
            List<MatchResult> wanted =
                    DECIMAL.matcher(expected.get(line)).results().toList();
            for (int i = 0; i < wanted.size(); i++) {
                double value = Double.parseDouble(wanted.get(i).group());
                double lastDigit = Math.pow(10, -wanted.get(i).group(1).length());
                assertThat(got.get(i).end())
                        .as(expected.get(line))
                        .isEqualTo(wanted.get(i).end());
                assertThat(Double.parseDouble(got.get(i).group()))
                        .as(expected.get(line))
                        .isCloseTo(value, within(1.01 * lastDigit + 2e-4 * Math.abs(value)));
            }
        }
    }

    /** The sign of an empty tank's level is a matter of rounding. */
    private static List<String> lines(Path report) throws IOException {
        return Files.readAllLines(report).stream()
                .filter(line -> !NOT_COMPARED.matcher(line).matches())
                .map(line -> line.stripTrailing().replace(" at -0.00 ", " at 0.00 "))
                .toList();
    }

    /** Links in series share their change of flow, so which of them has the largest is a matter of rounding. */
    private static String words(String line) {
        return DECIMAL.matcher(line.replaceAll("(maximum .*) for .*", "$1")).replaceAll(" #");
    }
}
