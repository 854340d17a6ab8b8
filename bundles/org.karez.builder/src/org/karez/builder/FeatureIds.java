package org.karez.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.karez.builder.log.BuildIds;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerValues;
import org.karez.gis.Feature;
import org.karez.model.Element;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.ProjectSetting;

/** Gives elements the IDs of their features, as far as those are unique and EPANET allows them. */
final class FeatureIds {
    private static final int LONGEST = 31;
    private static final int LONGEST_WITH_NUMBER = 26;

    private final NewElements maker;
    private final BuildLog log;
    private final Map<EReference, Set<String>> ofEarlierLayers = new HashMap<>();

    FeatureIds(NewElements maker, BuildLog log) {
        this.maker = maker;
        this.log = log;
    }

    static String allowed(String id) {
        return cut(id.replaceAll("[\\s;\"\\p{Cc}]|^\\[", "_"), LONGEST);
    }

    private static String cut(String text, int bytes) {
        String kept = text.substring(0, Math.min(text.length(), 2 * bytes));
        while (kept.getBytes(UTF_8).length > bytes) {
            kept = kept.substring(0, kept.offsetByCodePoints(kept.length(), -1));
        }
        return kept;
    }

    /**
     * Makes an element with an ID for each feature of a layer. Where layers count from the same numbers, the later one
     * gets the prefix of its kind.
     */
    <T extends Element> Map<T, Feature> create(LayerValues values, List<Feature> features, EClass kind, Class<T> type) {
        List<String> given = features.stream()
                .map(feature -> values.raw(feature.attributes(), LayerProperty.ID))
                .toList();
        Set<String> earlier = ofEarlierLayers.computeIfAbsent(Networks.familyOf(kind), absent -> new HashSet<>());
        String prefix = given.stream().anyMatch(earlier::contains)
                ? ProjectSetting.valueOf(kind.getName().toUpperCase(Locale.ROOT) + "_PREFIX")
                        .standard()
                : "";
        List<String> wanted = given.stream()
                .map(id -> id.isEmpty() ? "" : allowed(id.matches("\\d+") ? prefix + id : id))
                .toList();
        List<Boolean> free = wanted.stream()
                .map(id -> !id.isEmpty() && maker.reserve(kind, id))
                .toList();
        Map<String, Integer> repeats = new HashMap<>();
        Map<T, Feature> elements = new LinkedHashMap<>();
        for (int i = 0; i < features.size(); i++) {
            T element = type.cast(maker.blank(kind));
            element.setId(
                    free.get(i)
                            ? wanted.get(i)
                            : wanted.get(i).isEmpty() ? maker.nextId(kind) : numbered(kind, wanted.get(i), repeats));
            if (!given.get(i).isEmpty()) {
                BuildIds.setFeature(element, values.source().role().id() + ":" + given.get(i));
                earlier.add(element.getId());
                if (!element.getId().equals(given.get(i)) && !features.get(i).isPart()) {
                    log.note(BuildStep.IDS_CHANGED, values.nameOf(features.get(i)) + " \u2192 " + element.getId());
                }
            }
            elements.put(element, features.get(i));
        }
        return elements;
    }

    /** The ID itself if it is free, or else with a number. */
    String claim(EClass kind, String id) {
        return maker.reserve(kind, allowed(id)) ? allowed(id) : numbered(kind, allowed(id), new HashMap<>());
    }

    private String numbered(EClass kind, String id, Map<String, Integer> repeats) {
        String numbered;
        do {
            numbered = cut(id, LONGEST_WITH_NUMBER) + "_" + (repeats.merge(id, 1, Integer::sum) + 1);
        } while (!maker.reserve(kind, numbered));
        return numbered;
    }
}
