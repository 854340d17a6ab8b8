package org.karez.builder;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.Recipe;
import org.karez.gis.Crs;
import org.karez.gis.GisLayer;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;

/** Chooses the project's coordinate system, and brings each layer into it. */
final class MapSystem {
    private static final int UTM_NORTH = 32600;
    private static final int UTM_SOUTH = 32700;
    private static final int WEB_MERCATOR = 3857;

    private final Recipe recipe;
    private final BuildLog log;
    private final int epsg;
    private final Box extent;

    MapSystem(Recipe recipe, GisLayer pipes, Network network, BuildLog log) {
        this.recipe = recipe;
        this.log = log;
        int own = recipe.systemOf(pipes);
        if (recipe.epsg != 0 && (own == 0 || Crs.unitsOf(recipe.epsg) == MapUnits.DEGREES)) {
            throw new ProblemException(
                    (own == 0 ? BuildFault.NO_SOURCE_SYSTEM : BuildFault.NOT_PROJECTED).error(recipe.epsg));
        }
        epsg = recipe.epsg != 0
                ? recipe.epsg
                : own == WEB_MERCATOR || (own != 0 && Crs.unitsOf(own) == MapUnits.DEGREES)
                        ? utmZoneOf(pipes, own)
                        : own;
        network.getMap().setEpsg(epsg);
        network.getMap().setUnits(epsg != 0 ? Crs.unitsOf(epsg) : pipes.units());
        if (network.getMap().getUnits() == MapUnits.NONE) {
            network.getMap().setUnits(recipe.units().isMetric() ? MapUnits.METERS : MapUnits.FEET);
            log.note(BuildStep.MAP_UNITS_ASSUMED, recipe.units().symbol(Quantity.LENGTH));
        }
        UnaryOperator<Point> projection = projection(own, epsg, pipes.file());
        extent = pipes.extent()
                .flatMap(
                        box -> Box.around(box.corners().stream().map(projection).toList()))
                .orElse(null);
    }

    int epsg() {
        return epsg;
    }

    private static UnaryOperator<Point> projection(int from, int to, Path file) {
        return Crs.projection(from, to, problem -> new ProblemException(problem.at(Location.of(file))));
    }

    private int utmZoneOf(GisLayer pipes, int own) {
        Point centre = projection(own, Crs.WGS84, pipes.file())
                .apply(pipes.extent().map(Box::centre).orElse(new Point(0, 0)));
        int zone = (centre.y() < 0 ? UTM_SOUTH : UTM_NORTH)
                + Math.clamp((long) Math.floor((centre.x() + 180) / 6) + 1, 1, 60);
        log.note(BuildStep.SYSTEM_CHOSEN, "EPSG:" + zone);
        return zone;
    }

    /** The system of a layer or a raster that names none. */
    int assumedFor(String name, boolean likeDegrees) {
        if (epsg == 0
                || (recipe.sourceEpsg != 0 && (!likeDegrees || Crs.unitsOf(recipe.sourceEpsg) == MapUnits.DEGREES))) {
            return recipe.sourceEpsg;
        }
        log.note(likeDegrees ? BuildStep.DEGREES_ASSUMED : BuildStep.SYSTEM_ASSUMED, name);
        return likeDegrees ? Crs.WGS84 : epsg;
    }

    /** A layer that lies nowhere near the pipes is a {@code ProblemException}, as its system must be wrong. */
    GisLayer project(GisLayer layer) {
        int own = layer.epsg() != 0 ? layer.epsg() : assumedFor(layer.name(), layer.looksLikeDegrees());
        GisLayer projected = own == 0 ? layer : layer.assigned(own).projectedTo(epsg);
        Box box = projected.extent().orElse(extent);
        if (extent != null) {
            double margin = 10 * Math.max(Math.max(extent.width(), extent.height()), 1000);
            if (box.left() > extent.right() + margin
                    || box.right() < extent.left() - margin
                    || box.bottom() > extent.top() + margin
                    || box.top() < extent.bottom() - margin) {
                throw new ProblemException(BuildFault.LAYER_ELSEWHERE
                        .error(Names.shortened(layer.name()), rounded(box.centre()), rounded(extent.centre()))
                        .at(Location.of(layer.file())));
            }
        }
        return projected;
    }

    private static String rounded(Point point) {
        return Numbers.plain(Numbers.rounded(point.x(), 7)) + ", " + Numbers.plain(Numbers.rounded(point.y(), 7));
    }
}
