package org.karez.simulation;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.fitting.ComponentInstance;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;
import org.karez.model.text.Texts;

/** Summarises the warnings of a run's components as one problem for each component and cause. */
final class ComponentWarnings {
    private static final Texts TEXTS = new Texts(ComponentWarnings.class);

    /** The function makes the problem from the words that say when it occurred. */
    private record Entry(RunFault fault, long firstTime, long count, Function<String, Problem> problem) {}

    private final Map<Object, Entry> entries = new LinkedHashMap<>();

    void add(long time, ComponentInstance fitted, String cause, String remedy) {
        RunFault fault = RunFault.COMPONENT_WARNS;
        add(
                List.of(fitted, cause),
                new Entry(
                        fault,
                        time,
                        1,
                        when -> fault.warning(
                                        when,
                                        Names.of(fitted.host()),
                                        fitted.type().name(),
                                        cause,
                                        withoutFullStop(remedy))
                                .about(fitted.host())));
    }

    /** The message ends with a full stop of its own, whether or not a plug-in has written one. */
    private static String withoutFullStop(String sentence) {
        return sentence.strip().replaceFirst("[.\\u3002]$", "");
    }

    /** Notes a time at which the search for the controllers' settings was given up. */
    void addUnsettled(long time, Collection<ComponentInstance> searchers) {
        RunFault fault = RunFault.SEARCH_UNSETTLED;
        List<Element> hosts = searchers.stream().map(ComponentInstance::host).toList();
        add(
                fault,
                new Entry(
                        fault,
                        time,
                        1,
                        when -> fault.warning(when, Names.list(hosts)).about(hosts.getFirst())));
    }

    private void add(Object key, Entry entry) {
        entries.merge(
                key, entry, (first, next) -> new Entry(first.fault, first.firstTime, first.count + 1, first.problem));
    }

    Stream<TimedProblem> problems(RunCalendar calendar) {
        return entries.values().stream().map(entry -> {
            String when = TEXTS.get(entry.count == 1 ? "once" : "often", calendar.text(entry.firstTime), entry.count);
            return new TimedProblem(entry.firstTime, entry.fault, entry.problem.apply(when));
        });
    }
}
