package org.karez.model.component;

/** Takes the place of a chemical's bulk reaction in a pipe or a tank. */
public interface ReactionLaw extends Behaviour {
    /** Called once, before the run. */
    void start(Values values);

    /**
     * The change of concentration per second, in the model's unit of concentration.
     *
     * @param velocity zero in a tank
     */
    double rate(double concentration, double velocity);
}
