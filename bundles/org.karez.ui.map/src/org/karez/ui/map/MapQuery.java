package org.karez.ui.map;

import java.util.List;
import java.util.Set;
import org.karez.map.ElementShading;
import org.karez.map.Legend;
import org.karez.model.Element;
import org.karez.model.Node;

/** What a query has found, as the map shows it: in blue and larger, with all else in grey. */
record MapQuery(String text, Set<Element> found) {
    private static final int FOUND = 0x1470c8;

    /** The nodes' shading has the legend, unless only links were found. */
    ElementShading shade(Colouring colouring) {
        List<? extends Element> elements = colouring.elements();
        float[] values = new float[elements.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = found.contains(elements.get(i)) ? 0 : Float.NaN;
        }
        boolean titled = colouring.ofNodes == found.stream().anyMatch(Node.class::isInstance);
        String title = text.length() > 80 ? text.substring(0, 80) + "\u2026" : text;
        ElementShading shading = ElementShading.of(
                titled ? title : "", values, new Legend(new double[0], new int[] {FOUND}, List.of("")));
        return shading.sizedBy(shading);
    }
}
