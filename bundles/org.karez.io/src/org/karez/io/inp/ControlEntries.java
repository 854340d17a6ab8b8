package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import org.karez.model.Condition;
import org.karez.model.Element;
import org.karez.model.LevelControl;
import org.karez.model.LinkAction;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.TimeControl;
import org.karez.model.text.Spelling;

/** The lines of controls and rules. */
final class ControlEntries {
    private ControlEntries() {}

    static Line line(SimpleControl control) {
        Line line = Line.of("LINK", control.getAction().getLink(), value(control.getAction()));
        if (control instanceof LevelControl level) {
            line = line.and("IF NODE", level.getNode(), level.isAbove() ? "ABOVE" : "BELOW", level.getThreshold());
        } else if (control instanceof TimeControl timer) {
            line = line.and(timer.isDaily() ? "AT CLOCKTIME" : "AT TIME", OutputWord.Time.ofHours(timer.getHours()));
        }
        return (control.isEnabled() ? line : line.and("DISABLED")).commented(control.getDescription());
    }

    static List<Line> lines(Rule rule) {
        List<Line> lines = new ArrayList<>(List.of(Line.of("RULE", rule).commented(rule.getDescription())));
        for (Condition condition : rule.getConditions()) {
            lines.add(line(lines.size() == 1 ? "IF" : condition.isAlternative() ? "OR" : "AND", condition));
        }
        addActions("THEN", rule.getThenActions(), lines);
        addActions("ELSE", rule.getElseActions(), lines);
        if (rule.getPriority() != 0) {
            lines.add(Line.of("PRIORITY", rule.getPriority()));
        }
        if (!rule.isEnabled()) {
            lines.add(Line.of("DISABLED"));
        }
        return lines;
    }

    static Line line(String opening, Condition condition) {
        Element element = condition.getElement();
        Line line = (element == null ? Line.of(opening, "SYSTEM") : Line.of(opening, kind(element), element))
                .and(Keywords.RULE_VARIABLES.spell(condition.getVariable()));
        String relation = Keywords.RELATIONS.spell(condition.getRelation());
        return switch (condition.getVariable()) {
            case STATUS ->
                line.and(
                        relation.equals("=") ? "IS" : relation.equals("<>") ? "NOT" : relation,
                        Keywords.LINK_STATES.spell(condition.getState()));
            case TIME, CLOCK_TIME -> line.and(relation, OutputWord.Time.ofHours(condition.getValue()));
            default -> line.and(relation, condition.getValue());
        };
    }

    private static void addActions(String opening, List<LinkAction> actions, List<Line> lines) {
        for (int i = 0; i < actions.size(); i++) {
            LinkAction action = actions.get(i);
            lines.add(Line.of(
                    i == 0 ? opening : "AND",
                    kind(action.getLink()),
                    action.getLink(),
                    action.isSetSetting() ? "SETTING IS" : "STATUS IS",
                    value(action)));
        }
    }

    private static Object value(LinkAction action) {
        return action.isSetSetting()
                ? Double.valueOf(action.getSetting())
                : Keywords.LINK_STATES.spell(action.getState());
    }

    private static String kind(Element element) {
        return element == null ? "LINK" : Spelling.upper(element.eClass().getName());
    }
}
