package org.karez.builder.recipe;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.io.format.Arguments;
import org.karez.io.text.NumberStyle;
import org.karez.model.HeadLossFormula;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** Changes a recipe by settings as they are typed, such as {@code pipes.diameter=DN}. */
public final class RecipeWords {
    private final Recipe recipe;

    public RecipeWords(Recipe recipe) {
        this.recipe = recipe;
    }

    public static HeadLossFormula formula(String typed) {
        return switch (new Arguments(Map.of("headloss", typed))
                .choice("headloss", List.of("H-W", "D-W", "C-M"))
                .orElse("")) {
            case "D-W" -> HeadLossFormula.DARCY_WEISBACH;
            case "C-M" -> HeadLossFormula.CHEZY_MANNING;
            default -> HeadLossFormula.HAZEN_WILLIAMS;
        };
    }

    /** No column unmaps the property. */
    public void field(String typed) {
        String[] sides = sides(typed);
        change(
                sides[0],
                old -> old.withColumn(sides[1])
                        .withUnit(sides[1].equals(old.column()) ? old.unit() : null)
                        .withProposed(false));
    }

    public void unit(String typed) {
        String[] sides = sides(typed);
        change(sides[0], old -> old.withUnit(sides[1]).withProposed(false));
    }

    public void value(String typed) {
        int colon = typed.indexOf(':');
        int equals = typed.lastIndexOf('=');
        if (colon < 0 || equals < colon) {
            throw new ProblemException(RecipeFault.BAD_SETTING.error(Names.shortened(typed)));
        }
        change(
                typed.substring(0, colon),
                old -> old.withValue(typed.substring(colon + 1, equals), typed.substring(equals + 1)));
    }

    /** A plain {@code elevation} is that of all nodes. */
    public void fallback(String typed) {
        String[] sides = sides(typed);
        if (sides[0].equalsIgnoreCase(LayerRole.ELEVATION.id())) {
            recipe.elevation = new NumberStyle("").read(sides[1], 0);
            if (!Double.isFinite(recipe.elevation)) {
                throw new ProblemException(RecipeFault.BAD_NUMBER.error(Names.shortened(sides[1]), sides[0]));
            }
        } else {
            change(sides[0], old -> old.withFallback(sides[1]));
        }
    }

    private static String[] sides(String typed) {
        String[] sides = typed.split("=", 2);
        if (sides.length < 2) {
            throw new ProblemException(RecipeFault.BAD_SETTING.error(Names.shortened(typed)));
        }
        return new String[] {sides[0].strip(), sides[1].strip()};
    }

    /** A layer is named by its role, by its name in its file, or by its file's. */
    private void change(String target, UnaryOperator<Mapping> change) {
        int dot = target.lastIndexOf('.');
        String layer = dot < 0 ? target : target.substring(0, dot);
        List<LayerSource> sources = recipe.sources.stream()
                .filter(source -> Stream.of(
                                source.role().id(),
                                source.layer(),
                                source.file().getFileName().toString().replaceFirst("\\.[^.]*$", ""))
                        .anyMatch(layer::equalsIgnoreCase))
                .toList();
        List<LayerSource> ofRole = sources.stream()
                .filter(source -> source.role().id().equalsIgnoreCase(layer))
                .toList();
        if (sources.isEmpty() || (dot < 0 && !layer.equalsIgnoreCase(LayerRole.ELEVATION.id()))) {
            throw new ProblemException(RecipeFault.NO_SUCH_SOURCE.error(
                    Names.shortened(target),
                    recipe.sources.stream()
                            .map(source -> source.role().id())
                            .distinct()
                            .collect(Collectors.joining(", "))));
        }
        (ofRole.isEmpty() ? sources : ofRole)
                .forEach(source -> source.change(source.role().propertyNamed(target.substring(dot + 1)), change));
    }
}
