package org.karez.cli.command;

import java.io.IOException;

/** A subcommand of {@code karez}. Its class needs a public constructor without parameters. */
public interface Subcommand {
    /** The exit status of a command that has done its work, with or without warnings. */
    int DONE = 0;

    /** The exit status after bad input or a failed run. */
    int FAILED = 1;

    /** The exit status after a command line that makes no sense. */
    int WRONG_USAGE = 2;

    /**
     * Does the work, and returns the exit status. A {@code ProblemException}, a {@code ModelException} or an
     * {@code IOException} is reported as bad input, and any other exception as the plug-in's fault. The status is then
     * {@link #FAILED}.
     */
    int run(CommandCall call) throws IOException;
}
