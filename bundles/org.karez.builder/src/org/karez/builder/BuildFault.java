package org.karez.builder;

import org.karez.model.problem.Fault;

/** What can stop a build or an update. */
public enum BuildFault implements Fault {
    NO_SOURCE_SYSTEM,
    NOT_PROJECTED,
    LAYER_ELSEWHERE,

    NO_LENGTH,
    NO_PIPES_LEFT,

    TOO_MANY_PATTERNS,
    NOT_BUILT,
    OTHER_FORMULA,
    MAP_MOVED,
    NOT_IN_BASE;

    @Override
    public int code() {
        return 0;
    }
}
