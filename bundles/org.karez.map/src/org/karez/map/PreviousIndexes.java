package org.karez.map;

/**
 * Finds the index that each element had before an edit, by comparing references. That avoids reading the elements,
 * which takes tens of milliseconds for 100,000 of them, as they are scattered over the heap.
 */
@SuppressWarnings("ReferenceEquality")
final class PreviousIndexes {
    private static final int LOOK_AHEAD = 32;

    private final Object[] before;
    private final Object[] touched;
    private int next;

    PreviousIndexes(Object[] before, Object[] touched) {
        this.before = before;
        this.touched = touched;
    }

    /** An element's earlier index, or -1 if it is new, has changed or has moved far. Call it in the elements' order. */
    int find(Object element) {
        for (int old = next; old < Math.min(next + LOOK_AHEAD, before.length); old++) {
            if (before[old] == element) {
                next = old + 1;
                return isTouched(element) ? -1 : old;
            }
        }
        return -1;
    }

    boolean isTouched(Object element) {
        for (Object each : touched) {
            if (each == element) {
                return true;
            }
        }
        return false;
    }
}
