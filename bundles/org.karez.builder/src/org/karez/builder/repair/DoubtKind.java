package org.karez.builder.repair;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.model.problem.Fault;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/** The kinds of doubt, the most pressing first. */
public enum DoubtKind implements Fault {
    LOOSE_SOURCE,
    NEAR_ISLAND,
    ISLAND,
    UNUSED_SOURCE,
    NO_ELEVATIONS,
    HEAD,
    SETTING,
    DIRECTION,
    TANK_SIZE,
    PATTERN,
    GAP,
    OTHER_NODE,
    OTHER_MAIN,
    OVERLAP,
    DIAMETER,
    ELEVATION,
    CROSSING;

    static final Texts TEXTS = new Texts(DoubtKind.class);

    @Override
    public int code() {
        return 0;
    }

    /** As it is typed on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Names all doubts of this kind. */
    public String label() {
        return TEXTS.get(name() + ".all");
    }

    /** Empty if only the modeller can supply what is missing. */
    public Optional<String> fixLabel() {
        return TEXTS.find(name() + ".fix");
    }

    /** Nothing is deleted before all that can be connected has been. */
    public static Comparator<DoubtKind> fixingOrder() {
        return Comparator.comparing((DoubtKind kind) -> kind == ISLAND || kind == UNUSED_SOURCE || kind == OVERLAP)
                .thenComparing(Comparator.naturalOrder());
    }

    /** The kinds that have a quick fix. */
    public static List<DoubtKind> fixable() {
        return Stream.of(values()).filter(kind -> kind.fixLabel().isPresent()).toList();
    }

    /** The fixable kind with an ID. Any other word is a {@code ProblemException}. */
    public static DoubtKind named(String id) {
        return fixable().stream()
                .filter(kind -> kind.id().equalsIgnoreCase(id.strip()))
                .findFirst()
                .orElseThrow(() -> new ProblemException(RepairFault.NO_SUCH_FIX.error(
                        Names.shortened(id),
                        fixable().stream().map(DoubtKind::id).collect(Collectors.joining(", ")))));
    }
}
