package org.karez.model.component;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;

/** Tries a component's laws with no network. It serves as the site: give it the properties, and start the law on it. */
public final class TestKit implements Site {
    private static final int SAMPLES = 200;
    private static final double TOLERANCE = 1e-4;

    private final Map<String, Object> values = new HashMap<>();

    /** A node with constant values. */
    public record FixedNode(double head, double pressure, double outflow, double surface, double maximumLevel)
            implements Place {}

    /** A link with constant values, which ignores its setters. */
    public record FixedLink(Place from, Place to, double diameter, double flow, boolean isOpen) implements Passage {
        @Override
        public void setOpen(boolean open) {}

        @Override
        public void setSetting(double setting) {}
    }

    /** Gives a property a number, a choice's ID, a node or a link. An empty ID is for what the component is on. */
    public TestKit with(String id, Object value) {
        values.put(id, value);
        return this;
    }

    /**
     * Compares a law's gradients over a range with differences of its values. A corner passes if the gradient is that
     * of
     * either side.
     *
     * @throws AssertionError where the gradient is wrong, or the law falls or is not finite
     */
    public static void checkGradient(DoubleFunction<Tangent> law, double from, double to) {
        double step = (to - from) * 1e-7;
        double usual = Math.abs(law.apply(to).value() - law.apply(from).value()) / (to - from);
        for (int i = 0; i <= SAMPLES; i++) {
            double at = from + (to - from) * i / SAMPLES;
            Tangent tangent = law.apply(at);
            double left = (tangent.value() - law.apply(at - step).value()) / step;
            double right = (law.apply(at + step).value() - tangent.value()) / step;
            double slack = TOLERANCE * (Math.abs(tangent.gradient()) + usual);
            boolean fits = tangent.gradient() >= Math.min(left, right) - slack
                    && tangent.gradient() <= Math.max(left, right) + slack;
            if (!fits || Math.min(left, right) < -slack) {
                throw new AssertionError(("At %s the law gives the gradient %s, and its values change by %s. They must "
                                + "agree, and not be negative.")
                        .formatted(at, tangent.gradient(), (left + right) / 2));
            }
        }
    }

    private <T> T get(String id, Class<T> type) {
        return type.cast(Objects.requireNonNull(values.get(id), "The test kit was given no \"" + id + "\""));
    }

    @Override
    public boolean has(String id) {
        return values.containsKey(id);
    }

    @Override
    public double number(String id) {
        return has(id) ? get(id, Number.class).doubleValue() : Double.NaN;
    }

    @Override
    public String choice(String id) {
        return get(id, String.class);
    }

    @Override
    public long time() {
        return 0;
    }

    @Override
    public double multiplier(String id) {
        return has(id) ? number(id) : 1;
    }

    @Override
    public Place node() {
        return node("");
    }

    @Override
    public Place node(String id) {
        return get(id, Place.class);
    }

    @Override
    public Passage link() {
        return link("");
    }

    @Override
    public Passage link(String id) {
        return get(id, Passage.class);
    }
}
