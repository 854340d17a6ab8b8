package org.karez.ui.map;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.ResultField;
import org.karez.map.Frame;
import org.karez.map.Shading;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Pipe;
import org.karez.simulation.results.Variable;
import org.karez.ui.desk.Notice;

/** The field that nodes, or links, are coloured by. The classes stay as they are while the clock moves. */
final class Colouring {
    private final MapState state;
    private final boolean ofNodes;
    private final List<Field> choices;
    private final Map<Category, Field> byCategory = new EnumMap<>(Category.class);
    private Field field;
    private Shading shading;
    private float[] flows;
    private double[] breaks;
    private Object classified;

    private Colouring(MapState state, Category usual, String... keys) {
        this.state = state;
        ofNodes = usual == Category.JUNCTION;
        choices = Stream.of(keys).map(key -> usual.field(key).orElseThrow()).toList();
    }

    static Colouring ofNodes(MapState state) {
        return new Colouring(
                state,
                Category.JUNCTION,
                "result.PRESSURE",
                "result.HEAD",
                "result.DEMAND",
                "result.QUALITY",
                "elevation",
                "baseDemand",
                "initialQuality");
    }

    static Colouring ofLinks(MapState state) {
        return new Colouring(
                state,
                Category.PIPE,
                "result.FLOW",
                "result.VELOCITY",
                "result.HEAD_LOSS",
                "result.FRICTION_FACTOR",
                "result.LINK_QUALITY",
                "result.REACTION_RATE",
                "length",
                "diameter",
                "roughness",
                "bulkCoefficient",
                "wallCoefficient");
    }

    List<Field> choices() {
        return choices;
    }

    Optional<Field> field() {
        return Optional.ofNullable(field);
    }

    /** Null is for none. */
    void choose(Field chosen) {
        field = chosen;
        byCategory.clear();
        for (Category category : chosen == null ? List.<Category>of() : Category.elements()) {
            category.field(chosen.key()).ifPresent(own -> byCategory.put(category, own));
        }
        shading = null;
        breaks = null;
        state.changed();
    }

    void chooseIfNone(String key) {
        if (field == null) {
            choose(choices.stream()
                    .filter(each -> each.key().equals(key))
                    .findFirst()
                    .orElseThrow());
        }
    }

    /** Drops what a notice may have outdated. */
    void forget(Notice notice) {
        boolean computed = field != null && field.style() == Field.Style.RESULT;
        if (notice.is(Notice.Kind.RESULTS)
                || notice.changes().touch(ofNodes ? Literals.NETWORK__NODES : Literals.NETWORK__LINKS)) {
            flows = null;
            shading = null;
        }
        if (!computed && notice.is(Notice.Kind.MODEL)) {
            shading = null;
            breaks = null;
        }
        Object results = state.draft().results().orElse(null);
        breaks = computed && !Objects.equals(results, classified) ? null : breaks;
        classified = results;
    }

    Shading shading() {
        if (field == null
                || (field.style() == Field.Style.RESULT
                        && state.draft().results().isEmpty())) {
            return Shading.NONE;
        }
        if (shading == null) {
            float[] values = field instanceof ResultField result ? computed(result.variable()) : typed();
            breaks = breaks == null || breaks.length == 0 ? Shading.breaksFor(values) : breaks;
            shading = Shading.of(values, breaks);
        }
        return shading;
    }

    private float[] computed(Variable variable) {
        List<? extends Element> elements = elements();
        float[] values = state.draft().results().orElseThrow().values(elements, variable);
        for (int i = 0; i < values.length; i++) {
            // The sign of a flow says only how its link was drawn, and only a pipe's head loss is a gradient.
            boolean comparable = variable != Variable.HEAD_LOSS || elements.get(i) instanceof Pipe;
            values[i] = !comparable ? Float.NaN : variable == Variable.FLOW ? Math.abs(values[i]) : values[i];
        }
        return values;
    }

    /** Empty without results. */
    float[] flows() {
        if (flows == null) {
            flows = state.draft()
                    .results()
                    .map(results -> results.values(elements(), Variable.FLOW))
                    .orElse(Frame.NO_FLOWS);
        }
        return flows;
    }

    private float[] typed() {
        List<? extends Element> elements = elements();
        float[] values = new float[elements.size()];
        for (int i = 0; i < values.length; i++) {
            Field own = fieldOf(elements.get(i));
            values[i] = own != null && own.value(state.draft(), elements.get(i)) instanceof Double number
                    ? number.floatValue()
                    : Float.NaN;
        }
        return values;
    }

    private List<? extends Element> elements() {
        return ofNodes ? state.scene().nodes() : state.scene().links();
    }

    private Field fieldOf(Element element) {
        return byCategory.get(Category.of(element));
    }

    String text(Element element) {
        return fieldOf(element) == null ? "" : fieldOf(element).text(state.draft(), element);
    }
}
