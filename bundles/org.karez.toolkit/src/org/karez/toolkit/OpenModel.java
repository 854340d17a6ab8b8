package org.karez.toolkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.io.inp.OriginalTexts;
import org.karez.io.text.Encoding;
import org.karez.model.Curve;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.Valve;
import org.karez.model.problem.Problem;
import org.karez.simulation.IncrementalCompiler;

/** A model with EPANET's indexes: junctions come before tanks and reservoirs, and all else is in its own order. */
final class OpenModel {
    final Network network;
    final String name;
    final IndexedElements<Junction> junctions;
    final IndexedElements<Node> storages;
    final IndexedElements<Link> links;
    final IndexedElements<Pattern> patterns;
    final IndexedElements<Curve> curves;
    final ControlList controls;
    final SolverState solverState = new SolverState();
    final LinkStates linkStates = new LinkStates(this);
    /** Curves' comments as they were read or set. The model keeps a prefix such as "PUMP:" as the curve's type. */
    final Map<Curve, String> curveComments;
    /** The curves of valves that were PCVs, for when they become PCVs again. */
    final Map<Valve, Curve> formerValveCurves = new HashMap<>();
    /** The pressure limits of a demand-driven analysis, if a file could not hold them; else null. */
    DemandCalls.DemandLaw unusedDemandLaw;
    /** The title that was last set, with the blank lines that the model leaves out; null if none was. */
    ProjectCalls.Title title;

    private final IncrementalCompiler watch;

    /** {@code sound} says that the model has just been validated without errors. */
    OpenModel(Network network, String name, boolean sound) {
        this.network = network;
        this.name = name;
        junctions = new IndexedElements<>(Networks.only(Junction.class, network.getNodes()), ErrorCode.NODE);
        storages = new IndexedElements<>(
                network.getNodes().stream()
                        .filter(node -> !(node instanceof Junction))
                        .toList(),
                ErrorCode.NODE);
        links = new IndexedElements<>(network.getLinks(), ErrorCode.LINK);
        patterns = new IndexedElements<>(network.getPatterns(), ErrorCode.PATTERN);
        curves = new IndexedElements<>(network.getCurves(), ErrorCode.CURVE);
        controls = new ControlList(network);
        curveComments = OriginalTexts.curveComments(network);
        for (Junction junction : junctions.all()) {
            // In EPANET every junction begins with a category of demand.
            if (junction.getDemands().isEmpty()) {
                junction.getDemands().add(eINSTANCE.createDemand());
            }
        }
        watch = new IncrementalCompiler(network, sound);
    }

    IncrementalCompiler watch() {
        return watch;
    }

    /** The errors that keep the model from running. */
    List<Problem> errors() {
        return watch.errors().stream().filter(error -> !onlyInFiles(error)).toList();
    }

    /**
     * Whether EPANET refuses something in a file, but runs it if calls bring it about: a number such as a multiplier of
     * zero, a range of pressures that a change of units has narrowed, or a control on a pipe that became a check valve.
     */
    static boolean onlyInFiles(Problem error) {
        return error.code() == ErrorCode.NUMBER
                || error.code() == ErrorCode.PRESSURE_LIMITS
                || (error.code() == ErrorCode.UNCONTROLLABLE
                        && error.subject() instanceof LinkAction action
                        && action.getLink() instanceof Pipe);
    }

    int nodeCount() {
        return junctions.size() + storages.size();
    }

    Node node(int index) {
        return index > junctions.size() ? storages.at(index - junctions.size()) : junctions.at(index);
    }

    /** The node with an ID, or null. */
    Node findNode(String id) {
        Node junction = junctions.find(id);
        return junction == null ? storages.find(id) : junction;
    }

    Node node(String id) {
        Node node = findNode(id);
        ErrorCode.require(node != null, ErrorCode.NODE);
        return node;
    }

    /** The index of a node or a link; zero for null. */
    int indexOf(Element element) {
        return switch (element) {
            case null -> 0;
            case Junction junction -> junctions.indexOf(junction);
            case Node node -> junctions.size() + storages.indexOf(node);
            default -> links.indexOf((Link) element);
        };
    }

    Charset charset() {
        Encoding encoding = OriginalTexts.encodingOf(network);
        return encoding.isWide() ? UTF_8 : encoding.charset();
    }

    /** Refuses an ID that EPANET could not hold, or that another element has. */
    void requireFree(String id, Element holder) {
        ErrorCode.require(holder == null, ErrorCode.DUPLICATE_ID);
        ErrorCode.require(
                id != null
                        && !id.isEmpty()
                        && id.charAt(0) != '"'
                        && id.getBytes(charset()).length <= EN.MAXID
                        && id.chars().noneMatch(each -> each <= ' ' || each == ';'),
                ErrorCode.ID);
    }
}
