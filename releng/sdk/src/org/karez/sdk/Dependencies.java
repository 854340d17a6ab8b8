package org.karez.sdk;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Works out from the manifests what each of Karez's bundles needs on a plain class path. */
final class Dependencies {
    /** SWT's own bundle is empty. Its classes are in a fragment for each system, and all have the same API. */
    private static final Map<String, String> STAND_INS = Map.of("org.eclipse.swt", "org.eclipse.swt.gtk.linux.x86_64");

    private final Map<String, Artifact> byId = new HashMap<>();
    private final Map<String, Artifact> byPackage = new HashMap<>();
    private final Set<String> headless;

    /**
     * Of two bundles with one ID or one package, the first counts.
     *
     * @param headless the IDs of the bundles that the command line has
     */
    Dependencies(List<Artifact> bundles, Set<String> headless) {
        this.headless = headless;
        for (Artifact bundle : bundles) {
            byId.putIfAbsent(bundle.id(), bundle);
            bundle.clauses("Export-Package").forEach(offer -> byPackage.putIfAbsent(offer.name(), bundle));
        }
    }

    /** The bundles of Karez that it names, and the libraries that it names with all that those need. */
    List<Artifact> of(Artifact bundle) {
        Set<Artifact> needed = new LinkedHashSet<>();
        collect(bundle, headless.contains(bundle.id()), needed);
        return needed.stream()
                .map(each -> byId.get(STAND_INS.getOrDefault(each.id(), each.id())))
                .sorted(Comparator.comparing((Artifact each) -> !each.isKarez()).thenComparing(Artifact::id))
                .toList();
    }

    /** A headless bundle takes only what the command line has. An optional need counts only if it is among that. */
    private void collect(Artifact bundle, boolean headlessOnly, Set<Artifact> needed) {
        Stream.concat(
                        providers(bundle, "Require-Bundle", byId, headlessOnly),
                        providers(bundle, "Import-Package", byPackage, headlessOnly))
                .forEach(provider -> {
                    if (needed.add(provider) && !provider.isKarez()) {
                        collect(provider, headlessOnly, needed);
                    }
                });
    }

    private Stream<Artifact> providers(
            Artifact bundle, String header, Map<String, Artifact> index, boolean headlessOnly) {
        return bundle.clauses(header).stream()
                .map(need -> {
                    Artifact provider = index.get(need.name());
                    boolean restricted = headlessOnly || need.isOptional();
                    return provider == null || (restricted && !headless.contains(provider.id())) ? null : provider;
                })
                .filter(Objects::nonNull);
    }
}
