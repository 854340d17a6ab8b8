package org.karez.io.inp;

import java.util.Locale;

/** The sections of an input file, in the order that they are written. */
enum Section {
    TITLE(ReadPhase.DETAILS),
    JUNCTIONS(ReadPhase.NODES),
    RESERVOIRS(ReadPhase.NODES),
    TANKS(ReadPhase.NODES),
    PIPES(ReadPhase.LINKS),
    PUMPS(ReadPhase.LINKS),
    VALVES(ReadPhase.LINKS),
    TAGS(ReadPhase.DETAILS),
    DEMANDS(ReadPhase.DETAILS),
    STATUS(ReadPhase.DETAILS),
    /** Occurs only in a scenario file. */
    DIAMETERS(ReadPhase.DETAILS),
    ROUGHNESS(ReadPhase.DETAILS),
    PATTERNS(ReadPhase.SERIES),
    CURVES(ReadPhase.SERIES),
    CONTROLS(ReadPhase.DETAILS),
    RULES(ReadPhase.DETAILS),
    ENERGY(ReadPhase.DETAILS),
    EMITTERS(ReadPhase.DETAILS),
    LEAKAGE(ReadPhase.DETAILS),
    QUALITY(ReadPhase.DETAILS),
    SOURCES(ReadPhase.DETAILS),
    REACTIONS(ReadPhase.DETAILS),
    MIXING(ReadPhase.DETAILS),
    TIMES(ReadPhase.DETAILS),
    REPORT(ReadPhase.DETAILS),
    OPTIONS(ReadPhase.DETAILS),
    COORDINATES(ReadPhase.DETAILS),
    VERTICES(ReadPhase.DETAILS),
    LABELS(ReadPhase.DETAILS),
    BACKDROP(ReadPhase.DETAILS),
    END(ReadPhase.DETAILS),
    /** Another program's section, or what comes before the first heading. */
    FOREIGN(ReadPhase.DETAILS);

    /** Sections are read stage by stage, so that what a row refers to is known wherever in the file it stands. */
    enum ReadPhase {
        SERIES,
        NODES,
        LINKS,
        DETAILS
    }

    private static final int SHORTEST_ABBREVIATION = 4;

    final ReadPhase stage;

    Section(ReadPhase stage) {
        this.stage = stage;
    }

    /** The section of a name in any case, in the singular or the plural, or cut short. */
    static Section named(String name) {
        String upper = name.toUpperCase(Locale.ROOT);
        for (Section section : values()) {
            String full = section.name();
            if (upper.equals(full)
                    || upper.equals(full + "S")
                    || (upper.length() >= SHORTEST_ABBREVIATION && full.startsWith(upper))) {
                return section;
            }
        }
        return upper.equals("TAG") ? TAGS : upper.equals("VERTEX") ? VERTICES : FOREIGN;
    }

    String heading() {
        return "[" + name() + "]";
    }

    /** Whether its lines are rows under columns. */
    boolean isTable() {
        return switch (this) {
            case TITLE, CONTROLS, RULES, ENERGY, REACTIONS, TIMES, REPORT, OPTIONS, BACKDROP, END, FOREIGN -> false;
            default -> true;
        };
    }
}
