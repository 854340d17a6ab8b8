package org.karez.ui.map;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.karez.editing.RunResults;
import org.karez.editing.field.ResultField;
import org.karez.map.Legend;
import org.karez.map.Legends;
import org.karez.map.MapStyle;
import org.karez.map.Shading;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.text.Numbers;
import org.karez.simulation.results.Moment;
import org.karez.simulation.variables.ElementVariable;
import org.karez.ui.desk.Notice;

/** The value that nodes, or links, are coloured by. The classes stay as they are while the clock moves. */
final class Colouring {
    final boolean ofNodes;

    private final MapState state;
    private final Map<ElementVariable, Legend> suiting = new EnumMap<>(ElementVariable.class);
    private final Map<ElementVariable, float[]> values = new EnumMap<>(ElementVariable.class);
    private ElementVariable measure;
    private Shading shading;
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
        shading = null;
        state.changed();
    }

    /** Drops what a notice may have outdated. */
    void forget(Notice notice) {
        boolean edited = notice.is(Notice.Kind.MODEL);
        boolean regrouped = notice.changes().touch(ofNodes ? Literals.NETWORK__NODES : Literals.NETWORK__LINKS);
        boolean dropped = values.keySet().removeIf(each -> regrouped || each.isResult() != edited);
        if (dropped || !edited || notice.changes().touch(Literals.NETWORK__SETTINGS, Literals.SETTING__VALUE)) {
            shading = null;
        }
        List<Object> shown = state.draft()
                .results()
                .map(results -> List.<Object>of(results, results.statistic()))
                .orElse(List.of());
        suiting.keySet().removeIf(each -> each.isResult() ? !shown.equals(classified) : edited);
        classified = shown;
    }

    private Optional<Moment> moment() {
        return state.draft().results().flatMap(RunResults::moment);
    }

    /** Whether there are values of a measure to show. */
    boolean has(ElementVariable some) {
        return some != null && (!some.isResult() || moment().isPresent());
    }

    /** Those on show, as they are ranked. */
    float[] values(ElementVariable some) {
        return values.computeIfAbsent(
                some,
                absent -> some.isResult()
                        ? moment().orElseThrow().ranked(some, elements())
                        : some.typed(elements(), state.document.network()));
    }

    /** Results keep the units that the model had when it ran. */
    Network networkOf(ElementVariable some) {
        return some.isResult() ? moment().orElseThrow().network() : state.document.network();
    }

    Legend legend(ElementVariable some) {
        return Legends.kept(state.document.network(), some)
                .orElseGet(() -> suiting.computeIfAbsent(
                        some,
                        absent -> Legends.suiting(
                                some,
                                some.isResult()
                                        ? Legends.sample(
                                                state.draft()
                                                        .results()
                                                        .orElseThrow()
                                                        .record(),
                                                moment().orElseThrow(),
                                                some)
                                        : values(some))));
    }

    Shading shading() {
        if (shading == null) {
            shading = shadingBy(measure);
            if (state.look().isOn(ofNodes ? MapStyle.NODES_BY_VALUE : MapStyle.LINKS_BY_VALUE)) {
                List<Measure> all = Measure.all(ofNodes);
                int place = state.look().whole(ofNodes ? MapStyle.NODES_SIZED_BY : MapStyle.LINKS_SIZED_BY) - 1;
                shading = shading.sizedBy(place >= 0 && place < all.size() ? shadingBy(all.get(place)) : shading);
            }
        }
        return shading;
    }

    private Shading shadingBy(ElementVariable some) {
        return has(some) ? Shading.of(some.title(networkOf(some)), values(some), legend(some)) : Shading.NONE;
    }

    List<? extends Element> elements() {
        return ofNodes ? state.scene().nodes() : state.scene().links();
    }

    /** An element's own value, also where that is not ranked; nothing if it has none. */
    String text(Element element) {
        if (!has(measure)) {
            return "";
        }
        if (!measure.isResult()) {
            double typed = measure.number(element, state.document.network());
            return Double.isNaN(typed) ? "" : Numbers.plain(Numbers.rounded(typed, 9));
        }
        return ResultField.of(measure.variable()).text(state.draft(), element);
    }
}
