package org.karez.editing.edit;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.editing.Draft;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Links;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.model.topology.PipeCut;

/** Cuts a pipe in two at a new node, such that flows and heads stay as they were. */
public final class PipeSplit {
    private PipeSplit() {}

    /** Splits a pipe at a point on one segment of its path, counted from zero. Returns the new node. */
    public static Node split(Draft draft, Pipe pipe, int segment, Point at, EClass kind) {
        PipeCut cut = PipeCut.at(pipe, segment, at, draft.network());

        Node node = (Node) draft.create(kind);
        node.setPosition(at);
        node.setInitialQuality(
                cut.between(pipe.getFrom().getInitialQuality(), pipe.getTo().getInitialQuality()));
        if (node instanceof Junction junction) {
            junction.setElevation(cut.elevationOn(pipe));
        }
        String secondId = draft.newElements().nextId(Literals.PIPE);
        draft.reshape(DrawingEdits.TEXTS.get("split"), List.of(pipe), edited -> {
            for (Pipe own : edited.counterparts(Pipe.class, List.of(pipe))) {
                Node middle = edited.equals(draft) ? node : EcoreUtil.copy(node);
                edited.network().getNodes().add(middle);
                cut.apply(own, middle, secondId);
            }
        });
        return node;
    }

    /** Splits a pipe that is on the map half-way along. */
    public static Node halve(Draft draft, Pipe pipe) {
        List<Point> path = Links.path(pipe);
        double left = IntStream.range(1, path.size())
                        .mapToDouble(i -> path.get(i - 1).distanceTo(path.get(i)))
                        .sum()
                / 2;
        int segment = 0;
        while (segment < path.size() - 2 && left > path.get(segment).distanceTo(path.get(segment + 1))) {
            left -= path.get(segment).distanceTo(path.get(segment + 1));
            segment++;
        }
        double length = path.get(segment).distanceTo(path.get(segment + 1));
        Point at = path.get(segment).towards(path.get(segment + 1), length > 0 ? left / length : 0);
        return split(draft, pipe, segment, at, Literals.JUNCTION);
    }

    /** Moves a node of the model to a point of a pipe, and connects it by splitting the pipe there. */
    public static void connect(Draft draft, Node node, Pipe pipe, int segment, Point at) {
        PipeCut cut = PipeCut.at(pipe, segment, at, draft.network());
        String secondId = draft.newElements().nextId(Literals.PIPE);
        draft.reshape(DrawingEdits.TEXTS.get("connect"), List.of(pipe, node), edited -> {
            for (Node own : edited.counterparts(Node.class, List.of(node))) {
                own.setPosition(at);
                edited.counterparts(Pipe.class, List.of(pipe)).forEach(main -> cut.apply(main, own, secondId));
            }
        });
    }
}
