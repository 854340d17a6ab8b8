package org.karez.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerSource;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.recipe.RecipeWords;
import org.karez.builder.recipe.RoughnessTable;
import org.karez.builder.repair.DoubtKind;
import org.karez.gis.Crs;
import org.karez.model.FlowUnits;
import picocli.CommandLine.Option;

/** The options of {@code karez build} that make or change a recipe. */
final class RecipeOptions {
    @Option(names = "--pipes", paramLabel = "FILE", descriptionKey = "build.pipes")
    List<String> pipes = new ArrayList<>();

    @Option(names = "--junctions", paramLabel = "FILE", descriptionKey = "build.junctions")
    List<String> junctions = new ArrayList<>();

    @Option(names = "--valves", paramLabel = "FILE", descriptionKey = "build.valves")
    List<String> valves = new ArrayList<>();

    @Option(names = "--hydrants", paramLabel = "FILE", descriptionKey = "build.hydrants")
    List<String> hydrants = new ArrayList<>();

    @Option(names = "--tanks", paramLabel = "FILE", descriptionKey = "build.tanks")
    List<String> tanks = new ArrayList<>();

    @Option(names = "--reservoirs", paramLabel = "FILE", descriptionKey = "build.reservoirs")
    List<String> reservoirs = new ArrayList<>();

    @Option(names = "--pumps", paramLabel = "FILE", descriptionKey = "build.pumps")
    List<String> pumps = new ArrayList<>();

    @Option(names = "--customers", paramLabel = "FILE", descriptionKey = "build.customers")
    List<String> customers = new ArrayList<>();

    @Option(names = "--zones", paramLabel = "FILE", descriptionKey = "build.zones")
    List<String> zones = new ArrayList<>();

    @Option(names = "--elevation", paramLabel = "RASTER", descriptionKey = "build.elevation")
    List<String> elevation = new ArrayList<>();

    @Option(names = "--snap", paramLabel = "DISTANCE", descriptionKey = "build.snap")
    String snap;

    @Option(names = "--units", paramLabel = "FLOW", descriptionKey = "build.units")
    FlowUnits units;

    @Option(names = "--headloss", paramLabel = "H-W|D-W|C-M", descriptionKey = "build.headloss")
    String formula;

    @Option(names = "--field", paramLabel = "LAYER.PROPERTY=COLUMN", descriptionKey = "build.field")
    List<String> fields = new ArrayList<>();

    @Option(names = "--unit", paramLabel = "LAYER.PROPERTY=UNIT", descriptionKey = "build.unit")
    List<String> columnUnits = new ArrayList<>();

    @Option(names = "--value", paramLabel = "LAYER.PROPERTY:TEXT=VALUE", descriptionKey = "build.value")
    List<String> values = new ArrayList<>();

    @Option(names = "--default", paramLabel = "LAYER.PROPERTY=VALUE", descriptionKey = "build.default")
    List<String> defaults = new ArrayList<>();

    @Option(names = "--roughness", paramLabel = "TABLE.csv", descriptionKey = "build.roughness")
    Path roughness;

    @Option(names = "--from-crs", paramLabel = "EPSG", descriptionKey = "build.fromCrs")
    String fromCrs;

    @Option(names = "--to-crs", paramLabel = "EPSG", descriptionKey = "build.toCrs")
    String toCrs;

    @Option(names = "--service-pipes", paramLabel = "QUERY", descriptionKey = "build.servicePipes")
    String servicePipes;

    @Option(names = "--service-distance", paramLabel = "LENGTH", descriptionKey = "build.serviceDistance")
    Double serviceDistance;

    @Option(names = "--within-zone", descriptionKey = "build.withinZone")
    boolean withinZone;

    @Option(names = "--fix", paramLabel = "KIND", split = ",", descriptionKey = "build.fix")
    List<String> fixes = new ArrayList<>();

    private Map<LayerRole, List<String>> layers() {
        return new EnumMap<>(Map.of(
                LayerRole.PIPES,
                pipes,
                LayerRole.JUNCTIONS,
                junctions,
                LayerRole.VALVES,
                valves,
                LayerRole.HYDRANTS,
                hydrants,
                LayerRole.TANKS,
                tanks,
                LayerRole.RESERVOIRS,
                reservoirs,
                LayerRole.PUMPS,
                pumps,
                LayerRole.CUSTOMERS,
                customers,
                LayerRole.ZONES,
                zones,
                LayerRole.ELEVATION,
                elevation));
    }

    /** Changes only what was given. A file takes the place, and the mappings, of the recipe's file for its role. */
    void applyTo(Recipe recipe) {
        layers().forEach((role, files) -> replace(recipe, role, files));
        RecipeWords words = new RecipeWords(recipe);
        fields.forEach(words::field);
        columnUnits.forEach(words::unit);
        values.forEach(words::value);
        defaults.forEach(words::fallback);
        fixes.stream().map(DoubtKind::named).forEach(recipe.fixes::add);
        recipe.snap = Objects.requireNonNullElse(snap, recipe.snap);
        recipe.flowUnits = units == null ? recipe.flowUnits : units;
        recipe.formula = formula == null ? recipe.formula : RecipeWords.formula(formula);
        recipe.roughness = roughness == null ? recipe.roughness : RoughnessTable.read(roughness);
        recipe.sourceEpsg = fromCrs == null ? recipe.sourceEpsg : Crs.named(fromCrs);
        recipe.epsg = toCrs == null ? recipe.epsg : Crs.named(toCrs);
        recipe.customerPipes = Objects.requireNonNullElse(servicePipes, recipe.customerPipes);
        recipe.customerDistance = Objects.requireNonNullElse(serviceDistance, recipe.customerDistance);
        recipe.withinZone |= withinZone;
    }

    private static void replace(Recipe recipe, LayerRole role, List<String> files) {
        List<LayerSource> present = recipe.sources(role);
        for (int i = 0; i < files.size(); i++) {
            LayerSource given = LayerSource.parse(role, files.get(i));
            if (i < present.size()) {
                present.get(i).moveTo(given.file(), given.layer());
            } else {
                recipe.sources.add(given);
            }
        }
        if (!files.isEmpty() && files.size() < present.size()) {
            recipe.sources.removeAll(present.subList(files.size(), present.size()));
        }
    }
}
