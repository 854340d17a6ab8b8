package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TranslationsTest {
    /** These are EPANET's own report and the toolkit's, which are the same in every language. */
    private static final Pattern ENGLISH_ONLY = Pattern.compile(".*/org/karez/(io/report|toolkit)/.*");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d+}|\\$\\{[^}]*}|%n");

    @TempDir
    Path folder;

    private static Properties read(Path file) {
        Properties texts = new Properties();
        try (Reader reader = Files.newBufferedReader(file)) {
            texts.load(reader);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return texts;
    }

    /** Each English file, and where its translation belongs. */
    private static Map<Path, Path> pairs(String language) throws IOException {
        Path pack = ROOT.resolve("languages/org.karez.nl." + language + "/src");
        Map<Path, Path> pairs = new TreeMap<>();
        try (Stream<Path> files =
                Stream.concat(Files.walk(ROOT.resolve("bundles")), Files.walk(ROOT.resolve("releng/spark/src")))) {
            for (Path file : files.toList()) {
                String name = ROOT.relativize(file).toString().replace('\\', '/');
                String bundle = name.split("/", -1).length > 1 ? name.split("/", -1)[1] : "";
                if (name.matches("\\w+/[^/]+/src/.*/messages.properties")
                        && !ENGLISH_ONLY.matcher(name).matches()) {
                    pairs.put(
                            file,
                            pack.resolve(
                                    name.replaceFirst(".*?/src/(.*)\\.properties", "$1_" + language + ".properties")));
                } else if (name.matches("bundles/[^/]+/OSGI-INF/l10n/bundle.properties")) {
                    pairs.put(
                            file,
                            bundle.startsWith("org.karez.ui")
                                    ? ROOT.resolve("languages/" + bundle + ".nl/OSGI-INF/l10n/bundle_" + language
                                            + ".properties")
                                    : pack.resolve("l10n/" + bundle + "_" + language + ".properties"));
                }
            }
        }
        return pairs;
    }

    private static Map<String, Object> shapes(Path file) {
        Map<String, Object> shapes = new TreeMap<>();
        read(file)
                .forEach((key, text) -> shapes.put(
                        (String) key,
                        List.of(
                                PLACEHOLDER
                                        .matcher((String) text)
                                        .results()
                                        .map(MatchResult::group)
                                        .collect(Collectors.toSet()),
                                ((String) text).split("\\|", -1).length)));
        return shapes;
    }

    @ParameterizedTest
    @ValueSource(strings = {"zh", "fa"})
    void everyTextIsTranslatedWithTheSamePlaceholders(String language) throws IOException {
        assertThat(pairs(language))
                .hasSizeGreaterThan(50)
                .allSatisfy((english, translated) -> assertThat(shapes(translated))
                        .as("%s", translated)
                        .containsExactlyInAnyOrderEntriesOf(shapes(english)));
    }

    private Shell.Ended karez(String language, Object... arguments) throws Exception {
        return new Shell(folder)
                .with("LC_ALL", "C.UTF-8")
                .attempt(Stream.concat(
                                Stream.of(
                                        Shell.JAVA,
                                        "-Duser.language=" + language,
                                        "-Duser.country=" + (language.equals("fa") ? "IR" : "CN"),
                                        "-Dstdout.encoding=UTF-8",
                                        "-Dstderr.encoding=UTF-8",
                                        "-cp",
                                        ROOT.resolve("bundles/org.karez.cli/target/launcher/lib") + "/*",
                                        "org.karez.cli.Main"),
                                Stream.of(arguments))
                        .toArray());
    }

    private List<Object> files(String language) throws Exception {
        Path broken = Files.writeString(folder.resolve("broken.inp"), "[JUNCTIONS]\nA 1 x\n[PIPES]\nP A B -1 1 1\n");
        karez(language, "run", ROOT.resolve("examples/town.inp"), "a.rpt", "a.out");
        karez(language, "run", broken, "b.rpt");
        List<Object> contents = new ArrayList<>();
        for (String name : List.of("a.inp", "a.karez", "a.geojson", "a.dxf", "a.scn")) {
            karez(language, "convert", ROOT.resolve("examples/town.inp"), name, "--units", "GPM");
            contents.add(Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve(name))));
        }
        contents.add(Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve("a.out"))));
        for (String name : List.of("a.rpt", "b.rpt")) {
            contents.add(Files.readString(folder.resolve(name)).replaceAll("\\d\\d:\\d\\d:\\d\\d \\d{4}", ""));
        }
        return contents;
    }

    @Test
    void filesAndEpanetsReportAreTheSameInEveryLanguage() throws Exception {
        List<Object> english = files("en");
        assertThat(english.getLast()).asString().contains("There is no node");
        assertThat(files("fa")).isEqualTo(english);
        assertThat(files("zh")).isEqualTo(english);
    }

    @Test
    void theLanguageIsTheSystemsUnlessOneIsNamed() throws Exception {
        assertThat(karez("zh", "run", Shell.TUTORIAL).out()).contains("连接节点", "41.95");
        assertThat(karez("zh", "run", Shell.TUTORIAL, "--lang", "en").out()).contains("6 junctions");
        assertThat(karez("en", "--lang=fa", "study", "fire-flow", Shell.TUTORIAL, "-D", "flow=۲۵٫۵", "--format", "html")
                        .out())
                .contains("dir=\"rtl\"", "25.50", "فشار");
        assertThat(karez("en", "run", Shell.TUTORIAL, "--lang", "xx").err()).contains("en, fa, zh");
    }
}
