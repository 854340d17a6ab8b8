package org.karez.basemap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.karez.gis.Crs;
import org.karez.gis.GroundLengths;
import org.karez.io.text.Decimals;
import org.karez.model.BaseLayer;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Links;
import org.karez.model.MapUnits;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.SavedArgument;
import org.karez.model.SavedView;
import org.karez.model.customer.Customers;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.Units;

/**
 * A change of a project's coordinates: into another system, or onto the world by control points. Making one is the slow
 * part and changes nothing, so a position that cannot be transformed leaves the project as it was.
 */
public final class Relocation {
    /** The properties of the type Point that are no positions, or that only make sense as the corners of a box. */
    private static final Set<EClass> NO_POSITIONS =
            Set.of(Literals.CURVE, Literals.OBSERVED_SERIES, Literals.NETWORK_MAP);

    /** A map whose lengths are further than this from those on the ground is no fit system for the place. */
    private static final double MOST_DISTORTION = 0.01;

    private final int epsg;
    private final UnaryOperator<Point> forward;
    private final UnaryOperator<Point> backward;
    private final Map<Point, Point> moved = new HashMap<>();
    private final Map<EClass, List<EAttribute>> positions = new HashMap<>();
    private final Map<List<Object>, BackdropWarp> backdrops = new HashMap<>();
    private final Set<Problem> warnings = new LinkedHashSet<>();
    private final Map<LayerSettings, BaseLayers.Summary> layers = new HashMap<>();
    private final int formerSystem;
    private final boolean movesLayers;

    private Relocation(
            Network network,
            int epsg,
            UnaryOperator<Point> forward,
            UnaryOperator<Point> backward,
            boolean movesLayers,
            DoubleConsumer progress) {
        this.epsg = epsg;
        this.forward = forward;
        this.backward = backward;
        this.movesLayers = movesLayers;
        formerSystem = Projections.systemOf(network);

        List<String> scenarios = Scenarios.names(network);
        for (int i = 0; i < scenarios.size(); i++) {
            progress.accept((double) i / scenarios.size());
            move(Scenarios.resolve(network, scenarios.get(i)), false);
        }
        progress.accept(1);
    }

    /** Says which system a project's coordinates are already in, or with zero that it is not known. Nothing moves. */
    public static void assign(Network network, int epsg) {
        if (epsg != 0) {
            placeOf(network, epsg);
        }
        Scenarios.changeAll(network, model -> setSystem(model, epsg));
    }

    private static void setSystem(Network network, int epsg) {
        network.getMap().setEpsg(epsg);
        if (epsg != 0) {
            network.getMap().setUnits(Crs.unitsOf(epsg));
        }
    }

    /**
     * The longitude and the latitude of the middle of a network, if its coordinates are in some system; empty if it has
     * none. Throws a {@code ProblemException} if they cannot be in that system.
     */
    public static Optional<Point> placeOf(Network network, int epsg) {
        return Box.around(network.getNodes().stream()
                        .map(Node::getPosition)
                        .filter(Objects::nonNull)
                        .toList())
                .map(box -> placeOf(box, epsg));
    }

    /** The same for the middle of a box. */
    public static Point placeOf(Box box, int epsg) {
        UnaryOperator<Point> toDegrees = Projections.checked(epsg, Crs.WGS84, Projections.metreIn(epsg));
        for (Point corner : box.corners()) {
            Point degrees = toDegrees.apply(corner);
            if (degrees == null || !Crs.isDegrees(degrees)) {
                throw BaseMapFault.NOT_IN_SYSTEM.of(corner.x(), corner.y(), epsg);
            }
        }
        return Objects.requireNonNullElse(
                toDegrees.apply(box.centre()), toDegrees.apply(box.corners().getFirst()));
    }

    /** Prepares to give everything the coordinates that its place has in another system. */
    public static Relocation reprojecting(Network network, int epsg, DoubleConsumer progress) {
        int from = Projections.systemOf(network);
        if (from == 0) {
            throw BaseMapFault.NO_PROJECT_SYSTEM.of();
        }
        UnaryOperator<Point> projection = Projections.checked(from, epsg, Projections.metreIn(from));
        Relocation relocation = new Relocation(
                network,
                epsg,
                point -> Optional.ofNullable(projection.apply(point))
                        .orElseThrow(() -> BaseMapFault.NOT_IN_SYSTEM.of(point.x(), point.y(), epsg)),
                Projections.between(epsg, from),
                true,
                progress);
        Projections.datumWarning(from, epsg).ifPresent(relocation.warnings::add);
        Box.around(relocation.moved.values())
                .flatMap(box -> distortionAt(box.centre(), epsg))
                .ifPresent(relocation.warnings::add);
        return relocation;
    }

    /** A warning if a projection's lengths are far from true at a position, as they are outside its zone. */
    public static Optional<Problem> distortionAt(Point position, int epsg) {
        MapUnits units = Crs.unitsOf(epsg);
        UnaryOperator<Point> toDegrees = Projections.between(epsg, Crs.WGS84);
        Point here = toDegrees.apply(position);
        Point there = toDegrees.apply(new Point(position.x() + 60, position.y() + 80));
        if (units == MapUnits.DEGREES || here == null || there == null) {
            return Optional.empty();
        }
        double error = Math.abs(100 * (units == MapUnits.FEET ? Units.METRES_PER_FOOT : 1) / here.metresTo(there) - 1);
        return error > MOST_DISTORTION
                ? Optional.of(BaseMapFault.DISTORTED.warning(Math.round(100 * error)))
                : Optional.empty();
    }

    /** Prepares to move the model onto the world. Its layers are that world, and stay where they are. */
    public static Relocation georeferencing(Network network, ControlPointFit fit, int epsg, DoubleConsumer progress) {
        // As a reprojection does, it rounds to about a tenth of a millimetre.
        double grain = 2e-4 * Projections.metreIn(epsg);
        Relocation relocation = new Relocation(
                network,
                epsg,
                point -> fit.transform().apply(point).rounded(grain),
                fit.transform().inverse()::apply,
                false,
                progress);
        Box.around(relocation.moved.values()).filter(box -> epsg != 0).ifPresent(box -> placeOf(box, epsg));
        if (network.getBuildRecord() != null) {
            relocation.warnings.add(BaseMapFault.BUILT_FROM_LAYERS.warning());
        }
        return relocation;
    }

    /** What the user should know of the change. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * Changes the project and all its scenarios.
     *
     * @param measuresPipes whether each pipe gets the length that it then has on the ground
     */
    public void apply(Network network, boolean measuresPipes) {
        Scenarios.changeAll(network, model -> move(model, measuresPipes));
    }

    private Point moved(Point position) {
        return moved.computeIfAbsent(position, forward);
    }

    private void move(Network network, boolean measuresPipes) {
        for (Iterator<EObject> all = network.eAllContents(); all.hasNext(); ) {
            EObject object = all.next();
            positions.computeIfAbsent(object.eClass(), Relocation::positionsOf).stream()
                    .filter(object::eIsSet)
                    .forEach(position -> moveProperty(object, position));
            if (object instanceof SavedArgument argument
                    && "area".equals(argument.getKey())
                    && argument.eContainer() instanceof SavedView view
                    && "map".equals(view.getTypeId())) {
                argument.setText(movedArea(argument.getText()));
            } else if (movesLayers && object instanceof BaseLayer layer) {
                keepInPlace(layer);
            }
        }
        Customers.transform(network, this::moved);
        moveSheet(network.getMap());
        setSystem(network, epsg);
        if (measuresPipes) {
            measurePipes(network);
        }
    }

    /** They come from the metamodel, so that a position that is added to it later moves as well. */
    private static List<EAttribute> positionsOf(EClass kind) {
        return kind.getEAllAttributes().stream()
                .filter(each ->
                        each.getEType().equals(Literals.POINT) && !NO_POSITIONS.contains(each.getEContainingClass()))
                .toList();
    }

    private void moveProperty(EObject object, EAttribute position) {
        if (position.isMany()) {
            List<Object> points = Networks.listOf(object, position);
            Networks.refill(
                    points, points.stream().map(point -> moved((Point) point)).toList());
        } else if (object.eGet(position) instanceof Point point) {
            object.eSet(position, moved(point));
        }
    }

    /** A file that names no system was drawn in the project's, and must go on being read in that one. */
    private void keepInPlace(BaseLayer layer) {
        LayerSettings settings = LayerSettings.of(layer);
        if (!settings.isTiled() && layer.getEpsg() == 0) {
            BaseLayers.Summary summary = layers.computeIfAbsent(settings, each -> BaseLayers.summarise(each, 0));
            if (summary.extent().isEmpty()) {
                warnings.add(BaseMapFault.LAYER_NOT_READ.warning(Names.shortened(settings.name())));
            } else if (summary.epsg() == 0) {
                layer.setEpsg(formerSystem);
            }
        }
    }

    /** The bounds of a moved box. A box may reach far beyond the network, so what cannot be moved of it is left out. */
    private Optional<Box> movedBox(Box box) {
        return Projections.bounds(box, this::moveIfPossible);
    }

    private Point moveIfPossible(Point point) {
        try {
            return forward.apply(point);
        } catch (ProblemException e) {
            return null;
        }
    }

    /** A saved map's area is its left, bottom, right and top. */
    private String movedArea(String text) {
        double[] sides = Stream.of(String.valueOf(text).strip().split("[\\s,]+"))
                .mapToDouble(Decimals::parse)
                .filter(Double::isFinite)
                .toArray();
        return sides.length != 4
                ? text
                : movedBox(new Box(sides[0], sides[1], sides[2], sides[3]))
                        .map(box -> DoubleStream.of(box.left(), box.bottom(), box.right(), box.top())
                                .mapToObj(Numbers::plain)
                                .collect(Collectors.joining(" ")))
                        .orElse("");
    }

    private void moveSheet(NetworkMap map) {
        Optional<Box> own = Box.spanning(map.getBackdropLowerLeft(), map.getBackdropUpperRight());
        if (own.isPresent()) {
            BackdropWarp warp = backdrops.computeIfAbsent(
                    Arrays.asList(map.getBackdropImage(), own.get()),
                    key -> BackdropWarp.of(map.getBackdropImage(), own.get(), forward, backward));
            map.setBackdropImage(warp.bytes());
            map.setBackdropLowerLeft(warp.box().corners().get(0));
            map.setBackdropUpperRight(warp.box().corners().get(2));
            if (!warp.isExact()) {
                warnings.add(BaseMapFault.BACKDROP_NOT_TURNED.warning());
            }
        } else if (map.getBackdropImage() != null || map.getBackdropFile() != null) {
            warnings.add(BaseMapFault.BACKDROP_NOT_TURNED.warning());
        }
        Optional<Box> before = Box.spanning(map.getLowerLeft(), map.getUpperRight());
        Optional<Box> sheet = before.flatMap(this::movedBox);
        Point offset = map.getBackdropOffset();
        if (offset != null && sheet.isPresent()) {
            map.setBackdropOffset(new Point(
                    offset.x() * sheet.get().width() / before.get().width(),
                    offset.y() * sheet.get().height() / before.get().height()));
        }
        map.setLowerLeft(sheet.map(box -> box.corners().get(0)).orElse(null));
        map.setUpperRight(sheet.map(box -> box.corners().get(2)).orElse(null));
    }

    private void measurePipes(Network network) {
        GroundLengths lengths = new GroundLengths(network);
        int kept = 0;
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            double length = lengths.of(Links.path(pipe));
            if (length > 0) {
                pipe.setLength(Numbers.rounded(length, 7));
            } else {
                kept++;
            }
        }
        if (kept > 0) {
            warnings.add(BaseMapFault.LENGTHS_KEPT.warning(kept));
        }
    }
}
