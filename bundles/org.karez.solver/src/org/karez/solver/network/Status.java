package org.karez.solver.network;

/** The state of a link. */
public enum Status {
    /** A pump that is closed because it cannot deliver the head. */
    SHUT_OFF,
    /** Closed for as long as a tank is full or empty, or a constant-power pump has no flow. */
    HELD_CLOSED,
    CLOSED,
    OPEN,
    /** A valve that regulates to its setting. */
    ACTIVE,
    /** A flow control valve that is open because it cannot deliver its flow. */
    SHORT_OF_FLOW,
    /** A pressure valve that is open because it cannot hold its pressure. */
    SHORT_OF_PRESSURE;

    public boolean isClosed() {
        return this == CLOSED || this == HELD_CLOSED || this == SHUT_OFF;
    }

    /** The status reduced to closed, active or open, as rules see it. */
    public Status plain() {
        return isClosed() ? CLOSED : this == ACTIVE ? ACTIVE : OPEN;
    }
}
