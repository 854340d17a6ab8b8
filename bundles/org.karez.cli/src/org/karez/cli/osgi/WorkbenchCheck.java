package org.karez.cli.osgi;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.karez.extension.Defect;
import org.karez.extension.Dropins;
import org.karez.extension.Extensions;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;

/** Warns of the plug-ins that will fail in the workbench. */
public final class WorkbenchCheck {
    private final Map<String, PluginJar> plugins = new LinkedHashMap<>();
    private final Map<String, BundleManifest> bundles = WorkbenchPlatform.bundles();
    private final Map<String, Problem> refusals = new LinkedHashMap<>();

    private WorkbenchCheck(List<Path> jars) {
        jars.stream().flatMap(jar -> read(jar).stream()).forEach(plugin -> plugins.putIfAbsent(plugin.id(), plugin));
        install();
        resolve();
    }

    /** For the jars that were dropped in. One that the loader has left out is not refused a second time. */
    public static List<Problem> ofDropins() {
        List<Path> jars = Dropins.files();
        return jars.isEmpty()
                ? List.of()
                : of(jars, Extensions.defects().stream().map(Defect::file).collect(Collectors.toSet()));
    }

    static List<Problem> of(List<Path> jars, Set<Path> leftOut) {
        return new WorkbenchCheck(jars).problems(leftOut);
    }

    /** Empty for a file that is not a plug-in, which the loader reports. */
    private static Optional<PluginJar> read(Path jar) {
        try {
            return Optional.of(PluginJar.read(jar))
                    .filter(plugin -> !plugin.id().isEmpty());
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private void install() {
        plugins.forEach((id, plugin) -> {
            Optional<Problem> refusal = bundles.containsKey(id)
                    ? Optional.of(
                            WorkbenchFault.SAME_ID.warning(id, bundles.get(id).version()))
                    : HeaderCheck.refusal(plugin);
            refusal.ifPresentOrElse(problem -> refusals.put(id, problem), () -> bundles.put(id, plugin.manifest()));
        });
    }

    /** A plug-in that fails makes those that need it fail too, so this repeats until no more fail. */
    private void resolve() {
        RequirementCheck requirementCheck = new RequirementCheck(bundles, plugins.keySet());
        int known;
        do {
            known = refusals.size();
            plugins.forEach((id, plugin) -> {
                if (!refusals.containsKey(id)) {
                    requirementCheck.unmet(plugin.manifest()).ifPresent(problem -> {
                        refusals.put(id, problem);
                        bundles.remove(id);
                    });
                }
            });
        } while (refusals.size() > known);
    }

    private List<Problem> problems(Set<Path> leftOut) {
        ClassVisibilityCheck classVisibilityCheck = new ClassVisibilityCheck(bundles, List.copyOf(plugins.values()));
        List<Problem> all = new ArrayList<>();
        plugins.forEach((id, plugin) -> {
            List<Problem> problems = new ArrayList<>();
            if (!refusals.containsKey(id)) {
                problems.addAll(HeaderCheck.flaws(plugin));
                // A fragment sees all that its host does.
                problems.addAll(plugin.manifest().isFragment() ? List.of() : classVisibilityCheck.check(plugin));
            } else if (!leftOut.contains(plugin.file())) {
                problems.add(refusals.get(id));
            }
            problems.forEach(problem -> all.add(problem.at(Location.of(plugin.file()))));
        });
        return all;
    }
}
