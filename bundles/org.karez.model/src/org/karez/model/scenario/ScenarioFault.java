package org.karez.model.scenario;

import org.karez.model.problem.Fault;

/** What can be wrong with the name of a scenario, or with an ID in one. */
enum ScenarioFault implements Fault {
    NO_SUCH_SCENARIO,
    BAD_NAME,
    ID_TAKEN_IN_SCENARIO;

    @Override
    public int code() {
        return 0;
    }
}
