package org.karez.builder.log;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import org.karez.io.text.Decimals;
import org.karez.model.AttributeValues;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/** Counts what a build or a repair did, with the names of the things that it was done to. */
public final class BuildLog {
    /** The names that are kept for one step. */
    public static final int MOST_NAMES = 2000;

    static final Texts TEXTS = new Texts(BuildLog.class);

    private final Map<BuildStep, Integer> counts = new EnumMap<>(BuildStep.class);
    private final Map<BuildStep, Set<String>> names = new EnumMap<>(BuildStep.class);
    private final Map<Integer, Integer> featureCounts = new TreeMap<>();
    private final List<String> warnings = new ArrayList<>();

    /** A name that recurs is listed once. */
    public void note(BuildStep step, String name) {
        add(step, 1);
        Set<String> listed = names.computeIfAbsent(step, absent -> new LinkedHashSet<>());
        if (listed.size() < MOST_NAMES) {
            listed.add(Names.printable(name));
        }
    }

    /** Counts what is routine, and needs no list. */
    public void add(BuildStep step, int count) {
        if (count > 0) {
            counts.merge(step, count, Integer::sum);
        }
    }

    public void warn(Problem warning) {
        if (warnings.size() < MOST_NAMES) {
            warnings.add(warning.toString());
        }
    }

    /** Notes the number of features of a recipe's layer, by its place in the recipe. */
    public void read(int layer, int features) {
        featureCounts.put(layer, features);
    }

    public OptionalInt featuresOf(int layer) {
        return featureCounts.containsKey(layer) ? OptionalInt.of(featureCounts.get(layer)) : OptionalInt.empty();
    }

    /** The steps that were taken at least once. */
    public List<BuildStep> steps() {
        return List.copyOf(counts.keySet());
    }

    public int count(BuildStep step) {
        return counts.getOrDefault(step, 0);
    }

    public List<String> names(BuildStep step) {
        return List.copyOf(names.getOrDefault(step, Set.of()));
    }

    /** What the readers of the files and the allocation of customers had to say. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public AttributeValues stored() {
        Map<String, String> values = new HashMap<>();
        counts.forEach((step, count) -> values.put(step.name(), count.toString()));
        names.forEach((step, listed) -> values.put(step.name() + ".names", String.join("\n", listed)));
        featureCounts.forEach((layer, count) -> values.put("read." + layer, count.toString()));
        values.put("warnings", String.join("\n", warnings));
        return AttributeValues.of(values);
    }

    public static BuildLog of(AttributeValues stored) {
        BuildLog log = new BuildLog();
        for (BuildStep step : BuildStep.values()) {
            stored.get(step.name()).ifPresent(count -> log.counts.put(step, (int) Decimals.parse(count)));
            stored.get(step.name() + ".names")
                    .ifPresent(text ->
                            log.names.put(step, new LinkedHashSet<>(text.lines().toList())));
        }
        stored.asMap().forEach((key, count) -> {
            if (key.matches("read\\.\\d{1,6}")) {
                log.read(Integer.parseInt(key.substring("read.".length())), (int) Decimals.parse(count));
            }
        });
        stored.get("warnings")
                .ifPresent(text -> log.warnings.addAll(text.lines().toList()));
        return log;
    }
}
