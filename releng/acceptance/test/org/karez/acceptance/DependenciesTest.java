package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table in docs/architecture.md, checked against what the sources really name. */
class DependenciesTest {
    private static final String ENGINE = "model|simulation|io|map|reports|studies";

    @ParameterizedTest
    @CsvSource(textBlock = """
            solver,      java\\.(util|lang)\\..*
            model,       java.*|org.eclipse.emf.*|org.osgi.*
            components,  java.*|org.karez.model.component.*
            simulation,  java.*|org.eclipse.emf.*|org.karez.(model|solver)\\..*
            io,          java.*|org.eclipse.emf.*|org.karez.(model|simulation)\\..*
            gis,         (?!org.karez).*|org.karez.(model|simulation|io)\\..*
            map,         (?!org.karez).*|org.karez.(model|simulation|io)\\..*
            reports,     (?!org.karez).*|org.karez.(model|simulation|io|map)\\..*
            studies, java.*|org.eclipse.emf.*|org.karez.(model|simulation|io|map|reports)\\..*
            toolkit, java.*|org.eclipse.emf.*|org.karez.(model|simulation|io)\\..*
            api,         java.*|org.eclipse.emf.*|org.karez.(ENGINE)\\..*
            server,      (?!org.karez).*|org.karez.(ENGINE)\\..*
            editing,     (?!org.karez).*|org.karez.(model|simulation|io)\\..*
            cli,         (?!org.karez).*|org.karez.(ENGINE|server)\\..*
            """)
    void aBundleBelowTheWorkbenchUsesOnlyWhatItMay(String bundle, String allowed) throws IOException {
        Set<String> named = new TreeSet<>();
        try (Stream<Path> files = Files.walk(ROOT.resolve("bundles/org.karez." + bundle + "/src"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                String code = Files.readString(file).replaceAll("\"[^\"\n]*\"", "");
                Pattern.compile("\\b(javax?|org|com|picocli)(\\.[a-z]\\w*)*\\.[A-Z]\\w*")
                        .matcher(code)
                        .results()
                        .map(MatchResult::group)
                        .forEach(named::add);
            }
        }

        assertThat(named)
                .isNotEmpty()
                .noneMatch(name -> name.matches("org.eclipse.(swt|jface|ui|core|e4|gef|draw2d|nebula).*"));
        assertThat(named.stream()
                        .filter(name -> !name.startsWith("org.karez." + bundle + ".")
                                && !name.matches(allowed.replace("ENGINE", ENGINE))))
                .isEmpty();
    }
}
