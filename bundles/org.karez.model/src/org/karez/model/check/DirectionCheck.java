package org.karez.model.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** Water can pass through each junction, and pumps are switched the right way round for the tanks that they fill. */
public final class DirectionCheck implements Check {
    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    public void inspect(Network network, ProblemSink problems) {
        inspectJunctions(network, problems);
        inspectPumpControls(network, problems);
    }

    private static boolean isOneWay(Link link) {
        return switch (link) {
            case Pipe pipe -> pipe.getStatus() == PipeStatus.CHECK_VALVE;
            case Valve valve ->
                (valve.getType() == ValveType.PRV || valve.getType() == ValveType.PSV)
                        && valve.getStatus() == LinkState.ACTIVE;
            default -> true;
        };
    }

    /** Links in series that face each other, or face away from each other, with no demand between them. */
    private static void inspectJunctions(Network network, Consumer<Problem> problems) {
        Map<Node, List<Link>> oneWay = new LinkedHashMap<>();
        for (Link link : network.getLinks()) {
            if (isOneWay(link)) {
                Stream.of(link.getFrom(), link.getTo())
                        .filter(Junction.class::isInstance)
                        .forEach(end -> oneWay.computeIfAbsent(end, absent -> new ArrayList<>())
                                .add(link));
            }
        }
        oneWay.entrySet()
                .removeIf(each -> each.getValue().size() < 2
                        || each.getValue().stream()
                                        .map(link -> each.getKey().equals(link.getTo()))
                                        .distinct()
                                        .count()
                                > 1);
        for (Link link : oneWay.isEmpty() ? List.<Link>of() : network.getLinks()) {
            if (!isOneWay(link)) {
                oneWay.remove(link.getFrom());
                oneWay.remove(link.getTo());
            }
        }
        oneWay.forEach((node, links) -> {
            if (Demands.total((Junction) node) == 0 && ((Junction) node).getEmitterCoefficient() == 0) {
                problems.accept(ModelFault.LINKS_OPPOSED
                        .warning(
                                Names.of(node),
                                Names.listed(links.stream().map(Names::of).toList()))
                        .about(links.getFirst()));
            }
        });
    }

    private static void inspectPumpControls(Network network, Consumer<Problem> problems) {
        Map<List<Object>, LevelControl> seen = new HashMap<>();
        for (LevelControl control : Networks.only(LevelControl.class, network.getControls())) {
            // It starts the pump at a high level, or stops it at a low one.
            if (control.isEnabled()
                    && control.getAction().getLink() instanceof Pump pump
                    && control.getNode() instanceof Tank tank
                    && control.isAbove() != ControlEffectCheck.closes(control.getAction())
                    && seen.putIfAbsent(List.of(pump, tank, control.isAbove()), control) == null
                    && seen.containsKey(List.of(pump, tank, !control.isAbove()))
                    && !worksAgainstAnother(control, network)
                    && fills(pump, tank, network)) {
                problems.accept(ModelFault.PUMP_CONTROLS_SWAPPED
                        .warning(Names.of(pump), Names.of(tank))
                        .about(control));
            }
        }
    }

    /** Whether a control of another link watches the same node. One pump may take over when a tank stops another. */
    private static boolean worksAgainstAnother(LevelControl control, Network network) {
        return Networks.only(LevelControl.class, network.getControls()).stream()
                .anyMatch(other -> control.getNode().equals(other.getNode())
                        && !control.getAction()
                                .getLink()
                                .equals(other.getAction().getLink()));
    }

    /** Whether pipes join a tank to a pump's discharge side, and not to its suction side. */
    private static boolean fills(Pump pump, Tank tank, Network network) {
        Map<Node, List<Node>> neighbours = new HashMap<>();
        for (Link link : network.getLinks()) {
            if (!(link instanceof Pump)) {
                neighbours
                        .computeIfAbsent(link.getFrom(), absent -> new ArrayList<>())
                        .add(link.getTo());
                neighbours
                        .computeIfAbsent(link.getTo(), absent -> new ArrayList<>())
                        .add(link.getFrom());
            }
        }
        Set<Node> zone = new HashSet<>(Set.of(tank));
        for (List<Node> open = new ArrayList<>(zone); !open.isEmpty(); ) {
            neighbours.getOrDefault(open.removeLast(), List.of()).stream()
                    .filter(zone::add)
                    .forEach(open::add);
        }
        return zone.contains(pump.getTo()) && !zone.contains(pump.getFrom());
    }
}
