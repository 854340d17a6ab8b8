package org.karez.io.inp;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.InternalEList;
import org.karez.model.Element;
import org.karez.model.Networks;
import org.karez.model.text.Names;

/** The nodes, links, patterns or curves that have been read so far, by ID. */
final class ElementsById<T extends Element> {
    private record Entry<T>(T element, int line) {}

    private final EList<T> elements;
    private final InpFault undefined;
    private final Map<String, Entry<T>> entries = new HashMap<>();

    ElementsById(EList<T> elements, InpFault undefined) {
        this.elements = elements;
        this.undefined = undefined;
        elements.forEach(element -> entries.putIfAbsent(element.getId(), new Entry<>(element, 0)));
    }

    /** Adds the element that a row defines, under the row's first word. A duplicate is added too, and reported. */
    <E extends T> E define(Row row, E element) {
        Entry<T> earlier = add(row.word(0), element, row.lineNumber());
        row.claim(element);
        if (earlier != null) {
            row.report(
                    InpFault.DUPLICATE_ID
                            .error(Names.of(element), earlier.line())
                            .about(element),
                    0);
        }
        return element;
    }

    /** Adds an element that no row defines, under an ID like the one asked for that is still free. */
    void invent(String id, T element) {
        add(Networks.freeId(id, entries::containsKey), element, 0);
    }

    private Entry<T> add(String id, T element, int line) {
        element.setId(id);
        ((InternalEList<T>) elements).addUnique(element);
        return entries.putIfAbsent(id, new Entry<>(element, line));
    }

    /** The element with an ID, or null. */
    T find(String id) {
        Entry<T> entry = entries.get(id);
        return entry == null ? null : entry.element();
    }

    InpFault undefined() {
        return undefined;
    }

    /** The elements from one ID to another: by the numbers that they begin with, or else in the order of text. */
    List<T> range(String first, String last) {
        BigInteger low = leadingNumber(first);
        BigInteger high = leadingNumber(last);
        boolean numeric = low.signum() > 0 && high.signum() > 0;
        return elements.stream()
                .filter(element -> numeric
                        ? isBetween(leadingNumber(element.getId()), low, high)
                        : isBetween(element.getId(), first, last))
                .toList();
    }

    private static <V extends Comparable<V>> boolean isBetween(V value, V low, V high) {
        return value.compareTo(low) >= 0 && value.compareTo(high) <= 0;
    }

    private static BigInteger leadingNumber(String id) {
        int end = 0;
        while (end < Math.min(id.length(), 40) && id.charAt(end) >= '0' && id.charAt(end) <= '9') {
            end++;
        }
        return end == 0 ? BigInteger.ZERO : new BigInteger(id.substring(0, end));
    }
}
