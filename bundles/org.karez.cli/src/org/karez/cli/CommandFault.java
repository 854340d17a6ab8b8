package org.karez.cli;

import org.karez.model.problem.Fault;

/** What can end any command, or be wrong with the declaration of one. */
enum CommandFault implements Fault {
    LAYER_NOT_ALLOWED(0),
    LAYER_PROBLEM(0),
    NO_PROPOSAL(0),
    BUILD_WOULD_REPLACE(0),
    INPUT_WOULD_BE_LOST(0),
    SCENARIOS_WOULD_BE_LOST(0),
    OUTPUT_FAILED(0),
    NO_SPARK(0),
    SPARK_FAILED(0),
    OUT_OF_MEMORY(101),
    NO_DESKTOP(0),
    FILE_FAILED(0),
    COMMAND_TAKEN(0),
    COMMAND_NAME(0),
    COMMAND_WITHOUT_CLASS(0),
    COMMAND_OPTION(0),
    COMMAND_ARGUMENT(0),
    COMMAND_CHOICE(0),
    COMMAND_CLASS(0),
    INTERNAL(0);

    private final int code;

    CommandFault(int code) {
        this.code = code;
    }

    @Override
    public int code() {
        return code;
    }
}
