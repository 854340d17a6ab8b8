package org.karez.cli.osgi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.karez.extension.Installation;
import org.karez.model.problem.Problem;

/** Finds the classes that a plug-in uses, but that its own class loader in the workbench will not see. */
final class ClassVisibilityCheck {
    private final Map<String, BundleManifest> bundles;
    private final List<PluginJar> plugins;
    private final Map<String, BundleManifest> installed = WorkbenchPlatform.installed();
    private final Map<String, List<String>> exporters = new HashMap<>();

    /** Takes the bundles that the workbench will resolve, by their IDs, and all the jars that were dropped in. */
    ClassVisibilityCheck(Map<String, BundleManifest> bundles, List<PluginJar> plugins) {
        this.bundles = bundles;
        this.plugins = plugins;
        for (BundleManifest bundle : bundles.values()) {
            bundle.exports()
                    .forEach(offer -> exporters
                            .computeIfAbsent(offer.name(), name -> new ArrayList<>())
                            .add(bundle.id()));
        }
    }

    /** One warning for each bundle that it should require, and for each package that it cannot have. */
    List<Problem> check(PluginJar plugin) {
        Set<String> declared = declaredPackages(plugin.manifest());
        Set<String> reported = new HashSet<>();
        List<Problem> problems = new ArrayList<>();
        for (String used : plugin.usedClasses()) {
            String inPackage = used.substring(0, Math.max(0, used.lastIndexOf('.')));
            if (plugin.has(used)
                    || WorkbenchPlatform.isJavaPackage(inPackage)
                    || declared.contains(inPackage)
                    || isImportedDynamically(plugin.manifest(), inPackage)) {
                continue;
            }
            Optional<String> exporter = exporterOf(inPackage);
            if (exporter.isPresent() && reported.add(exporter.get())) {
                problems.add(WorkbenchFault.NOT_REQUIRED.warning(plugin.id(), used, exporter.get()));
            } else if (exporter.isEmpty() && isOnFlatClassPath(used, plugin) && reported.add(inPackage)) {
                problems.add(WorkbenchFault.NOT_EXPORTED.warning(plugin.id(), used, inPackage));
            }
        }
        return problems;
    }

    /** The packages that a plug-in imports or requires. Optional requirements count even if they are not met. */
    private Set<String> declaredPackages(BundleManifest plugin) {
        Set<String> packages = new HashSet<>();
        plugin.imports().forEach(need -> packages.add(need.name()));
        Set<String> visited = new HashSet<>();
        plugin.requiredBundles().forEach(need -> addExports(need.name(), visited, packages));
        return packages;
    }

    private void addExports(String id, Set<String> visited, Set<String> packages) {
        BundleManifest bundle = bundles.getOrDefault(id, installed.get(id));
        if (bundle == null) {
            bundle = plugins.stream()
                    .filter(each -> each.id().equals(id))
                    .map(PluginJar::manifest)
                    .findFirst()
                    .orElse(null);
        }
        if (bundle != null && visited.add(id)) {
            bundle.exports().forEach(offer -> packages.add(offer.name()));
            bundle.requiredBundles().stream()
                    .filter(ManifestClause::isReexported)
                    .forEach(need -> addExports(need.name(), visited, packages));
        }
    }

    private static boolean isImportedDynamically(BundleManifest plugin, String name) {
        return plugin.clauses("DynamicImport-Package").stream()
                .map(ManifestClause::name)
                .anyMatch(pattern -> pattern.endsWith("*")
                        ? name.startsWith(pattern.substring(0, pattern.length() - 1))
                        : name.equals(pattern));
    }

    /** Of several bundles that share a package, the one that it is named after re-exports the others. */
    private Optional<String> exporterOf(String name) {
        return exporters.getOrDefault(name, List.of()).stream().min(Comparator.comparing(id -> !name.startsWith(id)));
    }

    /**
     * The workbench cannot look at the command line's class path. There, any class counts, unless the plug-in names a
     * bundle that is absent and may have it.
     */
    private boolean isOnFlatClassPath(String className, PluginJar user) {
        boolean unexplained = Installation.isOsgi()
                && user.manifest().requiredBundles().stream()
                        .allMatch(need -> bundles.containsKey(need.name()) || installed.containsKey(need.name()));
        return unexplained
                || ClassVisibilityCheck.class.getResource("/" + className.replace('.', '/') + ".class") != null
                || plugins.stream().anyMatch(plugin -> plugin.classes().contains(className));
    }
}
