package org.karez.builder.recipe;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.builder.repair.DoubtKind;
import org.karez.model.AttributeValues;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.problem.ProblemException;

/** A recipe as the named texts that a project keeps. */
public final class StoredRecipe {
    private StoredRecipe() {}

    /**
     * Each file is stored by its full path, and by its path from the project, so that both can be moved together.
     *
     * @param project null if it has not been saved
     */
    public static AttributeValues write(Recipe recipe, Path project) {
        Map<String, String> values = new HashMap<>();
        values.put("flowUnits", recipe.flowUnits == null ? "" : recipe.flowUnits.getName());
        values.put("formula", recipe.formula.getName());
        values.put("sourceEpsg", String.valueOf(recipe.sourceEpsg));
        values.put("epsg", String.valueOf(recipe.epsg));
        values.put("snap", recipe.snap);
        values.put("roughness", recipe.roughness == null ? "" : recipe.roughness.toString());
        values.put("year", String.valueOf(recipe.year));
        values.put("customerPipes", recipe.customerPipes);
        values.put("customerDistance", String.valueOf(recipe.customerDistance));
        values.put("elevation", String.valueOf(recipe.elevation));
        values.put("withinZone", String.valueOf(recipe.withinZone));
        values.put("fixes", recipe.fixes.stream().map(DoubtKind::id).collect(Collectors.joining(" ")));
        for (int i = 0; i < recipe.sources.size(); i++) {
            write(recipe.sources.get(i), i + ".", project, values);
        }
        return AttributeValues.of(values);
    }

    private static void write(LayerSource source, String prefix, Path project, Map<String, String> values) {
        Path file = source.file().toAbsolutePath().normalize();
        values.put(prefix + "role", source.role().name());
        values.put(prefix + "file", file.toString());
        values.put(prefix + "layer", source.layer());
        if (project != null && Objects.equals(project.toAbsolutePath().getRoot(), file.getRoot())) {
            values.put(
                    prefix + "relative",
                    project.toAbsolutePath()
                            .normalize()
                            .getParent()
                            .relativize(file)
                            .toString()
                            .replace(File.separatorChar, '/'));
        }
        for (LayerProperty property : source.role().properties()) {
            Mapping mapping = source.mapping(property);
            String key = prefix + property.name();
            // The mark keeps an empty text apart from one that has not been chosen.
            values.put(key + ".column", mapping.column() == null ? null : "=" + mapping.column());
            values.put(key + ".unit", mapping.unit() == null ? null : "=" + mapping.unit());
            values.put(key + ".default", mapping.fallback());
            values.put(key + ".values", AttributeValues.of(mapping.values()).toString());
            values.put(key + ".proposed", mapping.proposed() ? "true" : null);
        }
    }

    /** A damaged recipe is a {@code ProblemException}. The project may be null. */
    public static Recipe read(AttributeValues stored, Path project) {
        Map<String, String> values = stored.asMap();
        UnaryOperator<String> text = key -> values.getOrDefault(key, "");
        Recipe recipe = new Recipe();
        try {
            recipe.flowUnits = FlowUnits.getByName(text.apply("flowUnits"));
            recipe.formula = HeadLossFormula.valueOf(text.apply("formula"));
            recipe.sourceEpsg = Integer.parseInt(text.apply("sourceEpsg"));
            recipe.epsg = Integer.parseInt(text.apply("epsg"));
            recipe.snap = text.apply("snap");
            recipe.roughness =
                    values.containsKey("roughness") ? RoughnessTable.parse(values.get("roughness"), "") : null;
            recipe.year = Integer.parseInt(text.apply("year"));
            recipe.customerPipes = text.apply("customerPipes");
            recipe.customerDistance = Double.parseDouble(text.apply("customerDistance"));
            recipe.elevation = Double.parseDouble(text.apply("elevation"));
            recipe.withinZone = Boolean.parseBoolean(text.apply("withinZone"));
            Stream.of(text.apply("fixes").split(" ", -1))
                    .filter(id -> !id.isEmpty())
                    .map(DoubtKind::named)
                    .forEach(recipe.fixes::add);
            for (int i = 0; values.containsKey(i + ".role"); i++) {
                String prefix = i + ".";
                recipe.sources.add(source(key -> text.apply(prefix + key), project));
            }
        } catch (IllegalArgumentException e) {
            throw new ProblemException(RecipeFault.DAMAGED.error());
        }
        return recipe;
    }

    private static LayerSource source(UnaryOperator<String> text, Path project) {
        Path stored = Path.of(text.apply("file"));
        String name = text.apply("file").replaceFirst("(?s).*[/\\\\]", "");
        Path file = project == null
                ? stored
                : Stream.of(project.resolveSibling(text.apply("relative")), stored, project.resolveSibling(name))
                        .filter(Files::isRegularFile)
                        .findFirst()
                        .orElse(stored)
                        .normalize();
        LayerSource source = new LayerSource(LayerRole.valueOf(text.apply("role")), file, text.apply("layer"));
        UnaryOperator<String> chosen =
                key -> text.apply(key).isEmpty() ? null : text.apply(key).substring(1);
        for (LayerProperty property : source.role().properties()) {
            String key = property.name();
            source.change(
                    property,
                    old -> new Mapping(
                            chosen.apply(key + ".column"),
                            chosen.apply(key + ".unit"),
                            text.apply(key + ".default"),
                            AttributeValues.parse(text.apply(key + ".values")).asMap(),
                            !text.apply(key + ".proposed").isEmpty()));
        }
        return source;
    }
}
