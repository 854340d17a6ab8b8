package org.karez.io.inp;

import java.util.Locale;

/** The sections of an input file, in the order that they are written. */
enum Section {
    TITLE(Stage.DETAILS),
    JUNCTIONS(Stage.NODES),
    RESERVOIRS(Stage.NODES),
    TANKS(Stage.NODES),
    PIPES(Stage.LINKS),
    PUMPS(Stage.LINKS),
    VALVES(Stage.LINKS),
    TAGS(Stage.DETAILS),
    DEMANDS(Stage.DETAILS),
    STATUS(Stage.DETAILS),
    /** Occurs only in a scenario file. */
    DIAMETERS(Stage.DETAILS),
    ROUGHNESS(Stage.DETAILS),
    PATTERNS(Stage.SERIES),
    CURVES(Stage.SERIES),
    CONTROLS(Stage.DETAILS),
    RULES(Stage.DETAILS),
    ENERGY(Stage.DETAILS),
    EMITTERS(Stage.DETAILS),
    LEAKAGE(Stage.DETAILS),
    QUALITY(Stage.DETAILS),
    SOURCES(Stage.DETAILS),
    REACTIONS(Stage.DETAILS),
    MIXING(Stage.DETAILS),
    TIMES(Stage.DETAILS),
    REPORT(Stage.DETAILS),
    OPTIONS(Stage.DETAILS),
    COORDINATES(Stage.DETAILS),
    VERTICES(Stage.DETAILS),
    LABELS(Stage.DETAILS),
    BACKDROP(Stage.DETAILS),
    END(Stage.DETAILS),
    /** Another program's section, or what comes before the first heading. */
    FOREIGN(Stage.DETAILS);

    /** Sections are read stage by stage, so that what a row refers to is known wherever in the file it stands. */
    enum Stage {
        SERIES,
        NODES,
        LINKS,
        DETAILS
    }

    private static final int SHORTEST_ABBREVIATION = 4;

    final Stage stage;

    Section(Stage stage) {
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
