package org.karez.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.Curve;
import org.karez.model.Element;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Pattern;
import org.karez.model.ReportField;
import org.karez.model.SimpleControl;

/** Finds which objects of two states of a model are the same, by their IDs and, for a renamed one, by its place. */
final class ObjectMatching {
    /** One side is null for an object that was added or removed. */
    record Pair(EObject before, EObject after) {}

    private ObjectMatching() {}

    /** For each family, its pairs in the order of the later state. */
    static List<List<Pair>> of(Network before, Network after) {
        List<List<? extends EObject>> old = Entries.families(before);
        List<List<? extends EObject>> now = Entries.families(after);
        return IntStream.range(0, old.size())
                .mapToObj(i -> pair(old.get(i), now.get(i)))
                .toList();
    }

    /**
     * Whether an object's position in its list is irrelevant. For most it numbers the results, or ranks the controls.
     */
    static boolean isUnordered(EObject object) {
        return object instanceof Pattern || object instanceof Curve || object instanceof ReportField;
    }

    private static List<Pair> pair(List<? extends EObject> before, List<? extends EObject> after) {
        int[] match = match(before, after);
        boolean ordered = !after.isEmpty() && !isUnordered(after.getFirst());
        if (ordered) {
            keepLongestRise(match);
        }
        BitSet taken = new BitSet();
        IntStream.of(match).filter(old -> old >= 0).forEach(taken::set);
        List<Pair> pairs = new ArrayList<>(after.size());
        int next = 0;
        for (int i = 0; i < match.length; i++) {
            int old = match[i];
            next = ordered ? next : taken.nextClearBit(0);
            if (old < 0 && next < before.size() && !taken.get(next)) {
                old = next;
                taken.set(old);
            }
            next = old < 0 ? next : old + 1;
            pairs.add(new Pair(old < 0 ? null : before.get(old), after.get(i)));
        }
        for (int old = taken.nextClearBit(0); old < before.size(); old = taken.nextClearBit(old + 1)) {
            pairs.add(new Pair(before.get(old), null));
        }
        return pairs;
    }

    /** For each later object, the index of the first unmatched earlier one with the same identity, or -1. */
    private static int[] match(List<? extends EObject> before, List<? extends EObject> after) {
        Map<Object, Integer> first = HashMap.newHashMap(before.size());
        int[] twin = new int[before.size()];
        for (int i = before.size() - 1; i >= 0; i--) {
            twin[i] = Objects.requireNonNullElse(first.put(identity(before.get(i)), i), -1);
        }
        int[] match = new int[after.size()];
        for (int i = 0; i < match.length; i++) {
            Object identity = identity(after.get(i));
            match[i] = first.getOrDefault(identity, -1);
            if (match[i] >= 0) {
                first.put(identity, twin[match[i]]);
            }
        }
        return match;
    }

    private static Object identity(EObject object) {
        return switch (object) {
            case Element element -> OutputWord.Name.of(element.getId()).text();
            case SimpleControl control -> ControlEntries.line(control).words();
            case MapLabel label -> OutputWord.Name.of(label.getText(), true);
            case ReportField field -> field.getVariable();
            default -> object.eClass();
        };
    }

    /** Drops the fewest matches that leave the rest in order (longest increasing subsequence). */
    private static void keepLongestRise(int[] match) {
        int[] tails = new int[match.length];
        int[] tailAt = new int[match.length];
        int[] previous = new int[match.length];
        int length = 0;
        for (int i = 0; i < match.length; i++) {
            if (match[i] >= 0) {
                int pile = -Arrays.binarySearch(tails, 0, length, match[i]) - 1;
                tails[pile] = match[i];
                tailAt[pile] = i;
                previous[i] = pile == 0 ? -1 : tailAt[pile - 1];
                length = Math.max(length, pile + 1);
            }
        }
        int kept = length == 0 ? -1 : tailAt[length - 1];
        for (int i = match.length - 1; i >= 0; i--) {
            if (i == kept) {
                kept = previous[i];
            } else {
                match[i] = -1;
            }
        }
    }
}
