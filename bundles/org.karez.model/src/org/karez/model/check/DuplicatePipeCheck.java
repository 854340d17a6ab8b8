package org.karez.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** Finds pipes that have the same nodes, the same route and the same sizes. */
public final class DuplicatePipeCheck implements Check {
    private static final int MOST = 200;

    @Override
    public void inspect(Network network, ProblemSink problems) {
        duplicates(network).forEach(problems);
    }

    private static List<Problem> duplicates(Network network) {
        record Likeness(Node from, Node to, List<Point> vertices, double length, double diameter) {}
        Map<Likeness, Pipe> seen = new HashMap<>();
        List<Problem> problems = new ArrayList<>();
        for (Pipe pipe : Networks.only(Pipe.class, network.getLinks())) {
            List<Point> vertices = List.copyOf(pipe.getVertices());
            Pipe twin = seen.get(new Likeness(
                    pipe.getTo(), pipe.getFrom(), vertices.reversed(), pipe.getLength(), pipe.getDiameter()));
            if (twin == null) {
                twin = seen.putIfAbsent(
                        new Likeness(pipe.getFrom(), pipe.getTo(), vertices, pipe.getLength(), pipe.getDiameter()),
                        pipe);
            }
            if (twin != null && pipe.getFrom() != null && pipe.getTo() != null && problems.size() < MOST) {
                problems.add(ModelFault.DUPLICATE_PIPE
                        .warning(Names.of(pipe), twin.getId())
                        .about(pipe));
            }
        }
        return problems;
    }
}
