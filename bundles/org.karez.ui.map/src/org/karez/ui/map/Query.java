package org.karez.ui.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.karez.editing.field.Filter;
import org.karez.map.Legend;
import org.karez.map.Shading;
import org.karez.model.text.Numbers;
import org.karez.simulation.variables.ElementVariable;
import org.karez.simulation.variables.Variables;

/** Finds the nodes or the links whose value passes a test, at whatever time is on show. */
record Query(ElementVariable measure, String typed, Predicate<Object> test) {
    private static final int FOUND = 0xe0262f;

    /** A test that cannot be read is a {@code ProblemException}. */
    static Query of(ElementVariable measure, String typed) {
        return new Query(
                measure,
                typed,
                Filter.parse(measure.label(), measure.classNames().isEmpty(), typed));
    }

    /** Those that it finds keep their values, and stand out. A node that is cut off is below any pressure or head. */
    Shading shade(Colouring colouring) {
        float[] values = new float[colouring.elements().size()];
        Arrays.fill(values, Float.NaN);
        if (colouring.ofNodes != measure.isOfNodes() || !colouring.has(measure)) {
            return Shading.of("", values, Legend.of());
        }
        float[] all = colouring.values(measure);
        List<String> names = measure.classNames();
        boolean lacksPressure = measure == Variables.PRESSURE || measure == Variables.HEAD;
        for (int i = 0; i < values.length; i++) {
            boolean counts = Float.isFinite(all[i]) || (lacksPressure && !Float.isNaN(all[i]));
            if (counts
                    && test.test(
                            !names.isEmpty()
                                    ? names.get((int) all[i])
                                    : (Object) (measure.isResult() ? all[i] : Numbers.widened(all[i])))) {
                values[i] = all[i];
            }
        }
        Shading found = Shading.of(
                measure.title(colouring.networkOf(measure)),
                values,
                new Legend(new double[0], new int[] {FOUND}, List.of(typed)));
        return found.sizedBy(found);
    }
}
