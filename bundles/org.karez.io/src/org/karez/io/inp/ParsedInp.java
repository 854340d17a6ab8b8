package org.karez.io.inp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Network;
import org.karez.model.Networks;

/** A text with the model that it gives, and the lines of each of that model's objects. */
final class ParsedInp {
    final Network network = Networks.create();
    final InpSource source;
    final InpText text;
    final boolean decimalCommas;
    /** The lines that have errors. */
    final BitSet flawed = new BitSet();

    private Map<EntryKey, List<Integer>> lines;

    /** The text of the map that the model names may be null. */
    ParsedInp(String content, String mapText) {
        ReadContext context = InpReader.parse(network, "", content, Dialect.MODEL);
        source = context.source;
        text = source.text;
        decimalCommas = context.numbers.prefersCommas();
        context.problems.stream()
                .filter(problem -> problem.isError() && problem.location().line() > 0)
                .forEach(problem -> flawed.set(problem.location().line() - 1));
        if (mapText != null && InpImporter.usesNamedMap(network)) {
            InpReader.parse(network, "", mapText, Dialect.NAMED_MAP);
        }
    }

    /** What a line describes, or null if it describes nothing. */
    EntryKey keyOf(int line) {
        return source.owner[line] == null ? null : new EntryKey(source.owner[line], source.facet[line]);
    }

    List<Integer> linesOf(EObject owner, EStructuralFeature facet) {
        if (lines == null) {
            lines = new HashMap<>();
            for (int line = 0; line < text.lineCount(); line++) {
                if (source.owner[line] != null) {
                    lines.computeIfAbsent(keyOf(line), key -> new ArrayList<>(1))
                            .add(line);
                }
            }
        }
        return lines.getOrDefault(new EntryKey(owner, facet), List.of());
    }

    /** The facets that an object may have lines for, beginning with null for its definition. */
    static List<EStructuralFeature> facetsOf(EObject owner) {
        List<EStructuralFeature> facets = new ArrayList<>(owner.eClass().getEAllStructuralFeatures());
        facets.addFirst(null);
        return facets;
    }

    ExistingLayout layoutOf(EObject owner) {
        return facet -> linesOf(owner, facet).stream()
                .map(line -> LineWords.of(text.line(line)).count())
                .toList();
    }
}
