package org.karez.ui.map;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.karez.editing.RunResults;
import org.karez.editing.field.ResultField;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.map.Legends;
import org.karez.map.MapStyle;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Settings;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.simulation.results.Moment;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Ranking;
import org.karez.simulation.variables.SizingVariable;
import org.karez.simulation.variables.VariableCatalogue;
import org.karez.ui.desk.DocumentEvent;

/** The value that nodes, or links, are coloured by. The classes stay as they are while the clock moves. */
final class Colouring {
    private static final String NONE = "none";

    final boolean ofNodes;

    private final MapState state;
    private final Map<ElementVariable, Legend> suiting = new HashMap<>();
    private final Map<ElementVariable, Ranking> rankings = new HashMap<>();
    private ElementVariable measure;
    private ElementShading shading;

    /** Whether the user has chosen the variable since the project was opened. */
    private boolean picked;

    private VariableCatalogue catalogue;
    private List<Object> classified = List.of();

    Colouring(MapState state, boolean ofNodes) {
        this.state = state;
        this.ofNodes = ofNodes;
    }

    Optional<ElementVariable> measure() {
        return Optional.ofNullable(measure);
    }

    /** Null is for none. */
    void choose(ElementVariable chosen) {
        measure = chosen;
        picked = true;
        shading = null;
        state.changed();
    }

    /** Colours by a variable, unless the user or the project has made a choice. */
    void suggest(ElementVariable usual) {
        if (measure == null && !picked && !stored().equals(NONE)) {
            measure = usual;
            shading = null;
        }
    }

    private String settingKey() {
        return ofNodes ? "NODES_COLOURED_BY" : "LINKS_COLOURED_BY";
    }

    private String stored() {
        return Settings.get(state.document.network(), settingKey()).orElse("");
    }

    /** Whether the user has chosen a variable that the project does not have as its choice. */
    boolean isUnstored() {
        return picked && !stored().equals(measure == null ? NONE : measure.id());
    }

    /** It must be called within an edit. */
    void store() {
        Settings.set(state.document.network(), settingKey(), measure == null ? NONE : measure.id());
    }

    /** Drops what a notice may have outdated. */
    void forget(DocumentEvent event) {
        boolean edited = event.is(DocumentEvent.Kind.MODEL);
        boolean regrouped = event.changes().touch(ofNodes ? Literals.NETWORK__NODES : Literals.NETWORK__LINKS);
        if (!state.draft().catalogue().equals(catalogue)) {
            // An attribute may have been changed or deleted, or a study run again or outdated.
            VariableCatalogue before = catalogue;
            catalogue = state.draft().catalogue();
            measure = measure().flatMap(chosen -> successorOf(chosen, before)).orElse(null);
            if (!picked) {
                measure = catalogue
                        .find(stored())
                        .filter(catalogue.mappable(ofNodes)::contains)
                        .orElse(measure);
            }
            rankings.clear();
            suiting.clear();
            shading = null;
        }

        boolean scoped = measure != null
                && !Legends.scope(state.document.network(), measure).isEmpty();
        boolean resettled = event.changes().touch(Literals.NETWORK__SETTINGS, Literals.SETTING__VALUE);
        boolean dropped = rankings.keySet().removeIf(each -> regrouped || each.isResult() != edited);
        if (dropped || !edited || scoped || resettled) {
            shading = null;
        }
        List<Object> shown = state.draft()
                .results()
                .map(results -> List.<Object>of(results, results.statistic()))
                .orElse(List.of());
        suiting.keySet().removeIf(each -> resettled || (each.isResult() ? !shown.equals(classified) : edited));
        classified = shown;
    }

    /** The same variable in the present catalogue. An attribute that was renamed has kept its place there. */
    private Optional<ElementVariable> successorOf(ElementVariable chosen, VariableCatalogue before) {
        List<ElementVariable> all = catalogue.all();
        if (all.contains(chosen)) {
            return Optional.of(all.get(all.indexOf(chosen)));
        }
        int place = before == null || before.all().size() != all.size()
                ? -1
                : before.all().indexOf(chosen);
        return place < 0
                ? Optional.empty()
                : Optional.of(all.get(place)).filter(each -> each.origin() == chosen.origin());
    }

    private Optional<Moment> moment() {
        return state.draft().results().flatMap(RunResults::moment);
    }

    /** Whether there are values of a measure to show. */
    boolean has(ElementVariable some) {
        return some != null && (!some.isResult() || moment().isPresent());
    }

    private Ranking ranking(ElementVariable some) {
        return rankings.computeIfAbsent(some, absent -> state.draft().readings().ranking(some, elements()));
    }

    /** Those that are shown, as they are ranked, with NaN outside the legend's scope. */
    float[] values(ElementVariable some) {
        return withinScope(ranking(some).values(), some);
    }

    /** A scope that cannot be answered, as when it names a deleted attribute, colours nothing. */
    private float[] withinScope(float[] values, ElementVariable some) {
        try {
            return Legends.withinScope(values, elements(), some, state.draft().scope());
        } catch (ProblemException e) {
            float[] none = new float[values.length];
            Arrays.fill(none, Float.NaN);
            return none;
        }
    }

    /** Results keep the units that the model had when it ran. */
    Network networkOf(ElementVariable some) {
        return state.draft().networkOf(some);
    }

    Legend legend(ElementVariable some) {
        return suiting.computeIfAbsent(
                some,
                absent -> Legends.of(
                        state.document.network(), some, moment().orElse(null), ranking(some), () -> sample(some)));
    }

    private float[] sample(ElementVariable some) {
        return some.isResult()
                ? withinScope(
                        Legends.sample(
                                state.document.results().orElseThrow(), moment().orElseThrow(), some, elements()),
                        some)
                : values(some);
    }

    /** Whether the colours are of the difference between two scenarios. */
    boolean showsDifference() {
        return state.difference.appliesTo(measure);
    }

    ElementShading shading() {
        if (shading == null && showsDifference()) {
            shading = state.difference.shading(
                    measure,
                    Legends.title(state.document.network(), measure, moment().orElse(null)),
                    elements(),
                    values -> withinScope(values, measure));
        }
        if (shading == null) {
            shading = shadingBy(measure);
            if (state.look().isOn(ofNodes ? MapStyle.NODES_BY_VALUE : MapStyle.LINKS_BY_VALUE)) {
                shading = shading.sizedBy(SizingVariable.of(state.draft().catalogue(), ofNodes)
                        .map(this::shadingBy)
                        .orElse(shading));
            }
        }
        return shading;
    }

    private ElementShading shadingBy(ElementVariable some) {
        return has(some)
                ? ElementShading.of(
                        Legends.title(state.document.network(), some, moment().orElse(null)),
                        values(some),
                        ofNodes
                                ? legend(some)
                                : Legends.forLinks(
                                        legend(some), some, state.draft().catalogue()))
                : ElementShading.NONE;
    }

    List<? extends Element> elements() {
        return ofNodes ? state.scene().nodes() : state.scene().links();
    }

    String unit(Element element) {
        return has(measure) ? measure.unit(networkOf(measure), element) : "";
    }

    /** An element's own value, also where that is not ranked; nothing if it has none. */
    String text(Element element) {
        if (!has(measure)) {
            return "";
        }
        if (showsDifference()) {
            float change = state.difference.values(measure, List.of(element))[0];
            String number = Numbers.shown(change, state.draft().decimals(measure));
            return !Float.isFinite(change) ? "" : change > 0 ? "+" + number : number;
        }
        if (!measure.isComputed() && measure.origin() != ElementVariable.Origin.STUDY) {
            Object typed = state.draft().readings().cell(measure, element);
            return typed instanceof Double number
                    ? Numbers.plain(Numbers.rounded(number, 9))
                    : Objects.toString(typed, "");
        }
        return ResultField.of(measure).text(state.draft(), element);
    }
}
