package org.karez.builder;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.karez.builder.log.Assumption;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerSource;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.terrain.ElevationGrid;
import org.karez.builder.terrain.Ground;
import org.karez.builder.terrain.Terrain;
import org.karez.builder.terrain.TerrainFault;
import org.karez.gis.GisLayer;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.customer.Customer;
import org.karez.model.customer.Customers;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitNames;
import org.karez.model.units.Units;

/** New elevations from a terrain file, for the junctions and customers of any model. */
public final class ElevationUpdate {
    private final Map<String, Double> junctions = new HashMap<>();
    private final Map<String, Double> customers = new HashMap<>();

    /**
     * Reads the terrain, and leaves the model as it is.
     *
     * @param unit that of the levels; null for the one that the file states, or else the model's
     * @param chosen the junctions to change. Customers change too if these are all of them
     */
    public ElevationUpdate(
            Network network, Path file, String unit, List<Junction> chosen, BuildLog log, DoubleConsumer progress) {
        Terrain terrain = ElevationGrid.open(file).map(Terrain.class::cast).orElseGet(() -> surfaceIn(file));
        String own = Units.of(network).symbol(Quantity.LENGTH);
        String used = unit != null ? unit : terrain.unit().orElse(own);
        if (unit == null && terrain.unit().isEmpty()) {
            log.warn(TerrainFault.UNIT_ASSUMED.warning(own).at(Location.of(file)));
        }
        if (terrain.epsg() == 0 || network.getMap().getEpsg() == 0) {
            log.note(BuildStep.SYSTEM_ASSUMED, file.getFileName().toString());
        }
        Ground ground = new Ground(network.getMap().getEpsg());
        ground.add(
                terrain,
                terrain.epsg(),
                UnitNames.factor(used, own)
                        .orElseThrow(() -> new ProblemException(TerrainFault.BAD_UNIT.error(Names.shortened(used)))));
        List<Customer> served = chosen.size()
                        == Networks.only(Junction.class, network.getNodes()).size()
                ? Customers.of(network)
                : List.of();
        List<String> ids = Stream.concat(
                        chosen.stream().map(Junction::getId), served.stream().map(Customer::id))
                .toList();
        double[] levels = ground.levels(
                Stream.concat(
                                chosen.stream().map(Junction::getPosition),
                                served.stream().map(Customer::position))
                        .toList(),
                ids::get,
                log,
                progress);
        double largestChange = 0;
        for (int i = 0; i < levels.length; i++) {
            if (!Double.isNaN(levels[i])) {
                (i < chosen.size() ? junctions : customers).put(ids.get(i), levels[i]);
                largestChange = Math.max(
                        largestChange,
                        i < chosen.size() ? Math.abs(levels[i] - chosen.get(i).getElevation()) : 0);
            }
        }
        if (junctions.isEmpty()) {
            throw new ProblemException(TerrainFault.COVERS_NOTHING.error().at(Location.of(file)));
        }
        log.add(BuildStep.ELEVATIONS_FROM_TERRAIN, junctions.size() + customers.size());
        log.warn(TerrainFault.LARGEST_CHANGE.warning(Numbers.rounded(largestChange, 4), own));
    }

    private static Terrain surfaceIn(Path file) {
        GisLayer layer = new LayerStore().layerOf(new LayerSource(LayerRole.ELEVATION, file, ""));
        String column = LayerProperty.ELEVATION.columnAmong(layer.columns()).orElse("");
        return Ground.surfaceOf(
                layer,
                feature -> layer.numbers()
                        .read(
                                feature.attributes().getOrDefault(column, "").strip(),
                                feature.place().line()));
    }

    /** Tanks and reservoirs stay as they are, as the ground does not give their levels. */
    public void apply(Network network) {
        for (Junction junction : Networks.only(Junction.class, network.getNodes())) {
            if (junctions.containsKey(junction.getId())) {
                junction.setElevation(junctions.get(junction.getId()));
                Assumption.ELEVATION.clear(junction);
            }
        }
        if (!customers.isEmpty()) {
            Customers.replaceEach(
                    network, each -> each.withElevation(customers.getOrDefault(each.id(), each.elevation())));
        }
    }
}
