package org.karez.model.problem;

/** How bad a problem is. */
public enum Severity {
    /** The model cannot run, or the run failed. */
    ERROR,
    WARNING
}
