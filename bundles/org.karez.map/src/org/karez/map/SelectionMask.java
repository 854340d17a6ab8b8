package org.karez.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** Which nodes and links of a scene are selected, by their numbers. */
public record SelectionMask(BitSet nodes, BitSet links) {
    public static final SelectionMask NONE = new SelectionMask(new BitSet(), new BitSet());
    private static final int FEW = 20;

    public static SelectionMask of(Scene scene, Set<? extends EObject> selection) {
        Object[] selected = selection.toArray();
        int nodes = scene.nodes.length;
        if (hasAt(selected, 0, scene.nodes) && hasAt(selected, nodes, scene.links)) {
            return new SelectionMask(all(nodes), all(scene.links.length));
        }
        return new SelectionMask(of(scene.nodes, selection), of(scene.links, selection));
    }

    private static boolean hasAt(Object[] selected, int from, Object[] elements) {
        int to = from + elements.length;
        return to <= selected.length && Arrays.equals(selected, from, to, elements, 0, elements.length);
    }

    private static BitSet all(int count) {
        BitSet marks = new BitSet(count);
        marks.set(0, count);
        return marks;
    }

    /** Comparing references is far quicker than hashing, and a large selection is mostly in the scene's order. */
    @SuppressWarnings("ReferenceEquality")
    private static BitSet of(Object[] elements, Set<? extends EObject> selection) {
        BitSet marks = new BitSet();
        Class<?> family = elements.getClass().getComponentType();
        int at = 0;
        int restarts = 0;
        for (EObject selected : selection) {
            for (int tried = 0; family.isInstance(selected) && tried < elements.length; tried++, at++) {
                if (at == elements.length) {
                    at = 0;
                    restarts++;
                }
                if (elements[at] == selected) {
                    marks.set(at);
                    break;
                }
            }
            if (restarts > FEW) {
                IntStream.range(0, elements.length)
                        .filter(i -> selection.contains(elements[i]))
                        .forEach(marks::set);
                break;
            }
        }
        return marks;
    }
}
