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

    /**
     * Passes the unchanged elements from an index on that still follow the last one found. Returns their number.
     *
     * @param limit an earlier index to stop at
     */
    int skipUnchanged(Object[] elements, int from, int limit) {
        int most = Math.min(limit - next, elements.length - from);
        int count = 0;
        while (count < most && before[next + count] == elements[from + count] && !isTouched(elements[from + count])) {
            count++;
        }
        next += count;
        return count;
    }

    private boolean isTouched(Object element) {
        for (Object each : touched) {
            if (each == element) {
                return true;
            }
        }
        return false;
    }
}
