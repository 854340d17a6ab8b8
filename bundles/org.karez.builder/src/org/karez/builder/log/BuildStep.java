package org.karez.builder.log;

/** Something that a build or a repair does, and counts. Stored logs name these constants. */
public enum BuildStep {
    PARTS_SEPARATED(Group.JOINED),
    ENDS_SNAPPED(Group.JOINED),
    ENDS_JOINED(Group.JOINED),
    TEES(Group.JOINED),
    UNDERSHOOTS(Group.JOINED),
    OVERSHOOTS(Group.JOINED),
    SHARED_VERTICES(Group.JOINED),
    NODES_INSERTED(Group.JOINED),
    VALVES_PLACED(Group.JOINED),
    LINKS_INSERTED(Group.JOINED),
    HYDRANTS_PLACED(Group.JOINED),

    ELEVATIONS_FROM_TERRAIN(Group.JOINED),
    ELEVATIONS_FROM_Z(Group.JOINED),
    NODES_IN_ZONES(Group.JOINED),
    CUSTOMERS_ALLOCATED(Group.JOINED),
    SYSTEM_ASSUMED(Group.ASSUMED),
    DEGREES_ASSUMED(Group.ASSUMED),
    SYSTEM_CHOSEN(Group.ASSUMED),
    MAP_UNITS_ASSUMED(Group.ASSUMED),
    CONNECTING_PIPES(Group.ASSUMED),
    IDS_CHANGED(Group.ASSUMED),
    VALUES_NOT_UNDERSTOOD(Group.ASSUMED),
    DEFAULTS_USED(Group.ASSUMED),
    NOMINAL_DIAMETERS(Group.ASSUMED),
    DIAMETERS_ASSUMED(Group.ASSUMED),
    LENGTHS_DIFFER(Group.ASSUMED),
    ROUGHNESS_FROM_TABLE(Group.ASSUMED),
    AGE_UNKNOWN(Group.ASSUMED),
    ROUGHNESS_ASSUMED(Group.ASSUMED),
    ENDS_DOUBTFUL(Group.ASSUMED),
    VALVES_DOUBTFUL(Group.ASSUMED),
    HYDRANTS_MOVED(Group.ASSUMED),
    DIRECTIONS_ASSUMED(Group.ASSUMED),
    SETTINGS_MISSING(Group.ASSUMED),
    PUMPS_WITHOUT_DUTY(Group.ASSUMED),
    TANKS_ASSUMED(Group.ASSUMED),
    HEADS_ASSUMED(Group.ASSUMED),
    NO_DATA_CELLS(Group.ASSUMED),
    OUTSIDE_TERRAIN(Group.ASSUMED),
    ZERO_ELEVATIONS(Group.ASSUMED),
    ELEVATIONS_INTERPOLATED(Group.ASSUMED),
    ELEVATIONS_UNKNOWN(Group.ASSUMED),
    PATTERNS_CREATED(Group.ASSUMED),
    ZONES_OVERLAP(Group.ASSUMED),
    CONSUMPTION_MISSING(Group.ASSUMED),
    NEGATIVE_CONSUMPTION(Group.ASSUMED),
    WRONG_SHAPES(Group.LEFT_OUT),
    EXCLUDED(Group.LEFT_OUT),
    ZERO_LENGTHS(Group.LEFT_OUT),
    DUPLICATES(Group.LEFT_OUT),
    VALVES_NOT_MODELLED(Group.LEFT_OUT),
    NOT_ON_A_PIPE(Group.LEFT_OUT),
    EMPTY_ZONES(Group.LEFT_OUT),
    PARTS_DELETED(Group.LEFT_OUT),
    CUSTOMERS_UNALLOCATED(Group.LEFT_OUT);

    public enum Group {
        JOINED,
        ASSUMED,
        LEFT_OUT;

        public String label() {
            return BuildLog.TEXTS.get("group." + name());
        }
    }

    private final Group group;

    BuildStep(Group group) {
        this.group = group;
    }

    public Group group() {
        return group;
    }

    public String label() {
        return BuildLog.TEXTS.get(name());
    }
}
