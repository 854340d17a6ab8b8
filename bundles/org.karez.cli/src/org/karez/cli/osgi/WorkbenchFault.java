package org.karez.cli.osgi;

import org.karez.model.problem.Fault;

/** Why a plug-in will fail in the workbench. The first argument of each is the plug-in's ID. */
enum WorkbenchFault implements Fault {
    BAD_VERSION,
    IMPORTED_TWICE,
    ROOT_NOT_ON_CLASS_PATH,
    NO_ACTIVATOR,
    FRAGMENT,
    NOT_SINGLETON,
    SAME_ID,
    NO_BUNDLE,
    OTHER_VERSION,
    NEEDS_FAILING_PLUGIN,
    NO_PACKAGE,
    NO_CAPABILITY,
    NOT_REQUIRED,
    NOT_EXPORTED;

    @Override
    public int code() {
        return 0;
    }
}
