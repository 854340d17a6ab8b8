package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.List;
import java.util.Set;
import org.karez.model.Condition;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Relation;
import org.karez.model.Rule;
import org.karez.model.RuleVariable;
import org.karez.model.text.Names;
import org.karez.model.text.Spelling;

/** [RULES], a clause to a line. A clause that cannot be read adds nothing to its rule. */
final class RuleRows {
    private static final List<String> NODE_WORDS = List.of("NODE", "JUNC", "RESER", "TANK");
    private static final List<String> LINK_WORDS = List.of("LINK", "PIPE", "PUMP", "VALVE");

    private static final Set<String> OPENINGS = Set.of("IF", "AND", "OR", "THEN", "ELSE", "PRIORITY");

    /** The part of a rule that the last clause was in. */
    private enum Part {
        NAME,
        CONDITIONS,
        THEN,
        ELSE,
        PRIORITY
    }

    private final ReadContext context;
    private Rule rule;
    private Part part;

    RuleRows(ReadContext context) {
        this.context = context;
    }

    void clause(Row row) {
        if (row.matches(0, "RULE")) {
            begin(row);
            return;
        }
        row.claim(rule);
        boolean acting = part == Part.THEN || part == Part.ELSE;
        if (row.matches(0, "IF")) {
            enter(row, Part.CONDITIONS, part == Part.NAME);
        } else if (row.matches(0, "AND")) {
            enter(row, part, part == Part.CONDITIONS || acting);
        } else if (row.matches(0, "OR")) {
            enter(row, part, part == Part.CONDITIONS);
        } else if (row.matches(0, "THEN")) {
            enter(row, Part.THEN, part == Part.CONDITIONS);
        } else if (row.matches(0, "ELSE")) {
            enter(row, Part.ELSE, part == Part.THEN);
        } else if (row.matches(0, "PRIO")) {
            enter(row, Part.PRIORITY, acting);
        } else if (row.matches(0, "DISABLED") && rule != null) {
            rule.setEnabled(false);
        } else {
            row.unexpected(0, 201);
        }
    }

    private void begin(Row row) {
        rule = eINSTANCE.createRule();
        rule.setId(row.word(1));
        rule.setDescription(row.comment());
        context.network.getRules().add(rule);
        part = Part.NAME;
        row.claim(rule);
        if (row.has(2) && !refusesSecondClause(row, 2)) {
            row.endsAfter(2);
        }
    }

    /** Whether the word that opens a clause comes among the rest of a line, which is then reported. */
    private boolean refusesSecondClause(Row row, int from) {
        for (int i = from; i < row.count(); i++) {
            if (OPENINGS.contains(Spelling.upper(row.word(i)))) {
                row.report(
                        InpFault.CLAUSES_ON_ONE_LINE
                                .error(Names.of(rule), row.quoted(i))
                                .about(rule),
                        i);
                return true;
            }
        }
        return false;
    }

    /** After a misplaced clause, reading continues from that clause's part, so that one mistake gives one error. */
    private void enter(Row row, Part next, boolean inPlace) {
        part = rule == null ? null : next;
        if (!inPlace) {
            row.report(InpFault.MISPLACED_CLAUSE.error(row.quoted(0)).about(rule), 0);
            return;
        }
        switch (next) {
            case CONDITIONS -> condition(row);
            case THEN -> action(row, rule.getThenActions());
            case ELSE -> action(row, rule.getElseActions());
            default -> {
                if (row.has(2)) {
                    row.read(1, rule, Literals.RULE__PRIORITY, 202);
                    row.endsAfter(2);
                }
            }
        }
    }

    /** IF SYSTEM variable relation value, or IF kind ID variable relation value. */
    private void condition(Row row) {
        boolean ofSystem = row.matches(1, "SYSTEM");
        int at = ofSystem ? 2 : 3;
        // EPANET takes the last word for the value, so it runs a line that ends in a number whatever comes before.
        boolean endsInValue =
                row.isNumber(row.count() - 1) && !row.matches(at, "TIME") && !row.matches(at, "CLOCKTIME");
        if (!row.has(at + 3) || (!endsInValue && refusesSecondClause(row, at + 3))) {
            return;
        }
        Condition condition = eINSTANCE.createCondition();
        condition.setAlternative(row.matches(0, "OR"));
        if (isOneOf(row, NODE_WORDS)) {
            condition.setElement(row.find(2, context.nodes));
        } else if (isOneOf(row, LINK_WORDS)) {
            condition.setElement(row.find(2, context.links));
        } else if (!ofSystem) {
            row.unexpected(1, 201);
        }
        RuleVariable variable = Keywords.RULE_VARIABLES.find(row.word(at));
        Relation relation = Keywords.RELATIONS.find(row.word(at + 1));
        if (variable == null || relation == null) {
            row.unexpected(variable == null ? at : at + 1, 201);
            return;
        }
        condition.setVariable(variable);
        condition.setRelation(relation);
        if (readValue(row, condition, at + 2) && (ofSystem || condition.getElement() != null)) {
            rule.getConditions().add(condition);
        }
    }

    private static boolean readValue(Row row, Condition condition, int at) {
        switch (condition.getVariable()) {
            case STATUS -> {
                LinkState state = row.choice(at, Keywords.LINK_STATES);
                condition.setState(state);
                row.endsAfter(at + 1);
                return state != null;
            }
            case TIME, CLOCK_TIME, FILL_TIME, DRAIN_TIME -> {
                condition.setValue(row.hours(at, row.count(), 202));
                row.endsAfter(at + 2);
            }
            default -> {
                condition.setValue(row.number(row.count() - 1));
                if (row.count() > at + 1 && !Double.isNaN(condition.getValue())) {
                    row.dropped(at, row.count() - 1);
                }
            }
        }
        return !Double.isNaN(condition.getValue());
    }

    private static boolean isOneOf(Row row, List<String> kinds) {
        return kinds.stream().anyMatch(kind -> row.matches(1, kind));
    }

    /** THEN kind ID STATUS IS state, or SETTING IS value. As in EPANET, the last word alone decides which. */
    private void action(Row row, List<LinkAction> actions) {
        if (row.count() > 6) {
            if (!refusesSecondClause(row, 6)) {
                row.unexpected(6, 201);
            }
        } else if (row.has(6)) {
            LinkAction action = ControlRows.action(row, row.find(2, context.links), 5);
            if (action != null) {
                actions.add(action);
            }
        }
    }
}
