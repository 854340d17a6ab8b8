package org.karez.simulation;

import org.karez.model.text.Texts;

/** The state of a link in results. */
public enum LinkStatus {
    /** A pump that is closed because it cannot deliver the head. */
    SHUT_OFF,
    /** Closed for as long as a tank is full or empty. */
    HELD_CLOSED,
    CLOSED,
    OPEN,
    ACTIVE,
    /** A flow control valve that is open because it cannot deliver its flow. */
    SHORT_OF_FLOW,
    /** A pressure valve that is open because it cannot hold its pressure. */
    SHORT_OF_PRESSURE;

    private static final LinkStatus[] ALL = values();

    /** The status that a column of results holds as this number. */
    public static LinkStatus at(int ordinal) {
        return ALL[ordinal];
    }

    public boolean isClosed() {
        return this == SHUT_OFF || this == HELD_CLOSED || this == CLOSED;
    }

    /** The status reduced to closed, active or open. */
    public LinkStatus plain() {
        return isClosed() ? CLOSED : this == ACTIVE ? ACTIVE : OPEN;
    }

    public String label() {
        return new Texts(LinkStatus.class).get("status." + name());
    }
}
