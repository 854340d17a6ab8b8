package org.karez.model.units;

/** What a number measures. */
public enum Quantity {
    NONE,
    /** Lengths, elevations, heads and levels. */
    LENGTH,
    /** The diameter of a pipe or a valve. */
    DIAMETER,
    VOLUME,
    FLOW,
    VELOCITY,
    PRESSURE,
    POWER,
    /** A height under Darcy-Weisbach, else a pure number. */
    ROUGHNESS,
    EMITTER_COEFFICIENT,
    LEAK_AREA,
    LEAK_EXPANSION,
    VISCOSITY,
    DIFFUSIVITY,
    QUALITY,
    SOURCE_STRENGTH,
    BULK_RATE,
    WALL_RATE,
    /** A link's setting, whose quantity depends on the link: see {@link Units#ofSetting}. */
    SETTING,
    /** The threshold of a control or a rule, whose quantity is that of the variable it is compared with. */
    THRESHOLD
}
