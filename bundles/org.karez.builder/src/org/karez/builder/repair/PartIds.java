package org.karez.builder.repair;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.NewElements;

/** Numbers the parts of a pipe after it: 17, 17_2, 17_3. */
final class PartIds implements UnaryOperator<String> {
    /** EPANET allows 31 bytes. */
    private static final int LONGEST_STEM = 26;

    private final NewElements maker;
    private final Map<String, String> stems = new HashMap<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    PartIds(NewElements maker) {
        this.maker = maker;
    }

    @Override
    public String apply(String first) {
        String stem = stems.getOrDefault(first, first);
        if (stem.getBytes(UTF_8).length > LONGEST_STEM) {
            return maker.nextId(Literals.PIPE);
        }
        String id;
        do {
            id = stem + "_" + (lastNumbers.merge(stem, 1, Integer::sum) + 1);
        } while (!maker.reserve(Literals.PIPE, id));
        stems.put(id, stem);
        return id;
    }
}
