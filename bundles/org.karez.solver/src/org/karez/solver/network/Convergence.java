package org.karez.solver.network;

/**
 * When balancing stops, and how often it looks at statuses.
 *
 * @param extraTrials further trials with statuses frozen
 * @param accuracy the limit on total flow change over total flow
 * @param headError the limit on any link's error of head loss; zero for none
 * @param flowChange the limit on any one flow's change; zero for none
 * @param checkFrequency trials between checks of pumps, check valves, flow control valves and links at tanks
 * @param maximumCheck the trial after which these are checked only on convergence
 * @param dampLimit the accuracy at which damping and the checks of pressure valves begin; zero for no damping
 * @param headTolerance the dead band of status rules in head
 * @param flowTolerance the dead band of status rules in flow
 * @param leastGradient the gradient of head loss below which a law is taken as linear
 * @param fallsBack whether to try another way where EPANET's runs out of trials
 * @param aim a finer accuracy, which is sought for as long as the flow change keeps falling
 */
public record Convergence(
        int trials,
        int extraTrials,
        boolean stopIfUnbalanced,
        double accuracy,
        double headError,
        double flowChange,
        int checkFrequency,
        int maximumCheck,
        double dampLimit,
        double headTolerance,
        double flowTolerance,
        double leastGradient,
        boolean fallsBack,
        double aim) {
    /** With no aim beyond the accuracy. */
    public Convergence(
            int trials,
            int extraTrials,
            boolean stopIfUnbalanced,
            double accuracy,
            double headError,
            double flowChange,
            int checkFrequency,
            int maximumCheck,
            double dampLimit,
            double headTolerance,
            double flowTolerance,
            double leastGradient,
            boolean fallsBack) {
        this(
                trials,
                extraTrials,
                stopIfUnbalanced,
                accuracy,
                headError,
                flowChange,
                checkFrequency,
                maximumCheck,
                dampLimit,
                headTolerance,
                flowTolerance,
                leastGradient,
                fallsBack,
                accuracy);
    }
    /** These limits with another aim. */
    public Convergence withAim(double other) {
        return new Convergence(
                trials,
                extraTrials,
                stopIfUnbalanced,
                accuracy,
                headError,
                flowChange,
                checkFrequency,
                maximumCheck,
                dampLimit,
                headTolerance,
                flowTolerance,
                leastGradient,
                fallsBack,
                other);
    }
}
