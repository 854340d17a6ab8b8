package org.karez.builder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.karez.builder.recipe.LayerRole;
import org.karez.gis.Crs;
import org.karez.model.Demands;
import org.karez.model.FlowUnits;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Reservoir;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;

/**
 * A seeded model, and the untidy layers that a utility would have of it: whole streets as one line, gaps and overshoots
 * at the tees, duplicates, valves as points, customers in degrees, and a terrain grid in Web Mercator.
 */
final class UntidyTown {
    private static final int UTM = 32633;
    private static final int MERCATOR = 3857;
    private static final double BLOCK = 120;
    private static final Point ORIGIN = new Point(402_000, 5_530_000);
    private static final List<Integer> SIZES = List.of(80, 100, 150, 200);

    final Network truth = Networks.create();

    private final Random random;
    private final Layers layers;
    private final NewElements maker = new NewElements(truth);
    private final List<String> mains = new ArrayList<>();
    private final List<String> valves = new ArrayList<>();
    private final StringBuilder customers = new StringBuilder("account,lon,lat,USE\n");
    private final UnaryOperator<Point> toDegrees = Crs.projection(UTM, Crs.WGS84, ProblemException::new);
    private final double slope;

    UntidyTown(long seed, Path folder) {
        random = new Random(seed);
        layers = new Layers(folder);
        slope = 0.01 + 0.02 * random.nextDouble();
        truth.getHydraulics().setFlowUnits(FlowUnits.LPS);
        int size = 3 + random.nextInt(4);
        Junction[][] grid = new Junction[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                grid[row][column] = junction(BLOCK * column, BLOCK * row);
            }
        }
        for (int row = 0; row < size; row++) {
            street(List.of(grid[row]), false);
        }
        // The side streets end at the mains, which have no vertex there. Each junction gets at least one.
        for (int row = 1; row < size; row++) {
            for (int column = 0; column < size; column++) {
                if (row % 2 == 1 || row == size - 1 || column == 0 || random.nextBoolean()) {
                    street(List.of(grid[row - 1][column], grid[row][column]), true);
                }
            }
        }
        addSource(grid[0][0]);
        addEstate(grid[size - 1][size - 1]);
    }

    private double ground(Point at) {
        double x = at.x() - ORIGIN.x();
        double y = at.y() - ORIGIN.y();
        return 200 + slope * x - 0.012 * y + 3 * Math.sin(x / 200) * Math.cos(y / 260);
    }

    /** Each junction has customers a few metres from it, so that they are nearest to its own pipes. */
    private Junction junction(double x, double y) {
        Junction junction = bare(new Point(ORIGIN.x() + x, ORIGIN.y() + y));
        for (int i = 0; i < 3; i++) {
            double use = 10 + random.nextInt(40);
            Point at = toDegrees.apply(new Point(
                    ORIGIN.x() + x + random.nextDouble(-15, 15), ORIGIN.y() + y + random.nextDouble(-15, 15)));
            customers.append("A%d,%s,%s,%s%n".formatted(customers.length(), at.x(), at.y(), use));
            Demands.setTotal(junction, Demands.total(junction) + use / 86.4);
        }
        return junction;
    }

    private Junction bare(Point at) {
        Junction junction = (Junction) maker.create(Literals.JUNCTION);
        junction.setPosition(at);
        junction.setElevation(ground(at));
        truth.getNodes().add(junction);
        return junction;
    }

    private void connect(Node from, Node to, int diameter, int roughness) {
        Pipe pipe = (Pipe) maker.create(Literals.PIPE);
        pipe.setFrom(from);
        pipe.setTo(to);
        pipe.setDiameter(diameter);
        pipe.setRoughness(roughness);
        pipe.setLength(from.getPosition().distanceTo(to.getPosition()));
        truth.getLinks().add(pipe);
    }

    private void street(List<? extends Node> nodes, boolean untidy) {
        int diameter = nodes.getFirst() instanceof Reservoir ? 300 : SIZES.get(1 + random.nextInt(SIZES.size() - 1));
        int roughness = 90 + random.nextInt(50);
        IntStream.range(1, nodes.size()).forEach(i -> connect(nodes.get(i - 1), nodes.get(i), diameter, roughness));
        Point from = nodes.getFirst().getPosition();
        Point to = nodes.getLast().getPosition();
        valves.add("Gate valve,|" + from.towards(to, 0.21));
        double length = from.distanceTo(to);
        draw(
                from.towards(to, untidy ? random.nextDouble(-0.2, 0.2) / length : 0),
                to.towards(from, untidy ? random.nextDouble(-0.2, 0.2) / length : 0),
                diameter,
                roughness);
    }

    private void draw(Point from, Point to, int diameter, int roughness) {
        for (int copies = random.nextInt(8) == 0 ? 2 : 1; copies > 0; copies--) {
            mains.add("M%d,DN%d,%d|%s"
                    .formatted(
                            mains.size(),
                            diameter,
                            roughness,
                            random.nextBoolean() ? from + "," + to : to + "," + from));
        }
        if (random.nextInt(10) == 0) {
            mains.add("M%d,DN100,100|%s,%s".formatted(mains.size(), from, from));
        }
    }

    private void addSource(Junction inlet) {
        Reservoir source = (Reservoir) maker.create(Literals.RESERVOIR);
        source.setPosition(new Point(ORIGIN.x() - 200, ORIGIN.y() - 100));
        source.setHead(280);
        truth.getNodes().add(source);
        street(List.of(source, inlet), false);
        layers.with(LayerRole.RESERVOIRS, "name,head", "Works,280|" + source.getPosition());
    }

    /** An estate behind a pressure reducing valve, whose main may be drawn in either direction. */
    private void addEstate(Junction corner) {
        Point from = corner.getPosition();
        Junction end = junction(from.x() - ORIGIN.x() + 300, from.y() - ORIGIN.y() + 100);
        Point site = from.towards(end.getPosition(), 0.5);
        Valve valve = (Valve) maker.create(Literals.VALVE);
        valve.setType(ValveType.PRV);
        valve.setSetting(30);
        valve.setFrom(bare(site));
        valve.setTo(bare(site));
        truth.getLinks().add(valve);
        connect(corner, valve.getFrom(), SIZES.getFirst(), 120);
        connect(valve.getTo(), end, SIZES.getFirst(), 120);
        draw(from, end.getPosition(), SIZES.getFirst(), 120);
        valves.add("PRV,30|" + site);
    }

    private byte[] terrain() {
        Point corner = Crs.projection(UTM, MERCATOR, ProblemException::new)
                .apply(new Point(ORIGIN.x() - 400, ORIGIN.y() - 400));
        UnaryOperator<Point> back = Crs.projection(MERCATOR, UTM, ProblemException::new);
        int cells = 60;
        double cell = 40;
        StringBuilder text = new StringBuilder("ncols %d\nnrows %d\nxllcorner %s\nyllcorner %s\ncellsize %s\n"
                .formatted(cells, cells, corner.x(), corner.y(), cell));
        for (int row = cells - 1; row >= 0; row--) {
            for (int column = 0; column < cells; column++) {
                text.append(ground(back.apply(
                                new Point(corner.x() + (column + 0.5) * cell, corner.y() + (row + 0.5) * cell))))
                        .append(' ');
            }
        }
        return text.toString().getBytes(UTF_8);
    }

    Network build(Path folder) throws IOException {
        Files.writeString(folder.resolve("terrain.prj"), "PROJCS[\"WGS_1984_Web_Mercator_Auxiliary_Sphere\"]");
        Collections.shuffle(mains, random);
        layers.with(LayerRole.PIPES, "asset_id,size,roughness", mains.toArray(String[]::new))
                .with(LayerRole.VALVES, "type,setting", valves.toArray(String[]::new))
                .with(LayerRole.CUSTOMERS, "customers.csv", customers.toString().getBytes(UTF_8))
                .with(LayerRole.ELEVATION, "terrain.asc", terrain());
        layers.recipe.sourceEpsg = UTM;
        layers.words.unit("customers.demand=m3/d");
        return layers.build();
    }
}
