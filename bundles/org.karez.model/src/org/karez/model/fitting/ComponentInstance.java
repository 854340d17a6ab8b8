package org.karez.model.fitting;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.karez.model.Component;
import org.karez.model.ComponentValue;
import org.karez.model.Element;
import org.karez.model.Pattern;
import org.karez.model.component.Values;
import org.karez.model.units.Units;

/** One component with its values as they are now, in its own units. Later edits of the model do not change it. */
public final class ComponentInstance implements Values {
    private final Component component;
    private final ComponentType type;
    private final Element host;
    private final Map<String, Object> values = new HashMap<>();
    private final Map<String, double[]> patterns = new HashMap<>();

    /** Captures a component of the model. Its plug-in must be installed. */
    public ComponentInstance(Component component, Units units) {
        this(component, Components.host(component), units);
    }

    /** Captures a component that is not part of the model, as if it were on {@code host}. */
    public ComponentInstance(Component component, Element host, Units units) {
        this.component = component;
        type = ComponentType.of(component).orElseThrow();
        this.host = host;
        for (ComponentProperty property : type.properties()) {
            Optional<ComponentValue> given = Components.value(component, property.id());
            Optional<String> text = given.map(ComponentValue::getText);
            Object value = switch (property.type()) {
                case NUMBER ->
                    text.map(typed -> ComponentProperty.parse(typed) / property.scale(units))
                            .orElse(ComponentProperty.parse(property.standard()));
                case CHOICE ->
                    text.flatMap(typed -> property.choices().keySet().stream()
                                    .filter(typed::equalsIgnoreCase)
                                    .findFirst())
                            .orElse(property.standard());
                default -> given.map(ComponentValue::getElement).orElse(null);
            };
            values.put(property.id(), value);
            if (value instanceof Pattern pattern && !pattern.getMultipliers().isEmpty()) {
                patterns.put(
                        property.id(),
                        pattern.getMultipliers().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
            }
        }
    }

    public Component component() {
        return component;
    }

    public ComponentType type() {
        return type;
    }

    public Element host() {
        return host;
    }

    private Object get(String id) {
        if (!values.containsKey(id)) {
            throw new IllegalArgumentException("No property \"" + id + "\" is declared");
        }
        return values.get(id);
    }

    @Override
    public boolean has(String id) {
        return get(id) != null && !(get(id) instanceof Double number && number.isNaN());
    }

    @Override
    public double number(String id) {
        return (Double) get(id);
    }

    @Override
    public String choice(String id) {
        return (String) get(id);
    }

    public Element element(String id) {
        return (Element) Objects.requireNonNull(get(id), () -> "The property \"" + id + "\" is blank");
    }

    /** The multiplier of a pattern property, in a period that counts from zero. */
    public double multiplier(String id, long period) {
        return get(id) == null || !patterns.containsKey(id)
                ? 1
                : patterns.get(id)[(int) (period % patterns.get(id).length)];
    }

    /** Runs the component's code. Anything that it throws is reported as that component's failure. */
    public <T> T call(Supplier<T> code) {
        try {
            return code.get();
        } catch (ComponentException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw type.blame(host, e);
        }
    }

    public void run(Runnable code) {
        call(() -> {
            code.run();
            return this;
        });
    }

    /** Returns a number from the component, or throws if it is NaN or infinite. */
    public double finite(double number) {
        if (!Double.isFinite(number)) {
            throw type.blame(host, number);
        }
        return number;
    }
}
