package org.karez.model.topology;

import org.karez.model.problem.Fault;

/** What is wrong with isolation valves or zones. */
public enum TopologyFault implements Fault {
    VALVE_ID_TWICE,
    VALVE_OFF_PIPE,
    VALVE_ON_CHECK_VALVE,
    NO_SUCH_STATE,
    ZONE_WITHOUT_NODES;

    @Override
    public int code() {
        return 0;
    }
}
