package org.karez.simulation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.text.Names;
import org.karez.model.text.RunCalendar;

/** Notices when a simple control undoes what a rule has just done, before the network is solved with it. */
final class RuleOverrideMonitor {
    /** The rule that changed each link at {@link #time}. */
    private final Map<Link, Rule> justSet = new HashMap<>();

    private final Map<Link, TimedProblem> problems = new LinkedHashMap<>();
    private long time;

    void ruleActed(long now, Rule rule, Link link) {
        if (now != time) {
            justSet.clear();
            time = now;
        }
        justSet.put(link, rule);
    }

    void controlActed(long now, SimpleControl control, RunCalendar calendar) {
        Link link = control.getAction().getLink();
        Rule rule = now == time ? justSet.get(link) : null;
        if (rule != null && control instanceof LevelControl) {
            problems.computeIfAbsent(
                    link,
                    absent -> new TimedProblem(
                            now,
                            RunFault.RULE_OVERRIDDEN,
                            RunFault.RULE_OVERRIDDEN
                                    .warning(calendar.text(now), Names.of(rule), Names.of(link))
                                    .about(rule)));
        }
    }

    Stream<TimedProblem> problems() {
        return problems.values().stream();
    }
}
