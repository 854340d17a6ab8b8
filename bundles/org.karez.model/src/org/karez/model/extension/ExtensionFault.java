package org.karez.model.extension;

import org.karez.model.problem.Fault;

/** What can be wrong with a plug-in. */
enum ExtensionFault implements Fault {
    PLUGIN_FAILED,
    BAD_DESCRIPTOR,
    NOT_A_JAR,
    NOT_A_PLUGIN,
    LOADED_ALREADY,
    UNRESOLVED,
    NO_FOLDER;

    @Override
    public int code() {
        return 0;
    }
}
