package org.karez.ui.widget;

import org.karez.model.problem.Fault;

/** What can end any command. */
enum WidgetFault implements Fault {
    OUT_OF_MEMORY,
    INTERNAL,
    LISTENER_FAILED,
    COMMAND_FAILED;

    @Override
    public int code() {
        return 0;
    }
}
