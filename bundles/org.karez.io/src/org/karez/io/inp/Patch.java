package org.karez.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** One attempt to make a text say what a model now is, by changing only the lines of what has changed. */
final class Patch {
    private final ParsedInp original;
    private final PatchCorrections corrections;
    private final TextEdits edits;
    private final LineFormatter formatter;

    /** The line below which a new object of the current kind is inserted, or -1. */
    private int previous;
    /** The line above which a new object is inserted if it is the first of its kind, or -1. */
    private int opening;

    private Patch(ParsedInp original, PatchCorrections corrections) {
        this.original = original;
        this.corrections = corrections;
        edits = new TextEdits(original.text);
        formatter = new LineFormatter(original.decimalCommas);
    }

    static String apply(ParsedInp original, List<List<ObjectMatching.Pair>> families, PatchCorrections corrections) {
        Patch patch = new Patch(original, corrections);
        families.forEach(patch::change);
        for (int line = 0; line < original.text.lineCount(); line++) {
            if (corrections.silences(line)) {
                patch.edits.replace(line, ";" + original.text.line(line));
            }
        }
        return patch.edits.apply();
    }

    private void change(List<ObjectMatching.Pair> family) {
        previous = -1;
        opening = family.stream()
                .filter(pair -> pair.before() != null)
                .flatMap(pair -> original.linesOf(pair.before(), null).stream())
                .min(Integer::compare)
                .orElse(-1);
        for (ObjectMatching.Pair pair : family) {
            EObject before = pair.before();
            if (before == null) {
                Entries.of(pair.after(), ExistingLayout.PLAIN).forEach(entry -> insert(pair, entry));
            } else if (pair.after() == null) {
                ParsedInp.facetsOf(before)
                        .forEach(facet -> original.linesOf(before, facet).forEach(edits::remove));
            } else {
                if (corrections.touches(pair.after())
                        || !Entries.of(before, ExistingLayout.PLAIN)
                                .equals(Entries.of(pair.after(), ExistingLayout.PLAIN))) {
                    change(pair);
                }
                List<Integer> definition = original.linesOf(before, null);
                previous = definition.isEmpty() ? previous : definition.getLast();
                while (previous >= 0
                        && previous + 1 < original.text.lineCount()
                        && before.equals(original.source.owner[previous + 1])
                        && Entry.standsUnderElement(original.source.facet[previous + 1])) {
                    previous++;
                }
            }
        }
    }

    private void change(ObjectMatching.Pair pair) {
        ExistingLayout layout = original.layoutOf(pair.before());
        Map<EStructuralFeature, List<Line>> old = new HashMap<>();
        Entries.of(pair.before(), layout).forEach(entry -> old.put(entry.facet(), entry.lines()));
        List<EStructuralFeature> unwritten = ParsedInp.facetsOf(pair.before());
        for (Entry entry : Entries.of(pair.after(), layout)) {
            unwritten.remove(entry.facet());
            if (corrections.rewrites(pair.after(), entry.facet())
                    || !entry.lines().equals(old.get(entry.facet()))) {
                change(pair, old.getOrDefault(entry.facet(), List.of()), entry);
            }
        }
        for (EStructuralFeature facet : unwritten) {
            if (old.containsKey(facet) || corrections.rewrites(pair.after(), facet)) {
                original.linesOf(pair.before(), facet).forEach(edits::remove);
            }
        }
    }

    private void change(ObjectMatching.Pair pair, List<Line> before, Entry entry) {
        List<Integer> lines = new ArrayList<>(original.linesOf(pair.before(), entry.facet()));
        if (entry.section() == Section.RULES) {
            // A clause that could not be read is not in the model, and stays as it is.
            lines.subList(1, lines.size()).removeIf(original.flawed::get);
        }
        if (entry.facet() != null
                && lines.stream().anyMatch(line -> original.text.sectionOf(line) != entry.section())) {
            lines.forEach(edits::remove);
            lines.clear();
        }
        if (lines.isEmpty()) {
            insert(pair, entry);
        } else if (lines.size() == before.size()) {
            patch(lines, before, entry, corrections.rewrites(pair.after(), entry.facet()));
        } else {
            replace(lines, entry);
        }
    }

    /** Patches an entry line by line, where the file has one line for each of its earlier lines. */
    private void patch(List<Integer> lines, List<Line> before, Entry entry, boolean wholly) {
        List<Line> after = entry.lines();
        int shorter = Math.min(before.size(), after.size());
        int same = 0;
        while (!wholly
                && same < shorter
                && before.get(before.size() - 1 - same).equals(after.get(after.size() - 1 - same))) {
            same++;
        }
        int paired = shorter - same;
        for (int i = 0; i < paired; i++) {
            String typed = original.text.line(lines.get(i));
            if (wholly) {
                edits.replace(lines.get(i), formatter.rewrite(typed, before.get(i), after.get(i)));
            } else if (!before.get(i).equals(after.get(i))) {
                edits.replace(lines.get(i), formatter.patch(typed, before.get(i), after.get(i)));
            }
        }
        lines.subList(paired, lines.size() - same).forEach(edits::remove);
        int anchor = lines.get(Math.max(paired - 1, 0));
        for (Line line : after.subList(paired, after.size() - same)) {
            String typed = formatter.like(original.text.line(anchor), entry.section(), line);
            if (paired == 0) {
                edits.addAbove(anchor, typed);
            } else {
                edits.addBelow(anchor, typed);
            }
        }
    }

    /** Replaces an entry that the file has in a different number of lines. Their comments are kept. */
    private void replace(List<Integer> lines, Entry entry) {
        for (int i = 0; i < Math.max(lines.size(), entry.lines().size()); i++) {
            int at = lines.get(Math.min(i, lines.size() - 1));
            String typed = original.text.line(at);
            String comment = LineWords.of(typed).comment();
            if (i >= lines.size()) {
                edits.addBelow(
                        at, formatter.like(typed, entry.section(), entry.lines().get(i)));
            } else if (i < entry.lines().size()) {
                edits.replace(at, formatter.rewrite(typed, null, entry.lines().get(i)));
            } else if (comment == null) {
                edits.remove(at);
            } else {
                edits.replace(at, ";" + comment);
            }
        }
    }

    private void insert(ObjectMatching.Pair pair, Entry entry) {
        boolean beside = Entry.standsUnderElement(entry.facet());
        boolean inOrder = (entry.facet() == null || (beside && pair.before() == null))
                && !ObjectMatching.isUnordered(pair.after());
        List<Integer> described =
                entry.isNote() && pair.before() != null ? original.linesOf(pair.before(), null) : List.of();
        int below = inOrder
                ? previous
                : beside ? original.linesOf(pair.before(), null).getLast() : -1;
        int above = inOrder ? opening : described.isEmpty() ? -1 : described.getFirst();
        String neighbour = below >= 0 || above >= 0
                ? original.text.line(below >= 0 ? below : above)
                : edits.lastOf(entry.section());
        List<String> typed = new ArrayList<>(entry.lines().stream()
                .map(line -> formatter.like(neighbour, entry.section(), line))
                .toList());
        if (entry.section() == Section.RULES) {
            typed.add(below >= 0 ? 0 : typed.size(), "");
        }
        for (String line : typed) {
            if (below >= 0) {
                edits.addBelow(below, line);
            } else if (above >= 0) {
                edits.addAbove(above, line);
            } else {
                edits.append(entry.section(), line);
            }
        }
    }
}
