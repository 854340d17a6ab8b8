package org.karez.studies.builtin;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.topology.IsolationValves;
import org.karez.model.topology.Segments;
import org.karez.reports.IdList;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Inquiry;

/** The part of a network that a shutdown isolates, and the valves that do it. */
final class ShutdownPlan {
    private final Inquiry inquiry;
    private final Set<Integer> fed;

    final Segments segments;
    final List<Link> burst;
    final Segments.Area area;

    /** Those that are still open, with the ones that stop an inflow first. */
    final List<Segments.Shutoff> valves;

    ShutdownPlan(Inquiry inquiry) {
        this.inquiry = inquiry;
        segments = Outages.segments(inquiry);
        burst = Networks.only(Link.class, inquiry.elements("links"));
        double position = inquiry.number("position") / 100;
        if (position < 0) {
            throw BuiltInStudyFault.NEGATIVE_POSITION.of(inquiry.text("position"));
        }
        area = pastStuck(segments.area(burst.stream()
                .flatMap(link -> segments.at(link, position).stream())
                .toList()));
        fed = segments.fedWithout(area);
        valves = area.boundary().stream()
                .filter(valve -> !valve.alreadyClosed())
                .sorted(Comparator.comparing(valve -> !stopsInflow(valve)))
                .toList();
    }

    /** Widens an area until none of the valves that the user names as stuck bounds it. */
    private Segments.Area pastStuck(Segments.Area first) {
        List<String> stuck = IdList.read(inquiry.text("stuck"));
        Set<String> unmet = new LinkedHashSet<>(stuck);
        Segments.Area wider = first;
        while (true) {
            Optional<Segments.Shutoff> failing = wider.boundary().stream()
                    .filter(valve -> stuck.contains(nameOf(valve)))
                    .findFirst();
            if (failing.isEmpty()) {
                break;
            }
            unmet.remove(nameOf(failing.get()));
            wider = segments.past(wider, failing.get());
        }
        // A valve that has come to lie inside the area has been passed too.
        first.boundary().forEach(valve -> unmet.remove(nameOf(valve)));
        wider.links().forEach(link -> IsolationValves.on(link).forEach(valve -> unmet.remove(valve.getId())));
        if (!unmet.isEmpty()) {
            throw BuiltInStudyFault.NOT_IN_SHUTDOWN.of(Names.listed(List.copyOf(unmet)), namesOf(wider.boundary()));
        }
        return wider;
    }

    /** An assumed valve is named by its pipe and its node, as in P7@J3. */
    static String nameOf(Segments.Shutoff valve) {
        return valve.id().isEmpty()
                ? valve.link().getId() + "@" + nearerNode(valve).getId()
                : valve.id();
    }

    static String namesOf(List<Segments.Shutoff> some) {
        return some.stream().map(ShutdownPlan::nameOf).collect(Collectors.joining(", "));
    }

    private static Node nearerNode(Segments.Shutoff valve) {
        return valve.position() <= 0.5 ? valve.link().getFrom() : valve.link().getTo();
    }

    /** Where to find a valve, in words. */
    String placeOf(Segments.Shutoff valve) {
        if (Double.isNaN(valve.position())) {
            return StudyTexts.get(
                    "shutdown.between",
                    valve.link().getFrom().getId(),
                    valve.link().getTo().getId());
        }
        double distance = Math.min(valve.position(), 1 - valve.position()) * ((Pipe) valve.link()).getLength();
        return StudyTexts.get(
                distance == 0 ? "shutdown.at" : "shutdown.from",
                nearerNode(valve).getId(),
                Numbers.shown(distance, 1) + " " + Variables.LENGTH.unit(inquiry.network(), null));
    }

    /** False if no source lies behind a valve, so that closing it only keeps the mains there from draining. */
    boolean stopsInflow(Segments.Shutoff valve) {
        return fed.contains(valve.beyond(area));
    }

    Segments.Area ifStuck(Segments.Shutoff valve) {
        return segments.past(area, valve);
    }

    /** The further valves to close if one does not. */
    List<Segments.Shutoff> instead(Segments.Shutoff stuck) {
        return ifStuck(stuck).boundary().stream()
                .filter(valve -> !valve.alreadyClosed() && !valves.contains(valve))
                .toList();
    }

    /** The sources in an area, which no valve of the model shuts off from it. */
    static List<Node> sourcesIn(Segments.Area some) {
        return some.nodes().stream().filter(Segments::isSource).toList();
    }
}
