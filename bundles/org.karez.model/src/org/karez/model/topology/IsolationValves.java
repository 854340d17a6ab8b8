package org.karez.model.topology;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.IsolationValve;
import org.karez.model.KarezFactory;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;

/** The isolation valves of a model. A valve reaches the solver only as the status of its pipe. */
public final class IsolationValves {
    private static final Texts TEXTS = new Texts(IsolationValves.class);
    private static final String PREFIX = "IV";

    /** The condition of a valve. */
    public enum State {
        OPEN,
        CLOSED,
        /** Open, and known not to close. */
        STUCK;

        public String label() {
            return TEXTS.get("state." + name());
        }

        /** By its English name or the start of its label. A blank means open. */
        public static State parse(String typed) {
            return Stream.of(values())
                    .filter(state -> state.name().equalsIgnoreCase(typed)
                            || state.label().regionMatches(true, 0, typed, 0, typed.length()))
                    .findFirst()
                    .orElseThrow(() -> new ProblemException(TopologyFault.NO_SUCH_STATE.error(
                            Names.shortened(typed),
                            String.join(
                                    ", ", Stream.of(values()).map(State::label).toList()))));
        }
    }

    private IsolationValves() {}

    /** A link's valves, from its start node on. Asking makes no list in a pipe that has none. */
    public static List<IsolationValve> on(Link link) {
        return link instanceof Pipe pipe && pipe.eIsSet(Literals.PIPE__ISOLATION_VALVES)
                ? pipe.getIsolationValves().stream()
                        .sorted(Comparator.comparingDouble(IsolationValve::getPosition))
                        .toList()
                : List.of();
    }

    public static List<IsolationValve> in(Network network) {
        return network.getLinks().stream().flatMap(link -> on(link).stream()).toList();
    }

    public static Pipe pipeOf(IsolationValve valve) {
        return (Pipe) valve.eContainer();
    }

    /** A valve that is on no pipe yet. */
    public static IsolationValve create(String id, double position, State state) {
        IsolationValve valve = KarezFactory.eINSTANCE.createIsolationValve();
        valve.setId(id);
        valve.setPosition(position);
        valve.setClosed(state == State.CLOSED);
        valve.setStuck(state == State.STUCK);
        return valve;
    }

    public static State stateOf(IsolationValve valve) {
        return valve.isClosed() && Links.isClosed(pipeOf(valve))
                ? State.CLOSED
                : valve.isStuck() ? State.STUCK : State.OPEN;
    }

    /** Whether a pipe is closed because one of its valves is. */
    public static boolean closeOff(Pipe pipe) {
        return on(pipe).stream().anyMatch(valve -> stateOf(valve) == State.CLOSED);
    }

    /**
     * Replaces a pipe's valves. The pipe closes if one of them is closed, and opens if only a valve had closed it. A
     * refusal is a {@code ProblemException}.
     */
    public static void assign(Pipe pipe, List<IsolationValve> valves) {
        boolean closing = valves.stream().anyMatch(IsolationValve::isClosed);
        if (closing && pipe.getStatus() == PipeStatus.CHECK_VALVE) {
            throw new ProblemException(TopologyFault.VALVE_ON_CHECK_VALVE.error(Names.of(pipe)));
        }
        if (closing || closeOff(pipe)) {
            pipe.setStatus(closing ? PipeStatus.CLOSED : PipeStatus.OPEN);
        }
        Networks.refill(pipe.getIsolationValves(), valves);
    }

    /** Copies of a pipe's valves in their present states, to be changed and then given to {@link #assign}. */
    public static List<IsolationValve> copiesOn(Pipe pipe) {
        return on(pipe).stream()
                .map(valve -> create(valve.getId(), valve.getPosition(), stateOf(valve)))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /**
     * The position of a valve at a distance from a pipe's start node. One beyond the pipe is a {@code
     * ProblemException}.
     */
    public static double positionAt(Pipe pipe, double distance) {
        if (!(distance >= 0 && distance <= pipe.getLength())) {
            throw new ProblemException(TopologyFault.VALVE_OFF_PIPE.error(
                    Numbers.plain(distance), Names.of(pipe), Numbers.plain(pipe.getLength())));
        }
        return distance == 0 ? 0 : distance / pipe.getLength();
    }

    /** How far a valve is from its pipe's start node, in the model's unit of length. */
    public static double distanceOf(IsolationValve valve) {
        double length = pipeOf(valve).getLength();
        return Math.min(Numbers.rounded(valve.getPosition() * length, 10), length);
    }

    /** Gives one ID after another that none of some valves has. */
    public static Supplier<String> freeIds(Collection<IsolationValve> present) {
        Set<String> taken = present.stream().map(IsolationValve::getId).collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> PREFIX + number)
                .filter(id -> !taken.contains(id))
                .iterator()::next;
    }
}
