package org.karez.editing.edit;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.karez.editing.Draft;
import org.karez.model.IsolationValve;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.topology.IsolationValves;

/** Adds, removes and moves isolation valves. */
public final class ValveEdits {
    private ValveEdits() {}

    /** Adds an open valve at a position from 0 to 1 along a pipe. */
    public static void add(Draft draft, Pipe pipe, double position) {
        draft.edit(
                DrawingEdits.TEXTS.get("addValves"),
                () -> pipe.getIsolationValves()
                        .add(IsolationValves.create(
                                freeIds(draft.network()).get(), position, IsolationValves.State.OPEN)));
    }

    /** Adds a valve at each end of some pipes that has none yet. */
    public static void addAtEnds(Draft draft, List<Pipe> pipes) {
        Supplier<String> ids = freeIds(draft.network());
        draft.edit(DrawingEdits.TEXTS.get("addValves"), () -> {
            for (Pipe pipe : pipes) {
                DoubleStream.of(0, 1)
                        .filter(end -> IsolationValves.on(pipe).stream().noneMatch(valve -> valve.getPosition() == end))
                        .forEach(end -> pipe.getIsolationValves()
                                .add(IsolationValves.create(ids.get(), end, IsolationValves.State.OPEN)));
            }
        });
    }

    public static void remove(Draft draft, IsolationValve valve) {
        Pipe pipe = IsolationValves.pipeOf(valve);
        List<IsolationValve> kept = IsolationValves.copiesOn(pipe);
        kept.remove(IsolationValves.on(pipe).indexOf(valve));
        draft.edit(DrawingEdits.TEXTS.get("removeValve"), () -> IsolationValves.assign(pipe, kept));
    }

    private static Supplier<String> freeIds(Network network) {
        return IsolationValves.freeIds(IsolationValves.in(network));
    }

    /** Gives new IDs to the valves of a copy that a model has already. */
    static void avoidClashes(Network copy, Network network) {
        List<IsolationValve> copied = IsolationValves.in(copy);
        if (!copied.isEmpty()) {
            List<IsolationValve> own = IsolationValves.in(network);
            Set<String> taken = own.stream().map(IsolationValve::getId).collect(Collectors.toSet());
            Supplier<String> ids = IsolationValves.freeIds(
                    Stream.concat(own.stream(), copied.stream()).toList());
            copied.stream().filter(valve -> taken.contains(valve.getId())).forEach(valve -> valve.setId(ids.get()));
        }
    }
}
