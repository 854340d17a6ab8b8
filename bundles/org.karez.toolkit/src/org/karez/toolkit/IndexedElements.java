package org.karez.toolkit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.karez.model.Element;
import org.karez.model.Networks;

/** The nodes, links, patterns or curves of a model, by an index from 1 and by ID. */
final class IndexedElements<T extends Element> {
    private final List<T> elements;
    private final Map<String, T> byId;
    private final Map<T, Integer> indexes = new HashMap<>();
    private final int missing;

    /** {@code missing} is the error code for an element that does not exist. */
    IndexedElements(List<T> elements, int missing) {
        this.elements = new ArrayList<>(elements);
        this.missing = missing;
        byId = Networks.byId(elements);
    }

    List<T> all() {
        return elements;
    }

    int size() {
        return elements.size();
    }

    T at(int index) {
        return ErrorCode.item(elements, index, missing);
    }

    /** The element at an index, or null for index zero. */
    T optional(double index) {
        ErrorCode.requireFinite(missing, index);
        return ErrorCode.whole(index) == 0 ? null : at(ErrorCode.whole(index));
    }

    /** The element with an ID, or null if the ID is empty. */
    T optional(String id) {
        return id == null || id.isEmpty() ? null : named(id);
    }

    T find(String id) {
        return byId.get(id);
    }

    T named(String id) {
        ErrorCode.require(byId.containsKey(id), missing);
        return byId.get(id);
    }

    /** An element's index, or zero for null. */
    int indexOf(T element) {
        while (indexes.size() < elements.size()) {
            indexes.put(elements.get(indexes.size()), indexes.size() + 1);
        }
        return indexes.getOrDefault(element, 0);
    }

    void add(T element) {
        elements.add(element);
        byId.put(element.getId(), element);
    }

    void remove(T element) {
        elements.remove(element);
        byId.remove(element.getId());
        indexes.clear();
    }

    void rename(T element, String id) {
        byId.remove(element.getId());
        element.setId(id);
        byId.put(id, element);
    }
}
