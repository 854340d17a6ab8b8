package org.karez.model.problem;

/** The severity of a problem. */
public enum Severity {
    /** The model cannot run, or the run failed. */
    ERROR,
    WARNING
}
