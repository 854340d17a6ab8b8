package org.karez.cli.osgi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.karez.model.problem.Problem;

/**
 * Checks the requirements in a plug-in's manifest against the bundles that the workbench will have.
 *
 * @param bundles the workbench's own, and the plug-ins that are not yet known to fail, by their IDs
 * @param plugins the IDs of all that were dropped in
 */
record RequirementCheck(Map<String, BundleManifest> bundles, Set<String> plugins) {
    private static final Pattern JAVA_ENVIRONMENT = Pattern.compile("JavaSE-(\\d{1,9})");

    /** The first requirement that is not optional and is not met. */
    Optional<Problem> unmet(BundleManifest plugin) {
        return Stream.of(
                        mandatory(plugin.requiredBundles()).flatMap(need -> unmetBundle(plugin, need).stream()),
                        mandatory(plugin.imports())
                                .filter(need -> !isExported(need))
                                .map(need -> WorkbenchFault.NO_PACKAGE.warning(plugin.id(), need.text())),
                        unmetCapabilities(plugin).map(need -> WorkbenchFault.NO_CAPABILITY.warning(plugin.id(), need)))
                .flatMap(problems -> problems)
                .findFirst();
    }

    private static Stream<ManifestClause> mandatory(List<ManifestClause> needs) {
        return needs.stream().filter(need -> !need.isOptional());
    }

    private Optional<Problem> unmetBundle(BundleManifest plugin, ManifestClause need) {
        BundleManifest found = bundles.get(need.name());
        if (found == null) {
            WorkbenchFault fault =
                    plugins.contains(need.name()) ? WorkbenchFault.NEEDS_FAILING_PLUGIN : WorkbenchFault.NO_BUNDLE;
            return Optional.of(fault.warning(plugin.id(), need.name()));
        }
        return Versions.includes(need.get("bundle-version"), found.version())
                ? Optional.empty()
                : Optional.of(WorkbenchFault.OTHER_VERSION.warning(
                        plugin.id(), need.name(), need.get("bundle-version"), found.version()));
    }

    private boolean isExported(ManifestClause need) {
        String range = need.parameters().getOrDefault("version", need.get("specification-version"));
        String exporter = need.get("bundle-symbolic-name");
        return (WorkbenchPlatform.isJavaPackage(need.name()) && Versions.includes(range, ""))
                || bundles.values().stream()
                        .filter(bundle -> exporter.isEmpty() || exporter.equals(bundle.id()))
                        .filter(bundle -> Versions.includes(need.get("bundle-version"), bundle.version()))
                        .filter(bundle -> bundle.header("Export-Package").contains(need.name()))
                        .flatMap(bundle -> bundle.exports().stream())
                        .anyMatch(offer ->
                                offer.name().equals(need.name()) && Versions.includes(range, offer.versions()));
    }

    /** The required capabilities that are not met, each as its header and its value. */
    private Stream<String> unmetCapabilities(BundleManifest plugin) {
        String environment = "Bundle-RequiredExecutionEnvironment";
        String platform = "Eclipse-PlatformFilter";
        List<ManifestClause> environments = plugin.clauses(environment);
        return Stream.concat(
                mandatory(plugin.clauses("Require-Capability"))
                        .filter(need -> need.get("effective:").matches("(resolve)?") && !isProvided(need))
                        .map(need -> "Require-Capability: " + need.text()),
                Stream.of(
                                !environments.isEmpty() && environments.stream().allMatch(RequirementCheck::isLaterJava)
                                        ? environment
                                        : "",
                                OsgiFilter.matches(plugin.header(platform), WorkbenchPlatform.platform())
                                        ? ""
                                        : platform)
                        .filter(header -> !header.isEmpty())
                        .map(header -> header + ": " + plugin.header(header)));
    }

    private static boolean isLaterJava(ManifestClause environment) {
        Matcher java = JAVA_ENVIRONMENT.matcher(environment.name());
        return java.matches()
                && Integer.parseInt(java.group(1)) > Runtime.version().feature();
    }

    private boolean isProvided(ManifestClause need) {
        return Stream.concat(
                        WorkbenchPlatform.javaCapabilities().stream(),
                        bundles.values().stream().flatMap(bundle -> bundle.clauses("Provide-Capability").stream()))
                .anyMatch(offer -> offer.name().equals(need.name())
                        && OsgiFilter.matches(need.get("filter:"), offer.parameters()));
    }
}
