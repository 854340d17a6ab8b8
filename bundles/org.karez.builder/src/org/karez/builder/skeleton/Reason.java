package org.karez.builder.skeleton;

/** Why a junction or a pipe is protected. */
enum Reason {
    USER,
    CONTROL,
    RULE,
    MEASUREMENT,
    SOURCE,
    COMPONENT,
    LABEL,
    SCENARIO,
    SAVED_VIEW,
    OPTION,
    CHECK_VALVE,
    CLOSED,
    ZONE_BOUNDARY,
    ISOLATION_VALVE,
    HYDRANT,
    /** Its demand, customers or leakage have nowhere to go. */
    NO_RECEIVER,
    NO_EQUIVALENT;

    String label() {
        return Skeleton.TEXTS.get("reason." + name());
    }
}
