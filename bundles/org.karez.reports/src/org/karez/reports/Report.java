package org.karez.reports;

import java.util.List;
import org.karez.reports.content.Block;

/** Turns a run into text, tables, charts and maps. It is made afresh for each use, and runs on any thread. */
public interface Report {
    /**
     * Must leave the model as it is. A {@code ProblemException} tells the user what is missing; anything else that it
     * throws is shown as its plug-in's fault.
     */
    List<Block> build(Request request);
}
