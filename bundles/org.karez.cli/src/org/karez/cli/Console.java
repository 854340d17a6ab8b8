package org.karez.cli;

import java.io.PrintWriter;
import org.karez.model.problem.Problem;
import org.karez.model.text.Texts;

/**
 * Where a command writes.
 *
 * @param showsProgress whether standard error is a terminal
 */
record Console(PrintWriter out, PrintWriter err, boolean showsProgress) {
    static final Texts TEXTS = new Texts(Console.class);

    /** The launcher knows whether standard error is a terminal; Java can only ask about input and output. */
    static boolean isTerminal() {
        return Boolean.getBoolean("karez.progress");
    }

    void report(Problem problem) {
        err.println(problem);
    }
}
