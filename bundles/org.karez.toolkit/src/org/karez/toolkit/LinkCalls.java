package org.karez.toolkit;

import java.util.stream.Stream;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.Pump;
import org.karez.model.fitting.Components;
import org.karez.model.geometry.Point;
import org.karez.model.geometry.PumpEquation;

/** Links, indexed in the order of their file and then in the order in which they were added. */
public final class LinkCalls {
    /** The indexes of a link's nodes. */
    public record Ends(int from, int to) {}

    private final Session session;

    LinkCalls(Session session) {
        this.session = session;
    }

    /** Adds a link of one of the link types of {@link EN} between the nodes with two IDs, and returns its index. */
    public int addLink(String id, int type, String from, String to) {
        OpenModel model = session.idleModel();
        model.requireFree(id, model.links.find(id));
        Link link = LinkKinds.create(model.network, type);
        link.setId(id);
        LinkKinds.requireFit(model, null, type, model.node(from), model.node(to));
        link.setFrom(model.node(from));
        link.setTo(model.node(to));
        return add(model, link);
    }

    private static int add(OpenModel model, Link link) {
        model.links.add(link);
        model.network.getLinks().add(link);
        model.solverState.forget();
        return model.links.size();
    }

    /** Deletes a link. With {@link EN#UNCONDITIONAL}, all controls and rules that name it are deleted too. */
    public void deleteLink(int index, int action) {
        OpenModel model = session.idleModel();
        ElementRemoval.remove(model, model.links.at(index), action);
    }

    public int getLinkIndex(String id) {
        return session.model().links.indexOf(session.model.links.named(id));
    }

    public String getLinkId(int index) {
        return at(index).getId();
    }

    public void setLinkId(int index, String id) {
        Link link = at(index);
        session.model.requireFree(id, session.model.links.find(id));
        session.model.links.rename(link, id);
    }

    public int getLinkType(int index) {
        return LinkKinds.of(at(index));
    }

    /**
     * Returns the link's new index. A pipe that only gains or loses a check valve keeps its index, its controls and
     * its rules. Any other link is deleted as by {@link #deleteLink} and added again with default values; it keeps its
     * comment, tag, vertices and components.
     */
    public int setLinkType(int index, int type, int action) {
        OpenModel model = session.idleModel();
        Link link = at(index);
        Link other = LinkKinds.create(model.network, type);
        ErrorCode.require(action == EN.UNCONDITIONAL || action == EN.CONDITIONAL, ErrorCode.PARAMETER);
        if (LinkKinds.of(link) == type) {
            return index;
        }
        ErrorCode.require(
                action == EN.UNCONDITIONAL
                        || ElementRemoval.controlsOn(model, link).isEmpty(),
                ErrorCode.IN_CONTROL);
        if (link instanceof Pipe pipe && other instanceof Pipe wanted) {
            pipe.setStatus(wanted.getStatus());
            model.solverState.forget();
            return index;
        }
        LinkKinds.requireFit(model, link, type, link.getFrom(), link.getTo());
        Literals.LINK.getEAllStructuralFeatures().forEach(feature -> other.eSet(feature, link.eGet(feature)));
        Stream.concat(Components.in(model.network).stream(), Components.on(other).stream())
                .flatMap(component -> component.getValues().stream())
                .filter(value -> link.equals(value.getElement()))
                .forEach(value -> value.setElement(other));
        ElementRemoval.remove(model, link, action);
        return add(model, other);
    }

    public Ends getLinkNodes(int index) {
        Link link = at(index);
        return new Ends(session.model.indexOf(link.getFrom()), session.model.indexOf(link.getTo()));
    }

    public void setLinkNodes(int index, int from, int to) {
        OpenModel model = session.idleModel();
        Link link = at(index);
        LinkKinds.requireFit(model, link, LinkKinds.of(link), model.node(from), model.node(to));
        link.setFrom(model.node(from));
        link.setTo(model.node(to));
        model.solverState.forget();
    }

    /** The value of one of the link properties of {@link EN}. A result is zero until it has been computed. */
    public double getLinkValue(int index, int property) {
        return LinkGetters.get(session.model(), index, property);
    }

    /** The values of a property for all links, in the order of their indexes. */
    public double[] getLinkValues(int property) {
        OpenModel model = session.model();
        double[] values = new double[model.links.size()];
        for (int link = 0; link < values.length; link++) {
            values[link] = LinkGetters.get(model, link + 1, property);
        }
        return values;
    }

    /** {@link EN#STATUS} and {@link EN#SETTING} act on the present run; their {@code INIT} forms on later runs too. */
    public void setLinkValue(int index, int property, double value) {
        LinkSetters.set(session, index, property, value);
    }

    /** Sets a pipe's length, diameter, roughness and minor loss. It has no effect on another kind of link. */
    public void setPipeData(int index, double length, double diameter, double roughness, double minorLoss) {
        if (at(index) instanceof Pipe pipe) {
            ErrorCode.requireFinite(ErrorCode.LINK_VALUE, length, diameter, roughness, minorLoss);
            ErrorCode.require(length > 0 && diameter > 0 && roughness > 0 && minorLoss >= 0, ErrorCode.LINK_VALUE);
            pipe.setLength(length);
            pipe.setDiameter(diameter);
            pipe.setRoughness(roughness);
            pipe.setMinorLoss(minorLoss);
        }
    }

    public int getVertexCount(int index) {
        return at(index).getVertices().size();
    }

    public Coordinates getVertex(int index, int vertex) {
        Point point = ErrorCode.item(at(index).getVertices(), vertex, ErrorCode.VERTEX);
        return new Coordinates(point.x(), point.y());
    }

    public void setVertex(int index, int vertex, double x, double y) {
        ErrorCode.item(at(index).getVertices(), vertex, ErrorCode.VERTEX);
        ErrorCode.requireFinite(ErrorCode.NUMBER, x, y);
        at(index).getVertices().set(vertex - 1, new Point(x, y));
    }

    public void setVertices(int index, double[] x, double[] y) {
        Networks.refill(at(index).getVertices(), CurveCalls.points(x, y));
    }

    /** One of the pump types of {@link EN}. */
    public int getPumpType(int index) {
        Pump pump = pump(index);
        if (pump.getHeadCurve() == null) {
            return pump.getPower() > 0 ? EN.CONST_HP : EN.NOCURVE;
        }
        return PumpEquation.describes(pump.getHeadCurve().getPoints()) ? EN.POWER_FUNC : EN.CUSTOM;
    }

    public int getHeadCurveIndex(int index) {
        return session.model().curves.indexOf(pump(index).getHeadCurve());
    }

    /** Sets a pump's head curve. It has no effect on another kind of link. */
    public void setHeadCurveIndex(int index, int curve) {
        LinkSetters.set(session, index, EN.PUMP_HCURVE, curve);
    }

    private Pump pump(int index) {
        ErrorCode.require(at(index) instanceof Pump, ErrorCode.NOT_A_PUMP);
        return (Pump) at(index);
    }

    private Link at(int index) {
        return session.model().links.at(index);
    }
}
