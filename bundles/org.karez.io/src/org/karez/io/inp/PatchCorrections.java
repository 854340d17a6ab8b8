package org.karez.io.inp;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Network;

/**
 * The extra changes that a patch needs because lines affect each other: a range covers a new node, or a line that named
 * a missing element now names it. Each attempt is read back, and whatever came out wrong is rewritten more fully in the
 * next.
 */
final class PatchCorrections {
    private final ParsedInp original;
    private final Set<EntryKey> rewritten = new HashSet<>();
    private final Set<EObject> touched = new HashSet<>();
    private final Set<String> silenced = new HashSet<>();
    private final Set<String> oldFlaws = new HashSet<>();
    private final Set<EntryKey> oldFlawedKeys = new HashSet<>();
    private boolean spellsOutRanges;

    PatchCorrections(ParsedInp original, List<List<ObjectMatching.Pair>> families) {
        this.original = original;
        Map<EObject, EObject> now = original.flawed.isEmpty() ? Map.of() : successors(families);
        original.flawed.stream().forEach(line -> {
            oldFlaws.add(original.text.line(line));
            if (original.keyOf(line) != null) {
                oldFlawedKeys.add(new EntryKey(now.get(original.source.owner[line]), original.source.facet[line]));
            }
        });
    }

    /** Whether an object of the model has lines that are to be rewritten whole. */
    boolean touches(EObject object) {
        return touched.contains(object);
    }

    boolean rewrites(EObject object, EStructuralFeature facet) {
        return rewritten.contains(new EntryKey(object, facet));
    }

    /** Whether a line of the original that describes no single object is to be commented out. */
    boolean silences(int line) {
        return (spellsOutRanges && original.source.broad.get(line))
                || (!silenced.isEmpty()
                        && original.source.owner[line] == null
                        && silenced.contains(original.text.line(line)));
    }

    /**
     * Compares what an attempt gives with the model, and notes the corrections. Returns whether the attempt is right.
     */
    boolean accept(ParsedInp attempt, Network model) {
        List<List<ObjectMatching.Pair>> families = ObjectMatching.of(attempt.network, model);
        boolean right = true;
        for (List<ObjectMatching.Pair> family : families) {
            for (ObjectMatching.Pair pair : family) {
                for (EStructuralFeature facet : differences(pair)) {
                    right = false;
                    correct(attempt, pair, facet);
                }
            }
        }
        spellsOutRanges |= !right;
        return !mendNewFlaws(attempt, families) && right;
    }

    private void correct(ParsedInp attempt, ObjectMatching.Pair pair, EStructuralFeature facet) {
        if (pair.after() != null && !rewrite(new EntryKey(pair.after(), facet))) {
            // Rewriting it has not helped, so another of the object's lines must be at fault.
            ParsedInp.facetsOf(pair.after()).forEach(other -> rewrite(new EntryKey(pair.after(), other)));
        }
        if (pair.before() != null) {
            ParsedInp.facetsOf(pair.before())
                    .forEach(any ->
                            attempt.linesOf(pair.before(), any).forEach(line -> silenced.add(attempt.text.line(line))));
        }
    }

    /** Returns whether there is an error that the original did not have, and that another attempt may fix. */
    private boolean mendNewFlaws(ParsedInp attempt, List<List<ObjectMatching.Pair>> families) {
        Map<EObject, EObject> now = attempt.flawed.isEmpty() ? Map.of() : successors(families);
        boolean learnt = false;
        for (int line : attempt.flawed.stream().toArray()) {
            String typed = attempt.text.line(line);
            EntryKey key = new EntryKey(now.get(attempt.source.owner[line]), attempt.source.facet[line]);
            if (!oldFlaws.contains(typed) && (key.owner() == null || !oldFlawedKeys.contains(key))) {
                learnt |= key.owner() == null ? silenced.add(typed) : rewrite(key);
            }
        }
        return learnt;
    }

    private boolean rewrite(EntryKey key) {
        touched.add(key.owner());
        return rewritten.add(key);
    }

    /** The facets in which two objects differ. Notes change no result, and do not count. */
    private static Set<EStructuralFeature> differences(ObjectMatching.Pair pair) {
        List<Entry> before = pair.before() == null ? List.of() : Entries.of(pair.before(), ExistingLayout.PLAIN);
        List<Entry> after = pair.after() == null ? List.of() : Entries.of(pair.after(), ExistingLayout.PLAIN);
        Set<EStructuralFeature> facets = new HashSet<>();
        if (!before.equals(after)) {
            Stream.concat(before.stream(), after.stream())
                    .filter(entry -> !entry.isNote() && !(before.contains(entry) && after.contains(entry)))
                    .forEach(entry -> facets.add(entry.facet()));
        }
        return facets;
    }

    private static Map<EObject, EObject> successors(List<List<ObjectMatching.Pair>> families) {
        Map<EObject, EObject> now = new HashMap<>();
        families.stream()
                .flatMap(List::stream)
                .filter(pair -> pair.before() != null)
                .forEach(pair -> now.put(pair.before(), pair.after()));
        return now;
    }
}
