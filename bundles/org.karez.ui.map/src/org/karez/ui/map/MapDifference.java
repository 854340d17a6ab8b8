package org.karez.ui.map;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Widget;
import org.karez.editing.RunResults;
import org.karez.editing.history.History;
import org.karez.editing.history.ModelSnapshot;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.map.Legends;
import org.karez.model.Element;
import org.karez.model.Scenario;
import org.karez.model.Statistic;
import org.karez.model.scenario.Differences;
import org.karez.model.scenario.Scenarios;
import org.karez.simulation.results.Moment;
import org.karez.simulation.variables.ElementVariable;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.DocumentEvent;

/** The differences between the results of the active scenario and those of the one that it is compared with. */
final class MapDifference {

    private static final float CHANGED_SIZE = 2.6f;

    private final MapState state;
    private final Widget owner;
    private final Map<List<Object>, Legend> legends = new HashMap<>();

    /** The two runs that the legends and the changed elements are for. */
    private List<RunResults> compared = List.of();

    private Set<Element> changed = Set.of();

    /** The other scenario's moment that was read last, and what it was read for. Each label on the map asks for it. */
    private Moment counterpart;

    private List<Object> counterpartKey = List.of();

    MapDifference(MapState state, Widget owner) {
        this.state = state;
        this.owner = owner;
    }

    private Optional<RunResults> other() {
        return state.document.comparison().flatMap(state.draft()::resultsOf);
    }

    /** Only numeric results are shown as differences. */
    boolean appliesTo(ElementVariable variable) {
        return variable != null
                && variable.isResult()
                && variable.type() == ElementVariable.Type.NUMBER
                && other().isPresent()
                && state.document.moment().isPresent();
    }

    boolean isOutdated() {
        return other().filter(results -> !state.draft().isCurrent(results)).isPresent();
    }

    /** Such as "Pressure (m), Upsize minus Base". */
    String title(String variable) {
        return MapEditor.TEXTS.get(
                "difference",
                variable,
                Scenarios.label(Scenarios.active(state.document.network())),
                Scenarios.label(
                        state.document.comparison().orElseThrow() instanceof Scenario other ? other.getName() : null));
    }

    /** At the time that is shown. A flow counts by its size. NaN where either run has no value. */
    float[] values(ElementVariable variable, List<? extends Element> elements) {
        return values(variable, elements, state.document.moment().orElseThrow());
    }

    private Optional<Moment> counterpartOf(Moment moment) {
        RunResults other = other().orElseThrow();
        List<Object> key =
                List.of(other.record(), moment.statistic(), moment.period().time());
        if (!key.equals(counterpartKey)) {
            counterpartKey = key;
            counterpart = other.momentLike(moment).orElse(null);
        }
        return Optional.ofNullable(counterpart);
    }

    private float[] values(ElementVariable variable, List<? extends Element> elements, Moment moment) {
        float[] values = moment.ranked(variable, elements);
        Optional<float[]> others = counterpartOf(moment)
                .filter(same -> variable.unit(same.network(), null).equals(variable.unit(moment.network(), null)))
                .map(same -> same.ranked(variable, elements));
        for (int i = 0; i < values.length; i++) {
            float subtracted = others.isPresent() ? others.get()[i] : Float.NaN;
            // A junction that is cut off in the active scenario keeps that mark.
            if (Float.isFinite(values[i])) {
                values[i] = Float.isFinite(subtracted) ? values[i] - subtracted : Float.NaN;
            }
        }
        return values;
    }

    /** The elements that differ between the two models are drawn larger. */
    ElementShading shading(
            ElementVariable variable, String title, List<? extends Element> elements, UnaryOperator<float[]> scope) {
        follow();
        Moment now = state.document.moment().orElseThrow();
        Legend legend = legends.computeIfAbsent(
                List.of(variable, now.statistic()), absent -> Legend.diverging(sample(variable, elements, now)));
        ElementShading plain = ElementShading.of(title(title), scope.apply(values(variable, elements)), legend);
        float[] sizes = new float[elements.size()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = changed.contains(elements.get(i)) ? CHANGED_SIZE : 1;
        }
        return new ElementShading(plain.title(), plain.values(), legend, plain.classes(), sizes);
    }

    /** Of several times, so that one legend serves while the clock moves. */
    private float[] sample(ElementVariable variable, List<? extends Element> elements, Moment now) {
        return now.statistic() != Statistic.NONE
                ? values(variable, elements, now)
                : Legends.sample(
                        state.document.results().orElseThrow(),
                        elements.size(),
                        moment -> values(variable, elements, moment));
    }

    /** Finds the changed elements in the background, whenever either scenario has new results. */
    private void follow() {
        List<RunResults> now = List.of(state.draft().results().orElseThrow(), other().orElseThrow());
        if (now.equals(compared)) {
            return;
        }
        compared = now;
        legends.clear();
        changed = Set.of();
        EObject key = state.document.comparison().orElseThrow();
        History history = state.draft().history();
        Background.then(owner, () -> changedElements(history.snapshot(), key), found -> {
            if (now.equals(compared)) {
                changed = found;
                state.document.tell(DocumentEvent.Kind.RESULTS);
            }
        });
    }

    private static Set<Element> changedElements(ModelSnapshot snapshot, EObject key) {
        return Scenarios.names(snapshot.network()).stream()
                .filter(name -> snapshot.keyOf(name).equals(key))
                .flatMap(name ->
                        Differences.changedElements(Scenarios.resolve(snapshot.network(), name), snapshot.network())
                                .stream())
                .map(element -> (Element) snapshot.original(element))
                .collect(Collectors.toSet());
    }
}
