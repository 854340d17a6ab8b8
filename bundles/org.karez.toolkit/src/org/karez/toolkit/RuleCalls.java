package org.karez.toolkit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.io.inp.ControlText;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.LinkAction;
import org.karez.model.Networks;
import org.karez.model.Rule;
import org.karez.model.problem.Problem;

/** Rules. Their premises and their actions count from 1. */
public final class RuleCalls {
    /** How many clauses of each kind a rule has. */
    public record Outline(int premises, int thenActions, int elseActions, double priority) {}

    /**
     * A condition, in the rule constants of {@link EN}.
     *
     * @param conjunction 2 for AND, which also stands for IF, or 3 for OR
     * @param status zero unless the variable is a status
     * @param value times are in seconds
     */
    public record Premise(
            int conjunction, int object, int index, int variable, int relation, int status, double value) {}

    /** What a rule does to a link: a setting or, if that is {@link EN#MISSING}, a status. */
    public record Action(int link, int status, double setting) {}

    private final Session session;

    RuleCalls(Session session) {
        this.session = session;
    }

    /** Takes a rule's text as it stands in an INP file. It gets the last index. */
    public void addRule(String text) {
        OpenModel model = session.model();
        ControlText.Result read = ControlText.RULES.read(
                Objects.toString(text, ""),
                (family, id) -> family.equals(Literals.NODE) ? model.findNode(id) : model.links.find(id));
        Optional<Problem> error =
                read.problems().stream().filter(Problem::isError).findFirst();
        if (error.isPresent() || read.objects().isEmpty()) {
            session.report.write(writer -> writer.errors(read.problems()));
            int code = error.map(Problem::code)
                    .filter(own -> own >= ErrorCode.NUMBER && !read.objects().isEmpty())
                    .orElse(ErrorCode.FORMAT);
            throw new ToolkitException(code, read.problems());
        }
        model.network.getRules().addAll(Networks.only(Rule.class, read.objects()));
    }

    public void deleteRule(int index) {
        EcoreUtil.remove(at(index));
    }

    public Outline getRule(int index) {
        Rule rule = at(index);
        return new Outline(
                rule.getConditions().size(),
                rule.getThenActions().size(),
                rule.getElseActions().size(),
                rule.getPriority());
    }

    public String getRuleID(int index) {
        return at(index).getId();
    }

    public Premise getPremise(int rule, int premise) {
        return RuleClauses.premise(
                session.model(), ErrorCode.item(at(rule).getConditions(), premise, ErrorCode.CLAUSE));
    }

    /** Takes the parts of a {@link Premise}. */
    public void setPremise(
            int rule,
            int premise,
            int conjunction,
            int object,
            int index,
            int variable,
            int relation,
            int status,
            double value) {
        change(rule, premise, old -> new Premise(conjunction, object, index, variable, relation, status, value));
    }

    /** Points a premise at another node, or another link. */
    public void setPremiseIndex(int rule, int premise, int index) {
        change(
                rule,
                premise,
                old -> new Premise(
                        old.conjunction(),
                        old.object(),
                        index,
                        old.variable(),
                        old.relation(),
                        old.status(),
                        old.value()));
    }

    public void setPremiseStatus(int rule, int premise, int status) {
        change(
                rule,
                premise,
                old -> new Premise(
                        old.conjunction(),
                        old.object(),
                        old.index(),
                        old.variable(),
                        old.relation(),
                        status,
                        old.value()));
    }

    public void setPremiseValue(int rule, int premise, double value) {
        change(
                rule,
                premise,
                old -> new Premise(
                        old.conjunction(),
                        old.object(),
                        old.index(),
                        old.variable(),
                        old.relation(),
                        old.status(),
                        value));
    }

    private void change(int rule, int premise, UnaryOperator<Premise> change) {
        Premise changed = change.apply(getPremise(rule, premise));
        at(rule).getConditions().set(premise - 1, RuleClauses.condition(session.model, changed));
    }

    public Action getThenAction(int rule, int action) {
        return RuleClauses.action(session.model(), ErrorCode.item(at(rule).getThenActions(), action, ErrorCode.CLAUSE));
    }

    /** Takes the parts of an {@link Action}. */
    public void setThenAction(int rule, int action, int link, int status, double setting) {
        replace(at(rule).getThenActions(), action, new Action(link, status, setting));
    }

    public Action getElseAction(int rule, int action) {
        return RuleClauses.action(session.model(), ErrorCode.item(at(rule).getElseActions(), action, ErrorCode.CLAUSE));
    }

    /** Takes the parts of an {@link Action}. */
    public void setElseAction(int rule, int action, int link, int status, double setting) {
        replace(at(rule).getElseActions(), action, new Action(link, status, setting));
    }

    private void replace(List<LinkAction> actions, int index, Action action) {
        ErrorCode.item(actions, index, ErrorCode.CLAUSE);
        actions.set(index - 1, RuleClauses.linkAction(session.model, action));
    }

    public void setRulePriority(int index, double priority) {
        ErrorCode.requireFinite(ErrorCode.NUMBER, priority);
        at(index).setPriority(priority);
    }

    /** Returns 1 if a rule is enabled, and otherwise 0. */
    public int getRuleEnabled(int index) {
        return ErrorCode.item(session.network().getRules(), index, ErrorCode.CONTROL)
                        .isEnabled()
                ? EN.TRUE
                : EN.FALSE;
    }

    public void setRuleEnabled(int index, int enabled) {
        ErrorCode.require(enabled == EN.TRUE || enabled == EN.FALSE, ErrorCode.NUMBER);
        ErrorCode.item(session.network().getRules(), index, ErrorCode.CONTROL).setEnabled(enabled == EN.TRUE);
    }

    private Rule at(int index) {
        return ErrorCode.item(session.network().getRules(), index, ErrorCode.RULE);
    }
}
