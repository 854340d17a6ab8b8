package org.karez.cli.osgi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.karez.model.problem.Problem;

/** Finds the faults of a manifest that do not depend on any other bundle. */
final class HeaderCheck {
    private static final Pattern POINT_OF_ECLIPSE = Pattern.compile("\\spoint\\s*=\\s*[\"'](org\\.eclipse\\.[\\w.]+)");

    private HeaderCheck() {}

    /** Why the framework will refuse to install the jar, if it will. */
    static Optional<Problem> refusal(PluginJar plugin) {
        BundleManifest manifest = plugin.manifest();
        if (!Versions.isVersion(manifest.version())) {
            return Optional.of(WorkbenchFault.BAD_VERSION.warning(plugin.id(), "Bundle-Version", manifest.version()));
        }
        for (String header : List.of("Require-Bundle", "Import-Package", "Export-Package", "Fragment-Host")) {
            for (ManifestClause clause : manifest.clauses(header)) {
                String versions = clause.versions();
                if (!(header.equals("Export-Package") ? Versions.isVersion(versions) : Versions.isRange(versions))) {
                    return Optional.of(WorkbenchFault.BAD_VERSION.warning(plugin.id(), header, versions));
                }
            }
        }
        Set<String> imported = new HashSet<>();
        for (ManifestClause clause : manifest.imports()) {
            if (!imported.add(clause.name())) {
                return Optional.of(WorkbenchFault.IMPORTED_TWICE.warning(plugin.id(), clause.name()));
            }
        }
        return Optional.empty();
    }

    /** What will not work although the jar is installed. */
    static List<Problem> flaws(PluginJar plugin) {
        BundleManifest manifest = plugin.manifest();
        List<Problem> flaws = new ArrayList<>();
        List<ManifestClause> classPath = manifest.clauses("Bundle-ClassPath");
        if (!classPath.isEmpty()
                && !plugin.classes().isEmpty()
                && classPath.stream().noneMatch(entry -> entry.name().matches("\\.|\\.?/"))) {
            flaws.add(WorkbenchFault.ROOT_NOT_ON_CLASS_PATH.warning(plugin.id()));
        }
        String activator = manifest.header("Bundle-Activator");
        if (!activator.isEmpty() && !plugin.has(activator)) {
            flaws.add(WorkbenchFault.NO_ACTIVATOR.warning(plugin.id(), activator));
        }
        if (manifest.isFragment() && !plugin.descriptor().isEmpty()) {
            flaws.add(WorkbenchFault.FRAGMENT.warning(plugin.id()));
        }
        if (!isSingleton(manifest)) {
            POINT_OF_ECLIPSE
                    .matcher(plugin.descriptor())
                    .results()
                    .findFirst()
                    .ifPresent(point -> flaws.add(WorkbenchFault.NOT_SINGLETON.warning(plugin.id(), point.group(1))));
        }
        return flaws;
    }

    private static boolean isSingleton(BundleManifest manifest) {
        return manifest.clauses("Bundle-SymbolicName").stream()
                .flatMap(name -> Stream.of(name.get("singleton:"), name.get("singleton")))
                .anyMatch("true"::equals);
    }
}
