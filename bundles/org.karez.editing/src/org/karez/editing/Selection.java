package org.karez.editing;

import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.eclipse.emf.ecore.EObject;
import org.karez.editing.field.Category;

/**
 * An unmodifiable set of model objects in the order in which they were chosen. It is two flat arrays, which for a whole
 * network are made and read several times faster than a linked set.
 */
@SuppressWarnings("ReferenceEquality") // Model objects are equal only to themselves.
public final class Selection extends AbstractSet<EObject> {
    private final int size;
    private final Object[] objects;

    /** An open-addressed hash table of places among the objects, counted from 1. */
    private final int[] slots;

    /** Those of some objects that belong to a model and have a category, each once. */
    public Selection(Collection<? extends EObject> chosen, Draft draft) {
        objects = new Object[chosen.size()];
        slots = new int[4 * Integer.highestOneBit(objects.length + 1)];
        int count = 0;
        Class<?> selectable = null;
        for (EObject object : chosen) {
            if ((object.getClass() == selectable || Category.of(object) != null) && draft.holds(object)) {
                selectable = object.getClass();
                int slot = slotOf(object);
                if (slots[slot] == 0) {
                    objects[count++] = object;
                    slots[slot] = count;
                }
            }
        }
        size = count;
    }

    /** The slot that has an object, or the empty one that would have it. */
    private int slotOf(Object object) {
        int slot = System.identityHashCode(object) & (slots.length - 1);
        while (slots[slot] != 0 && objects[slots[slot] - 1] != object) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    @Override
    public boolean contains(Object object) {
        // Comparing with one object spares reading the hash code of each of a network's.
        return size == 1 ? objects[0] == object : size > 0 && slots[slotOf(object)] != 0;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Object[] toArray() {
        return Arrays.copyOf(objects, size);
    }

    @Override
    public Iterator<EObject> iterator() {
        return new Iterator<>() {
            private int next;

            @Override
            public boolean hasNext() {
                return next < size;
            }

            @Override
            public EObject next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return (EObject) objects[next++];
            }
        };
    }
}
