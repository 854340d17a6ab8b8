package org.karez.io.inp;

/** The kinds of file that are made of sections. */
enum Dialect {
    MODEL,
    /** A scenario or a part of a network, which is added to a model. */
    ADDITION,
    /** A map. That of EPANET 1 has coordinates alone, under no heading. */
    MAP,
    /** The map that a model names. */
    NAMED_MAP;

    Section opening() {
        return this == MAP || this == NAMED_MAP ? Section.COORDINATES : Section.FOREIGN;
    }

    Section section(String name) {
        Section section = Section.named(name);
        boolean known = switch (this) {
            case MODEL -> section != Section.DIAMETERS;
            case ADDITION -> true;
            case MAP, NAMED_MAP -> section.compareTo(Section.COORDINATES) >= 0;
        };
        return known ? section : Section.FOREIGN;
    }

    /**
     * A file that is added to a model does not change its title. Nor does the map that it names change its backdrop.
     */
    boolean skips(Section section) {
        return section == Section.END
                || (this != MODEL && section == Section.TITLE)
                || (this == NAMED_MAP && section == Section.BACKDROP);
    }
}
