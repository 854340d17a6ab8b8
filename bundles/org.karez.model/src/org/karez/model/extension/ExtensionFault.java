package org.karez.model.extension;

import org.karez.model.problem.Fault;

/** What can be wrong with a plug-in. */
enum ExtensionFault implements Fault {
    PLUGIN_FAILED,
    BAD_DESCRIPTOR;

    @Override
    public int code() {
        return 0;
    }
}
