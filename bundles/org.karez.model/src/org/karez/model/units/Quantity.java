package org.karez.model.units;

/** What a number measures. */
public enum Quantity {
    NONE,
    /** Also elevations, heads and levels. */
    LENGTH,
    /** Of a pipe or a valve. */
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
    /** Whatever its link is set by: see {@link Units#ofSetting}. */
    SETTING,
    /** Whatever it is compared with. */
    THRESHOLD
}
