package org.karez.toolkit;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.Arrays;
import java.util.List;
import org.karez.model.Condition;
import org.karez.model.Element;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Relation;
import org.karez.model.RuleVariable;
import org.karez.model.Valve;

/** Turns the clauses of rules into EPANET's numbers, and back. */
final class RuleClauses {
    private static final int AND = 2;
    private static final int OR = 3;

    // Each list is in the order of its EN constants. EPANET has a constant for a pump's power, but no rule can use it.
    private static final List<RuleVariable> VARIABLES = Arrays.asList(
            RuleVariable.DEMAND,
            RuleVariable.HEAD,
            RuleVariable.HEAD,
            RuleVariable.LEVEL,
            RuleVariable.PRESSURE,
            RuleVariable.FLOW,
            RuleVariable.STATUS,
            RuleVariable.SETTING,
            null,
            RuleVariable.TIME,
            RuleVariable.CLOCK_TIME,
            RuleVariable.FILL_TIME,
            RuleVariable.DRAIN_TIME);
    private static final List<Relation> RELATIONS = List.of(
            Relation.EQUAL,
            Relation.NOT_EQUAL,
            Relation.AT_MOST,
            Relation.AT_LEAST,
            Relation.BELOW,
            Relation.ABOVE,
            Relation.EQUAL,
            Relation.NOT_EQUAL,
            Relation.BELOW,
            Relation.ABOVE);
    private static final List<LinkState> STATES = List.of(LinkState.OPEN, LinkState.CLOSED, LinkState.ACTIVE);

    private RuleClauses() {}

    static RuleCalls.Premise premise(OpenModel model, Condition condition) {
        Element element = condition.getElement();
        int variable = VARIABLES.indexOf(condition.getVariable());
        return new RuleCalls.Premise(
                condition.isAlternative() ? OR : AND,
                element == null ? EN.R_SYSTEM : element instanceof Node ? EN.R_NODE : EN.R_LINK,
                model.indexOf(element),
                variable,
                RELATIONS.indexOf(condition.getRelation()),
                variable == EN.R_STATUS ? STATES.indexOf(condition.getState()) + 1 : 0,
                variable == EN.R_STATUS
                        ? EN.MISSING
                        : variable >= EN.R_TIME ? 3600 * condition.getValue() : condition.getValue());
    }

    static Condition condition(OpenModel model, RuleCalls.Premise premise) {
        Condition condition = eINSTANCE.createCondition();
        condition.setAlternative(premise.conjunction() == OR);
        ErrorCode.require(premise.object() >= 0 && premise.object() <= EN.R_SYSTEM, ErrorCode.PARAMETER);
        // The constants below EN.R_NODE are the node types followed by the link types.
        boolean ofNode = premise.object() == EN.R_NODE || premise.object() <= EN.TANK;
        if (premise.object() != EN.R_SYSTEM) {
            condition.setElement(ofNode ? model.node(premise.index()) : model.links.at(premise.index()));
        }
        RuleVariable variable = ErrorCode.choice(VARIABLES, premise.variable(), ErrorCode.PARAMETER);
        ErrorCode.require(variable != null, ErrorCode.PARAMETER);
        condition.setVariable(variable);
        condition.setRelation(ErrorCode.choice(RELATIONS, premise.relation(), ErrorCode.PARAMETER));
        ErrorCode.requireFinite(ErrorCode.NUMBER, premise.value());
        if (variable == RuleVariable.STATUS) {
            condition.setState(ErrorCode.item(STATES, premise.status(), ErrorCode.PARAMETER));
        } else {
            condition.setValue(
                    premise.variable() >= EN.R_TIME
                            ? ControlCalls.hours(Math.round(premise.value()))
                            : premise.value());
        }
        return condition;
    }

    static RuleCalls.Action action(OpenModel model, LinkAction action) {
        int link = model.indexOf(action.getLink());
        if (action.isSetSetting() && action.getLink() instanceof Pipe) {
            return new RuleCalls.Action(link, action.getSetting() == 0 ? EN.R_IS_CLOSED : EN.R_IS_OPEN, EN.MISSING);
        }
        return action.isSetSetting()
                ? new RuleCalls.Action(link, -1, action.getSetting())
                : new RuleCalls.Action(link, STATES.indexOf(action.getState()) + 1, EN.MISSING);
    }

    static LinkAction linkAction(OpenModel model, RuleCalls.Action given) {
        LinkAction action = eINSTANCE.createLinkAction();
        action.setLink(model.links.at(given.link()));
        ErrorCode.require(LinkKinds.of(action.getLink()) != EN.CVPIPE, ErrorCode.UNCONTROLLABLE);
        ErrorCode.requireFinite(ErrorCode.NUMBER, given.setting());
        if (given.status() == EN.R_IS_OPEN || given.status() == EN.R_IS_CLOSED || given.setting() == EN.MISSING) {
            action.setState(ErrorCode.item(STATES, given.status(), ErrorCode.PARAMETER));
        } else {
            ErrorCode.require(LinkKinds.of(action.getLink()) != EN.GPV, ErrorCode.UNCONTROLLABLE);
            ErrorCode.require(given.setting() >= 0 || action.getLink() instanceof Valve, ErrorCode.NUMBER);
            action.setSetting(given.setting());
        }
        return action;
    }
}
