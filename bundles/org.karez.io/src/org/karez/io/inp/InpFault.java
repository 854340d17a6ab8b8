package org.karez.io.inp;

import org.karez.model.problem.Fault;

/** What can be wrong with the text of an input file. */
enum InpFault implements Fault {
    COMPONENT_LINE(201),
    ATTRIBUTE_LINE(0),
    WORDS_DROPPED(0),
    CLAUSES_ON_ONE_LINE(201),
    NO_END_NODES(203),
    NO_DEFAULT_PATTERN(0),
    VERSION_3_UNSUPPORTED(213),
    VERSION_3_IGNORED(0),
    NO_SECTIONS(200),
    TOO_MANY_PROBLEMS(200),
    TEXT_BEFORE_SECTIONS(0),
    FOREIGN_SECTION(299),
    MISSPELT_SECTION(299),
    FOREIGN_OPTION(201),
    MISSPELT_OPTION(201),
    READ_AS_OPTION(0),
    NO_VALUE(0),
    HEADING_ROW(0),
    TOO_FEW_ITEMS(201),
    DEFAULTS_ASSUMED(0),
    MORE_DEFAULTS_ASSUMED(0),
    NO_MAP(0),
    UNEXPECTED_WORD(201),
    NOT_A_NUMBER(202),
    NOT_A_VALUE(202),
    NOT_A_TIME(213),
    TWO_CLOCKS(0),
    NOT_A_CHOICE(213),
    UNDEFINED_NODE(203),
    UNDEFINED_LINK(204),
    UNDEFINED_PATTERN(205),
    UNDEFINED_CURVE(206),
    UNDEFINED_PUMP(216),
    DUPLICATE_ID(215),
    WRONG_KIND(0),
    MISPLACED_CLAUSE(221),
    PUMP_NUMBERS(202);

    private final int code;

    InpFault(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
