package org.karez.editing.control;

/** One value of a {@link Clause}, which a form shows as one field. */
public enum Part {
    /** IF, AND, OR, THEN or ELSE. */
    OPENING,
    NAME,
    LINK,
    /** A status, or SETTING. */
    ACTION,
    SETTING,
    /** What fires a simple control: ABOVE, BELOW, TIME or CLOCKTIME. */
    TRIGGER,
    VARIABLE,
    /** The node or link that a condition watches. */
    SUBJECT,
    RELATION,
    STATUS,
    VALUE
}
