package org.karez.io.project;

import org.karez.model.problem.Fault;

/** What can be wrong with a project file. */
enum ProjectFault implements Fault {
    NEWER_FORMAT,
    UNPACKS_TOO_LARGE,
    NO_ROOM,
    OTHER_NET_VERSION,
    NET_STYLES_UNREAD;

    @Override
    public int code() {
        return 0;
    }
}
