package org.karez.studies;

/**
 * The result of a trial.
 *
 * @param values empty if it failed
 * @param failure why it failed, or else empty
 */
public record Finding(double[] values, String failure) {
    public boolean failed() {
        return !failure.isEmpty();
    }
}
