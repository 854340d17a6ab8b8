package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ManualTest {
    private static final Path DOCS = ROOT.resolve("docs");

    private static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file ->
                            ROOT.relativize(file).toString().replace('\\', '/').matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    private static Stream<MatchResult> found(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern).matcher(Files.readString(file)).results();
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        assertLinksLeadSomewhere(ROOT);
    }

    @ParameterizedTest
    @EnumSource
    @EnabledOnOs(OS.LINUX)
    void everyLinkLeadsSomewhereInTheUnpackedArchiveToo(Product product) throws IOException {
        assertLinksLeadSomewhere(product.folder());
    }

    /** F1 shows the pages in the workbench's own jar. A link that leaves the manual is plain text there. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void everyLinkAndPictureThatF1ShowsIsInTheWorkbench() throws IOException {
        Path bundle = files(Product.WORKBENCH.folder().resolve("workbench/plugins"), ".*/org.karez.ui_[^/]*")
                .getFirst();
        try (FileSystem jar = FileSystems.newFileSystem(bundle);
                Stream<Path> entries = Files.list(jar.getPath("manual"))) {
            List<Path> pages =
                    entries.filter(file -> file.toString().endsWith(".md")).toList();

            assertThat(pages).hasSameSizeAs(files(DOCS, ".*\\.md"));
            assertLinksLeadSomewhere(pages, "http|\\.\\./");
        }
    }

    private static void assertLinksLeadSomewhere(Path root) throws IOException {
        List<Path> pages = new ArrayList<>(files(root.resolve("docs"), ".*\\.md"));
        assertThat(pages).isNotEmpty();
        pages.addAll(List.of(root.resolve("README.md"), root.resolve("THIRD-PARTY.md")));
        assertLinksLeadSomewhere(pages, "http");
    }

    private static void assertLinksLeadSomewhere(List<Path> pages, String startsToSkip) throws IOException {
        for (Path page : pages) {
            for (MatchResult link : found("]\\((?!" + startsToSkip + ")([^)#]*)#?([^)]*)\\)", page)
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as("%s in %s", link.group(), page).exists();
                if (!link.group(2).isEmpty()) {
                    assertHeading(target, link.group(2));
                }
            }
        }
    }

    private static void assertHeading(Path page, String anchor) throws IOException {
        assertThat(found("(?m)^#+ (.*)", page)
                        .map(heading -> heading.group(1)
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\w -]", "")
                                .replace(' ', '-')))
                .as("%s", page)
                .contains(anchor);
    }

    @Test
    void theWorkbenchKnowsEveryPageAndNamesOnlyPlacesThatExist() throws IOException {
        Set<Path> named = new TreeSet<>();
        for (Path source : files(ROOT.resolve("bundles"), "bundles/org.karez.ui[^/]*/src/.*\\.java")) {
            for (MatchResult place :
                    found("\"([\\w-]+\\.md)#?([\\w-]*)\"", source).toList()) {
                named.add(DOCS.resolve(place.group(1)));
                if (!place.group(2).isEmpty()) {
                    assertHeading(DOCS.resolve(place.group(1)), place.group(2));
                }
            }
        }
        assertThat(named).containsExactlyInAnyOrderElementsOf(files(DOCS, ".*\\.md"));
    }

    /** After a change of these texts, copy {@code target/errors.md} over the page. */
    @Test
    void thePageOfErrorsHasEveryCodeWithItsRemedy() throws IOException {
        Map<Integer, Set<String>> rows = new TreeMap<>();
        for (Path source :
                files(ROOT.resolve("bundles"), "bundles/org.karez.(model|simulation|io|api)/src/.*\\w+Fault\\.java")) {
            for (MatchResult fault :
                    found("(?m)^    ([A-Z_]+)\\(([1-9]\\d*)\\)", source).toList()) {
                Properties texts = texts(source.resolveSibling("messages.properties"));
                rows.computeIfAbsent(Integer.valueOf(fault.group(2)), code -> new LinkedHashSet<>())
                        .add(texts.getProperty(fault.group(1)) + " | " + texts.getProperty(fault.group(1) + ".remedy"));
            }
        }
        Properties toolkit = texts(ROOT.resolve("bundles/org.karez.toolkit/src/org/karez/toolkit/messages.properties"));
        String page = Files.readString(DOCS.resolve("errors.md"));
        StringBuilder expected = new StringBuilder(page.substring(0, page.indexOf("| --- |\n") + "| --- |\n".length()));
        rows.forEach((code, texts) -> texts.forEach(text -> expected.append(
                "| " + code + " | " + text.replaceAll("\\.\\{\\d}", ".").replaceAll("\\{\\d}", "…") + " |\n")));
        expected.append(page.substring(page.indexOf("\n## ")));
        Files.writeString(Path.of("target/errors.md"), expected);

        assertThat(page).isEqualTo(expected.toString());
        assertThat(toolkit.stringPropertyNames().stream()
                        .filter(key -> key.startsWith("code."))
                        .map(key -> key.substring(5)))
                .isNotEmpty()
                .filteredOn(code -> !Pattern.compile("(?m)^\\| [\\d, ]*\\b" + code + "\\b")
                        .matcher(page)
                        .find())
                .isEmpty();
    }

    private static Properties texts(Path file) throws IOException {
        Properties texts = new Properties();
        texts.load(new StringReader(Files.readString(file)));
        return texts;
    }
}
