package org.karez.io.inp;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;

/** The comments and the unreadable lines of a text, which are kept when the file is written from scratch. */
final class PreservedText {
    static final PreservedText NONE = new PreservedText();

    private final Map<EntryKey, List<String>> above = new HashMap<>();
    private final Map<Section, List<String>> last = new EnumMap<>(Section.class);
    private final List<String> opening = new ArrayList<>();
    private final List<String> foreignNames = new ArrayList<>();
    private String lineEnd = System.lineSeparator();

    private PreservedText() {}

    /** If {@code commented}, lines that EPANET would not accept are commented out. */
    PreservedText(ParsedInp original, List<List<ObjectMatching.Pair>> families, boolean commented) {
        Map<EObject, EObject> now = new HashMap<>();
        families.forEach(family -> family.forEach(pair -> now.put(pair.before(), pair.after())));
        lineEnd = original.text.lineEnd().equals("\r") ? "\r\n" : original.text.lineEnd();
        for (InpText.Block block : original.text.blocks) {
            if (block.section() == Section.FOREIGN || block.section() == Section.END) {
                keepWhole(original.text, block, commented && block.section() == Section.FOREIGN);
            } else {
                collect(original, block, now, commented);
            }
        }
    }

    private void keepWhole(InpText text, InpText.Block block, boolean commented) {
        boolean headed = block.name() != null && block.section() == Section.FOREIGN;
        List<String> lines = block.name() == null ? opening : lastOf(block.section());
        for (int line = block.first() - (headed ? 1 : 0); line < block.end(); line++) {
            String typed = text.line(line);
            lines.add(commented && LineWords.of(typed).count() > 0 ? ";" + typed : typed);
        }
        if (headed) {
            foreignNames.add("[" + block.name() + "]");
        }
    }

    private void collect(ParsedInp original, InpText.Block block, Map<EObject, EObject> now, boolean commented) {
        List<String> pending = new ArrayList<>();
        for (int line = block.first(); line < block.end(); line++) {
            String typed = original.text.line(line);
            LineWords words = LineWords.of(typed);
            EntryKey key = original.keyOf(line);
            if (key == null || (original.flawed.get(line) && block.section() == Section.RULES)) {
                boolean inert = commented || original.source.broad.get(line);
                if (words.count() > 0 || words.comment() != null) {
                    pending.add(inert && words.count() > 0 ? ";" + typed : typed);
                }
            } else if (!Literals.ELEMENT__DESCRIPTION.equals(key.facet())) {
                if (words.comment() != null
                        && !holdsComment(
                                key,
                                line
                                        == original.linesOf(key.owner(), key.facet())
                                                .getFirst())) {
                    pending.add(";" + words.comment());
                }
                if (!pending.isEmpty() && writes(now.get(key.owner()), key.facet())) {
                    above.computeIfAbsent(new EntryKey(now.get(key.owner()), key.facet()), none -> new ArrayList<>())
                            .addAll(pending);
                    pending.clear();
                }
            }
        }
        lastOf(block.section()).addAll(pending);
    }

    private static boolean writes(EObject owner, EStructuralFeature facet) {
        return owner != null
                && Entries.of(owner, NewInpText.LAYOUT).stream()
                        .anyMatch(entry -> Objects.equals(entry.facet(), facet));
    }

    /** Whether the comment of a line is in the model, as a description, a category or part of the title. */
    private static boolean holdsComment(EntryKey key, boolean first) {
        EObject owner = key.owner();
        return key.facet() == null
                ? owner instanceof Node
                        || owner instanceof Link
                        || owner instanceof SimpleControl
                        || (owner instanceof Rule && first)
                : owner instanceof Network
                        || Entry.standsUnderElement(key.facet())
                        || key.facet().equals(Literals.JUNCTION__DEMANDS);
    }

    private List<String> lastOf(Section section) {
        return last.computeIfAbsent(section, none -> new ArrayList<>());
    }

    /** The lines before the first heading. */
    List<String> opening() {
        return opening;
    }

    List<String> above(EObject owner, EStructuralFeature facet) {
        return above.getOrDefault(new EntryKey(owner, facet), List.of());
    }

    /** The lines at the end of a section. For {@link Section#FOREIGN}, other programs' sections with their headings. */
    List<String> closing(Section section) {
        return last.getOrDefault(section, List.of());
    }

    List<String> foreignNames() {
        return foreignNames;
    }

    String lineEnd() {
        return lineEnd;
    }
}
