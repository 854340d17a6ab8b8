package org.karez.builder.log;

import java.util.Map;
import java.util.Optional;
import org.karez.model.AttributeValues;
import org.karez.model.Element;

/** What ties an element to the data that it was built from. */
public final class BuildIds {
    private static final String ID = "id";
    private static final String FEATURE = "feature";

    private BuildIds() {}

    /**
     * The ID that an element was built with. No rename changes it, and the parts of a pipe that is split later share
     * it.
     */
    public static Optional<String> of(Element element) {
        return element.getProvenance().get(ID);
    }

    /**
     * The role and the ID of the feature that an element came from. Only a build in progress and a baseline have it.
     */
    public static Optional<String> featureOf(Element element) {
        return element.getProvenance().get(FEATURE);
    }

    public static void setFeature(Element element, String key) {
        element.setProvenance(element.getProvenance().with(FEATURE, key));
    }

    /** Makes an element's present ID its build ID. */
    public static void settle(Element element) {
        Map<String, String> values = element.getProvenance().asMap();
        values.remove(FEATURE);
        values.put(ID, element.getId());
        element.setProvenance(AttributeValues.of(values));
    }
}
