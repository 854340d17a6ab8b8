package org.karez.model.scenario;

import org.karez.model.problem.Fault;

/** What can be wrong with a scenario's name. */
enum ScenarioFault implements Fault {
    NO_SUCH_SCENARIO,
    BAD_NAME;

    @Override
    public int code() {
        return 0;
    }
}
