package org.karez.map;

import java.util.BitSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;

/** Which nodes and links of a scene are selected, by their numbers. */
public record SelectionMask(BitSet nodes, BitSet links) {
    public static final SelectionMask NONE = new SelectionMask(new BitSet(), new BitSet());
    private static final int FEW = 20;

    public static SelectionMask of(Scene scene, Set<? extends EObject> selection) {
        return new SelectionMask(of(scene.nodes, selection), of(scene.links, selection));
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
