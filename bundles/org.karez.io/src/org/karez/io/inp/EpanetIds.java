package org.karez.io.inp;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;

/** EPANET takes IDs of up to 31 bytes, with no blank or semicolon. */
final class EpanetIds {
    private static final int MOST_BYTES = 31;
    private static final int MOST_NAMED = 20;

    private EpanetIds() {}

    static List<List<? extends Element>> families(Network network) {
        return List.of(
                network.getNodes(), network.getLinks(), network.getPatterns(), network.getCurves(), network.getRules());
    }

    static List<Element> unfit(Network network, Charset charset) {
        return families(network).stream()
                .<Element>flatMap(List::stream)
                .filter(element -> !fits(element.getId(), charset))
                .toList();
    }

    /** Renames each element whose ID EPANET would reject, and warns of it. */
    static void mend(Network network, Charset charset, Consumer<Problem> warnings) {
        List<String> changes = new ArrayList<>();
        for (List<? extends Element> family : families(network)) {
            Set<String> taken = new HashSet<>(Networks.byId(family).keySet());
            for (Element element : family) {
                if (!fits(element.getId(), charset)) {
                    String id = substitute(
                            element.getId().replaceAll("[\\x00-\\x20;\"\\[\\u201c\\u201d]|^\\p{Z}|\\p{Z}$", "_"),
                            charset,
                            taken);
                    changes.add(element.getId() + " → " + id);
                    element.setId(id);
                }
            }
        }
        for (int i = 0; i < changes.size(); i += MOST_NAMED) {
            warnings.accept(WritingFault.RENAMED.warning(
                    String.join(", ", changes.subList(i, Math.min(i + MOST_NAMED, changes.size())))));
        }
    }

    private static String substitute(String id, Charset charset, Set<String> taken) {
        String candidate = id;
        for (int n = 1; !fits(candidate, charset) || !taken.add(candidate); n++) {
            String stem =
                    id.substring(0, id.offsetByCodePoints(0, Math.min(id.codePointCount(0, id.length()), MOST_BYTES)));
            while ((stem + "~" + n).getBytes(charset).length > MOST_BYTES) {
                stem = stem.substring(0, stem.offsetByCodePoints(stem.length(), -1));
            }
            candidate = stem.replaceAll("^[\\u200b\\ufeff]", "_") + "~" + n;
        }
        return candidate;
    }

    /** Whether EPANET accepts an ID. A missing ID passes, as validation reports that. */
    private static boolean fits(String id, Charset charset) {
        return id == null
                || id.isEmpty()
                || (!OutputWord.Name.needsQuotes(id)
                        && (4 * id.length() <= MOST_BYTES || id.getBytes(charset).length <= MOST_BYTES));
    }
}
