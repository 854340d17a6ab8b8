package org.karez.reports.builtin;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.karez.io.inp.ControlText;
import org.karez.model.Condition;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.Network;
import org.karez.model.Pump;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.simulation.JournalEntry;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.RunEvent;
import org.karez.simulation.results.RunRecord;
import org.karez.simulation.variables.Variables;

/** The texts for the entries of a run's journal: the time, the cause, the element, what happened to it, and why. */
final class EventTexts {
    private final RunRecord run;
    private final Network network;
    private final Map<EObject, String> statements = new ConcurrentHashMap<>();

    EventTexts(RunRecord run) {
        this.run = run;
        network = run.network();
    }

    List<?> row(JournalEntry entry) {
        Duration time = Duration.ofSeconds(entry.time());
        return switch (entry) {
            case JournalEntry.ControlActed acted -> {
                SimpleControl control = run.own(acted.control());
                yield List.of(
                        time,
                        ReportTexts.get("event.control", network.getControls().indexOf(control) + 1),
                        control.getAction().getLink(),
                        done(control.getAction()),
                        why(control, acted.reading()));
            }
            case JournalEntry.RuleActed acted -> rule(time, acted.event());
            case JournalEntry.LinkChanged changed ->
                List.of(
                        time,
                        ReportTexts.get("event.hydraulics"),
                        run.own(changed.link()),
                        ReportTexts.get("event.became." + changed.after(), ReportTexts.name(run.own(changed.link()))),
                        why(changed));
            case JournalEntry.StorageChanged changed ->
                List.of(
                        time,
                        ReportTexts.get("event.storage"),
                        run.own(changed.node()),
                        ReportTexts.get("event." + changed.trend(), ReportTexts.name(run.own(changed.node()))),
                        changed.node() instanceof Tank
                                ? ReportTexts.get(
                                        "event.level",
                                        ReportTexts.amount(Math.max(changed.level(), 0), Variables.HEAD, network))
                                : "");
            case JournalEntry.Warned warned ->
                Arrays.asList(
                        time,
                        ReportTexts.get("event.warning"),
                        warned.problem().subject() instanceof Element element ? run.own(element) : null,
                        warned.problem().cause(),
                        "");
            case JournalEntry.Balanced step ->
                Arrays.asList(
                        time,
                        ReportTexts.get("event.step"),
                        null,
                        ReportTexts.get("event.balanced", step.trials()),
                        ReportTexts.get("event.change", Numbers.rounded(step.flowChange(), 2)));
        };
    }

    private String done(LinkAction action) {
        String link = ReportTexts.name(action.getLink());
        return action.isSetSetting()
                ? ReportTexts.get(
                                "event.set",
                                link,
                                action.getSetting(),
                                Variables.SETTING.unit(network, action.getLink()))
                        .strip()
                : ReportTexts.get("event.made." + action.getState().name(), link);
    }

    private String why(SimpleControl control, double reading) {
        String statement = statements.computeIfAbsent(
                control, none -> ControlText.statement(control).replaceFirst("^LINK +(\"[^\"]*\"|\\S+) +\\S+ +", ""));
        if (!(control instanceof LevelControl level)) {
            return statement;
        }
        boolean pressure = level.getNode() instanceof Junction;
        return ReportTexts.get(
                pressure ? "event.byPressure" : "event.byLevel",
                statement,
                ReportTexts.amount(reading, pressure ? Variables.PRESSURE : Variables.HEAD, network));
    }

    private String why(JournalEntry.LinkChanged changed) {
        LinkStatus cause = changed.after() == changed.after().plain() ? changed.before() : changed.after();
        if (cause != cause.plain()) {
            return ReportTexts.get("event." + (cause == changed.after() ? "because." : "over.") + cause);
        }
        if (changed.link() instanceof Pump) {
            return ReportTexts.get("event.pattern");
        }
        return ReportTexts.get("event." + (changed.link() instanceof Valve ? "valve." : "check.") + changed.after());
    }

    private List<?> rule(Duration time, RunEvent.RuleActed acted) {
        Rule rule = run.own(acted.rule());
        Link link = run.own(acted.link());
        LinkAction action = (acted.held() ? rule.getThenActions() : rule.getElseActions())
                .stream()
                        .filter(each -> each.getLink().equals(link))
                        .findFirst()
                        .orElseThrow();
        String clauses = IntStream.range(0, acted.findings().size())
                .mapToObj(i ->
                        clause(rule.getConditions().get(i), acted.findings().get(i), i == 0))
                .collect(Collectors.joining(" "));
        return List.of(
                time,
                ReportTexts.get(acted.held() ? "event.rule" : "event.ruleElse", rule.getId()),
                link,
                done(action),
                clauses);
    }

    private String clause(Condition condition, RunEvent.Finding finding, boolean first) {
        String found = Double.isNaN(finding.value())
                ? ReportTexts.get("event.noValue")
                : switch (condition.getVariable()) {
                    case STATUS -> LinkStatus.at((int) finding.value()).label();
                    case TIME, CLOCK_TIME, FILL_TIME, DRAIN_TIME -> Numbers.shortClock(Math.round(finding.value()));
                    default ->
                        (Numbers.plain(Numbers.rounded(finding.value(), 5)) + " "
                                        + UnitLabels.of(Units.of(condition), Units.of(network)))
                                .strip();
                };
        return (first ? "IF " : condition.isAlternative() ? "OR " : "AND ")
                + ReportTexts.get(
                        finding.holds() ? "event.holds" : "event.fails",
                        statements.computeIfAbsent(condition, none -> ControlText.statement(condition)),
                        found);
    }
}
