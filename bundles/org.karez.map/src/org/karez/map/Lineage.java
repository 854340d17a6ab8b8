package org.karez.map;

/**
 * Finds where elements stood before an edit. Reading 100,000 elements takes tens of milliseconds, as they lie all over
 * the heap; comparing references reads none.
 */
@SuppressWarnings("ReferenceEquality")
final class Lineage {
    private static final int LOOK_AHEAD = 32;

    private final Object[] before;
    private final Object[] touched;
    private int next;

    Lineage(Object[] before, Object[] touched) {
        this.before = before;
        this.touched = touched;
    }

    /** To be asked in the elements' order. Gives -1 for one that is new, has changed, or has moved far in the list. */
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
