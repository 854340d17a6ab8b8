package org.karez.ui.map;

import org.karez.model.problem.Fault;

/** What can be wrong with the declaration of a map tool. */
enum ToolFault implements Fault {
    BAD_TOOL,
    DUPLICATE_TOOL,
    BAD_ICON,
    NO_SUCH_TOOL;

    @Override
    public int code() {
        return 0;
    }
}
