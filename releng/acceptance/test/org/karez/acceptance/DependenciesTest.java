package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The table of bundles in docs/architecture.md, checked against what the sources really name. */
class DependenciesTest {
    private static final String PREFIX = "org.karez.";
    private static final String WORKBENCH = "org\\.eclipse\\.(swt|jface|ui|core|e4|equinox|gef|draw2d|nebula)\\..*";

    /** What some bundles are held to besides the table: all that they may name outside themselves. */
    private static final Map<String, String> CONFINED = Map.of(
            "solver", "java\\.(util|lang)\\..*",
            "extension", "java.*|org.osgi.*",
            "model", "java.*|org.eclipse.emf.*|org.karez.extension.*",
            "components", "java.*|org.karez.model.component.*",
            "simulation", "java.*|org.eclipse.emf.*|org.karez.*",
            "io", "java.*|org.eclipse.emf.*|org.karez.*",
            "studies", "java.*|org.eclipse.emf.*|org.karez.*",
            "toolkit", "java.*|org.eclipse.emf.*|org.karez.*",
            "api", "java.*|org.eclipse.emf.*|org.karez.*");

    /** The libraries of the workbench that only one bundle may use. */
    private static final Map<String, String> WRAPPED = Map.of(
            "ui.map", "org\\.eclipse\\.(gef|draw2d)\\..*",
            "ui.tables", "org\\.eclipse\\.nebula\\..*");

    /** All but the workbench's tests, without the prefix. */
    static List<String> bundles() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .map(folder -> folder.getFileName().toString().substring(PREFIX.length()))
                    .filter(bundle -> !bundle.equals("ui.tests"))
                    .sorted()
                    .toList();
        }
    }

    /** Leaves out the fragments, which belong to other projects' bundles. */
    static List<String> ownBundles() throws IOException {
        return bundles().stream().filter(bundle -> !bundle.endsWith(".compat")).toList();
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** For each bundle of the table, those that its last column names. */
    private static Map<String, List<String>> table() throws IOException {
        Map<String, List<String>> table = new TreeMap<>();
        Files.readAllLines(ROOT.resolve("docs/architecture.md")).stream()
                .dropWhile(line -> !line.startsWith("| Bundle"))
                .takeWhile(line -> line.startsWith("|"))
                .skip(2)
                .map(line -> line.split("\\|", -1))
                .forEach(cells -> found("`([\\w.]+)`", cells[1])
                        .forEach(bundle -> table.put(bundle, found("([\\w.]+)", cells[3]))));
        return table;
    }

    /** The qualified names of classes in a bundle's sources. */
    private static Set<String> namedBy(String bundle) throws IOException {
        Set<String> named = new TreeSet<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("bundles/" + PREFIX + bundle + "/src"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                String code = Files.readString(file).replaceAll("\"[^\"\n]*\"", "");
                named.addAll(found("\\b((javax?|org|com|picocli)(\\.[a-z]\\w*)*\\.[A-Z]\\w*)", code));
            }
        }
        return named;
    }

    /** The longest name wins, so that {@code ui.map} is not taken for {@code ui}. */
    private static String ownerOf(String className, List<String> bundles) {
        return bundles.reversed().stream()
                .filter(bundle -> className.startsWith(PREFIX + bundle + "."))
                .findFirst()
                .orElse(className);
    }

    @Test
    void theTableHasEveryBundle() throws IOException {
        assertThat(table().keySet()).containsExactlyElementsOf(bundles());
    }

    @ParameterizedTest
    @MethodSource("ownBundles")
    void aBundleUsesExactlyTheBundlesThatTheTableGivesIt(String bundle) throws IOException {
        List<String> bundles = bundles();

        assertThat(namedBy(bundle).stream()
                        .filter(name -> name.startsWith(PREFIX))
                        .map(name -> ownerOf(name, bundles))
                        .filter(owner -> !owner.equals(bundle))
                        .collect(Collectors.toSet()))
                .as("what %s uses, against its row in docs/architecture.md", bundle)
                .containsExactlyInAnyOrderElementsOf(table().get(bundle));
    }

    /** The IDs of editors, views, commands, menus and the bundles themselves all begin with a bundle's name. */
    @Test
    void theWorkbenchNamesNoneOfTheBundlesThatDependOnIt() throws IOException {
        List<String> names = new ArrayList<>();
        for (String bundle :
                bundles().stream().filter(each -> each.startsWith("ui.")).toList()) {
            names.add(PREFIX + bundle);
            names.addAll(found(
                    "<(?:command|view|editor|page) id=\"(org.karez.[^\"]+)",
                    Files.readString(ROOT.resolve("bundles/" + PREFIX + bundle + "/plugin.xml"))));
        }
        Path ui = ROOT.resolve("bundles/org.karez.ui");
        assertThat(names).contains("org.karez.ui.map.editor", "org.karez.ui.out.print");
        try (Stream<Path> files = Stream.concat(Stream.of(ui.resolve("plugin.xml")), Files.walk(ui.resolve("src")))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(names).as("named in %s", file).noneMatch(Files.readString(file)::contains);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("ownBundles")
    void aBundleUsesOnlyTheLibrariesThatItMay(String bundle) throws IOException {
        List<String> forbidden = new ArrayList<>(bundle.matches("ui(\\..*)?") ? List.of() : List.of(WORKBENCH));
        WRAPPED.forEach((owner, library) -> {
            if (!owner.equals(bundle)) {
                forbidden.add(library);
            }
        });

        assertThat(namedBy(bundle))
                .isNotEmpty()
                .filteredOn(name -> !name.startsWith(PREFIX + bundle + "."))
                .noneMatch(name -> forbidden.stream().anyMatch(name::matches))
                .allMatch(name -> name.matches(CONFINED.getOrDefault(bundle, ".*")));
    }
}
