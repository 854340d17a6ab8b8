package org.karez.toolkit;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.List;
import org.karez.model.Curve;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Tank;
import org.karez.model.geometry.Point;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;

/** Nodes. Junctions have the first indexes, so adding one moves those of all tanks and reservoirs. */
public final class NodeCalls {
    private final Session session;

    NodeCalls(Session session) {
        this.session = session;
    }

    /** Adds an {@link EN#JUNCTION}, {@link EN#RESERVOIR} or {@link EN#TANK} with no values, and returns its index. */
    public int addNode(String id, int type) {
        OpenModel model = session.idleModel();
        model.requireFree(id, model.findNode(id));
        Node node = (Node) eINSTANCE.create(ErrorCode.choice(
                List.of(Literals.JUNCTION, Literals.RESERVOIR, Literals.TANK), type, ErrorCode.PARAMETER));
        node.setId(id);
        if (node instanceof Junction junction) {
            junction.getDemands().add(eINSTANCE.createDemand());
            model.junctions.add(junction);
        } else {
            model.storages.add(node);
        }
        if (node instanceof Tank tank) {
            // As in EPANET, a new tank has an area of one square foot, so that it is not a reservoir, and no reaction.
            tank.setDiameter(Math.sqrt(4 / Math.PI) * Units.of(model.network).scale(Quantity.LENGTH));
            tank.setBulkCoefficient(0);
        }
        model.network.getNodes().add(node);
        model.solverState.forget();
        return model.indexOf(node);
    }

    /**
     * Deletes a node. With {@link EN#UNCONDITIONAL}, so are its links and all controls and rules that name them or it.
     */
    public void deleteNode(int index, int action) {
        OpenModel model = session.idleModel();
        ElementRemoval.remove(model, model.node(index), action);
    }

    public int getNodeIndex(String id) {
        return session.model().indexOf(session.model.node(id));
    }

    public String getNodeId(int index) {
        return session.model().node(index).getId();
    }

    public void setNodeId(int index, String id) {
        OpenModel model = session.model();
        Node node = model.node(index);
        model.requireFree(id, model.findNode(id));
        if (node instanceof Junction junction) {
            model.junctions.rename(junction, id);
        } else {
            model.storages.rename(node, id);
        }
    }

    /** A tank with no diameter counts as a reservoir. */
    public int getNodeType(int index) {
        Node node = session.model().node(index);
        return node instanceof Junction
                ? EN.JUNCTION
                : node instanceof Tank tank && tank.getDiameter() > 0 ? EN.TANK : EN.RESERVOIR;
    }

    /** The value of one of the node properties of {@link EN}. A result is zero until it has been computed. */
    public double getNodeValue(int index, int property) {
        return NodeValues.get(session.model(), index, property);
    }

    /** The values of a property for all nodes, in the order of their indexes. */
    public double[] getNodeValues(int property) {
        OpenModel model = session.model();
        double[] values = new double[model.nodeCount()];
        for (int node = 0; node < values.length; node++) {
            values[node] = NodeValues.get(model, node + 1, property);
        }
        return values;
    }

    /** In a run, {@link EN#TANKLEVEL} sets the present level as well as the initial one. */
    public void setNodeValue(int index, int property, double value) {
        NodeValues.set(session.model(), index, property, value);
        if (property == EN.TANKLEVEL && session.solverState().hydraulicsOpen) {
            session.upToDateRun().resetLevel(index - 1);
        }
    }

    /** Sets a junction's elevation and its first demand. The pattern's ID may be empty. */
    public void setJuncData(int index, double elevation, double demand, String patternId) {
        OpenModel model = session.model();
        Junction junction = model.junctions.at(index);
        Pattern pattern = model.patterns.optional(patternId);
        ErrorCode.requireFinite(ErrorCode.NODE_VALUE, elevation, demand);
        junction.setElevation(elevation);
        if (junction.getDemands().isEmpty()) {
            junction.getDemands().add(eINSTANCE.createDemand());
        }
        junction.getDemands().getFirst().setBaseFlow(demand);
        junction.getDemands().getFirst().setPattern(pattern);
    }

    /** Sets all of a tank's dimensions at once. The curve's ID may be empty. */
    public void setTankData(
            int index,
            double elevation,
            double initialLevel,
            double minimumLevel,
            double maximumLevel,
            double diameter,
            double minimumVolume,
            String curveId) {
        OpenModel model = session.model();
        if (index < 1 || index > model.nodeCount() || !(model.node(index) instanceof Tank tank)) {
            throw new ToolkitException(ErrorCode.NOT_A_TANK);
        }
        ErrorCode.requireFinite(
                ErrorCode.NODE_VALUE, elevation, initialLevel, minimumLevel, maximumLevel, diameter, minimumVolume);
        ErrorCode.require(initialLevel >= 0 && minimumLevel >= 0 && maximumLevel >= 0, ErrorCode.NODE_VALUE);
        ErrorCode.require(minimumLevel <= initialLevel && initialLevel <= maximumLevel, ErrorCode.TANK_LEVELS);
        ErrorCode.require(diameter >= 0 && minimumVolume >= 0, ErrorCode.NODE_VALUE);
        Curve curve = model.curves.optional(curveId);
        TankValues.requireWithin(curve, minimumLevel, maximumLevel);
        tank.setElevation(elevation);
        tank.setInitialLevel(initialLevel);
        tank.setMinimumLevel(minimumLevel);
        tank.setMaximumLevel(maximumLevel);
        tank.setDiameter(diameter);
        tank.setMinimumVolume(minimumVolume);
        TankValues.shape(tank, curve);
    }

    public Coordinates getCoord(int index) {
        Point position = session.model().node(index).getPosition();
        ErrorCode.require(position != null, ErrorCode.COORDINATES);
        return new Coordinates(position.x(), position.y());
    }

    public void setCoord(int index, double x, double y) {
        Node node = session.model().node(index);
        ErrorCode.requireFinite(ErrorCode.NUMBER, x, y);
        node.setPosition(new Point(x, y));
    }
}
