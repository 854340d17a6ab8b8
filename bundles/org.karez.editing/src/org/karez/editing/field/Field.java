package org.karez.editing.field;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.editing.Draft;
import org.karez.io.inp.InpReader;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;

/** One property as users see it. */
public abstract class Field {
    static final Texts TEXTS = new Texts(Field.class);

    /** The names in EPANET's files and tables, which are English in every language. */
    private static final Map<String, List<String>> OTHER_NAMES = Map.of(
            "id",
                    List.of(
                            "Node ID",
                            "Link ID",
                            "Junction ID",
                            "Pipe ID",
                            "Name",
                            "Node",
                            "Link",
                            "Junction",
                            "Reservoir",
                            "Tank",
                            "Pipe",
                            "Pump",
                            "Valve"),
            "from", List.of("Node1", "From node", "Start node"),
            "to", List.of("Node2", "To node", "End node"),
            "elevation", List.of("Elev"),
            "diameter", List.of("Diam"),
            "demandPattern", List.of("Pattern"),
            "x", List.of("X-Coord", "X-Coordinate"),
            "y", List.of("Y-Coord", "Y-Coordinate"));

    /** How a value is entered. */
    public enum Style {
        TEXT,
        NUMBER,
        CHOICE,
        /** A choice between no and yes, in that order. */
        FLAG,
        /** The ID of another element. */
        REFERENCE,
        /** A summary of something that has an editor of its own. */
        DETAIL,
        RESULT
    }

    private final String key;
    private final String label;
    private final Style style;
    private boolean required;

    Field(String key, String label, Style style) {
        this.key = key;
        this.label = label;
        this.style = style;
    }

    Field(String key, Style style) {
        this(key, TEXTS.get(key), style);
    }

    Field(EStructuralFeature feature, Style style) {
        this(feature.getName(), labelOf(feature.getName(), feature), style);
    }

    static String labelOf(String key, EStructuralFeature feature) {
        String name = Names.of(feature);
        return TEXTS.find(key).orElseGet(() -> name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
    }

    /** An ID that is the same in every language, and unique within a {@link Category}. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** A hint about whatever is not obvious from its label. */
    public Optional<String> hint() {
        return TEXTS.find(key + ".hint");
    }

    public Style style() {
        return style;
    }

    public boolean isRequired() {
        return required;
    }

    public boolean isEditable() {
        return style != Style.DETAIL && style != Style.RESULT;
    }

    public boolean isNumeric() {
        return style == Style.NUMBER;
    }

    /** Whether no two objects may have the same value. */
    public boolean isUnique() {
        return false;
    }

    /** Whether it applies only to some objects of its category, and is hidden if none of those is displayed. */
    public boolean isOccasional() {
        return false;
    }

    public boolean appliesTo(EObject object) {
        return true;
    }

    /** Whether it has values only after a run. */
    public boolean needsResults() {
        return false;
    }

    /** False if no object of a model can have it now. */
    public boolean isPresentIn(Draft draft) {
        return true;
    }

    Field required() {
        required = true;
        return this;
    }

    /** The unit, or empty if there is none. For a null object it is the unit that all objects share. */
    public String unit(Draft draft, EObject object) {
        return "";
    }

    public List<String> choices() {
        return List.of();
    }

    /** A number or a text to sort and filter by; null for a blank. */
    public abstract Object value(Draft draft, EObject object);

    public String text(Draft draft, EObject object) {
        Object value = value(draft, object);
        return value == null ? "" : value instanceof Double number ? Numbers.plain(number) : value.toString();
    }

    /** Whether the active scenario gives an object a different value from its parent's. */
    public boolean isOverridden(Draft draft, EObject object) {
        return isEditable()
                && Scenarios.active(draft.network()) != null
                && Scenarios.inherited(draft.network(), object)
                        .map(twin -> !twin.equals(object) && !text(draft, twin).equals(text(draft, object)))
                        .orElse(true);
    }

    /** Parses a typed value, and returns the action that sets it within an edit. Throws a {@code ProblemException}. */
    public final Runnable parse(Draft draft, EObject object, String typed) {
        String text = InpReader.strip(typed);
        if (!isEditable() || (required && text.isEmpty())) {
            throw refusal(isEditable() ? FieldFault.REQUIRED : FieldFault.READ_ONLY, text);
        }
        return assignment(draft, object, text);
    }

    /** What is wrong with a text, if anything is. */
    public final Optional<Problem> check(Draft draft, EObject object, String typed) {
        try {
            parse(draft, object, typed);
            return Optional.empty();
        } catch (ProblemException e) {
            return Optional.of(e.problem());
        }
    }

    /** Gives several objects one value, as one step. */
    public final void set(Draft draft, List<? extends EObject> objects, String typed) {
        draft.edit(
                TEXTS.get("change", label),
                () -> objects.forEach(object -> parse(draft, object, typed).run()));
    }

    Runnable assignment(Draft draft, EObject object, String text) {
        throw refusal(FieldFault.READ_ONLY, text);
    }

    /** Returns the action that multiplies an object's value by a factor. A blank stays blank. */
    Runnable scaling(Draft draft, EObject object, double factor) {
        return recalculation(draft, object, old -> old * factor);
    }

    final Runnable recalculation(Draft draft, EObject object, DoubleUnaryOperator change) {
        return value(draft, object) instanceof Double old
                ? parse(draft, object, Numbers.plain(Numbers.rounded(change.applyAsDouble(old), 14)))
                : () -> {};
    }

    ProblemException refusal(FieldFault fault, String text) {
        return refusal(fault, text, "");
    }

    ProblemException refusal(FieldFault fault, String text, Object detail) {
        return new ProblemException(fault.error(label, Names.shortened(text), detail));
    }

    /** The place of the choice that a text names, in full or by a beginning that no other has. */
    int choose(String text) {
        List<String> choices = choices();
        int[] fitting = IntStream.range(0, choices.size())
                .filter(i -> choices.get(i).regionMatches(true, 0, text, 0, text.length()))
                .toArray();
        return IntStream.of(fitting)
                .filter(i -> fitting.length == 1 || choices.get(i).length() == text.length())
                .findFirst()
                .orElseThrow(() -> refusal(FieldFault.NOT_A_CHOICE, text, String.join(", ", choices)));
    }

    /** What other programs call it in a table's heading, besides its label. */
    public List<String> otherNames() {
        return Stream.concat(Stream.of(key), OTHER_NAMES.getOrDefault(key, List.of()).stream())
                .toList();
    }

    static List<String> noAndYes() {
        return List.of(TEXTS.get("no"), TEXTS.get("yes"));
    }
}
