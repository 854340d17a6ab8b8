package org.karez.toolkit;

import java.util.List;

/** The error codes that the toolkit gives itself. Their texts are in the messages. */
final class ErrorCode {
    static final int NO_PROJECT = 102;
    static final int HYDRAULICS_CLOSED = 103;
    static final int NO_HYDRAULICS = 104;
    static final int QUALITY_CLOSED = 105;
    static final int NO_RESULTS = 106;
    static final int USING_FILE = 107;
    static final int SOLVER_IN_USE = 108;
    static final int UNSOLVABLE = 110;
    static final int QUALITY_UNSOLVABLE = 120;
    static final int INPUT = 200;
    static final int NUMBER = 202;
    static final int NODE = 203;
    static final int LINK = 204;
    static final int PATTERN = 205;
    static final int CURVE = 206;
    static final int UNCONTROLLABLE = 207;
    static final int PRESSURE_LIMITS = 208;
    static final int NODE_VALUE = 209;
    static final int LINK_VALUE = 211;
    static final int TRACE_NODE = 212;
    static final int OPTION = 213;
    static final int DUPLICATE_ID = 215;
    static final int NOT_A_PUMP = 216;
    static final int VALVE_AT_STORAGE = 219;
    static final int SAME_ENDS = 222;
    static final int TANK_LEVELS = 225;
    static final int CURVE_ORDER = 230;
    static final int SOURCE = 240;
    static final int CONTROL = 241;
    static final int FORMAT = 250;
    static final int PARAMETER = 251;
    static final int ID = 252;
    static final int DEMAND = 253;
    static final int COORDINATES = 254;
    static final int VERTEX = 255;
    static final int RULE = 257;
    static final int CLAUSE = 258;
    static final int HAS_LINKS = 259;
    static final int IS_TRACED = 260;
    static final int IN_CONTROL = 261;
    static final int SOLVING = 262;
    static final int NOT_A_TANK = 263;
    static final int NOT_A_VALVE = 264;
    static final int SAME_FILES = 301;
    static final int INPUT_FILE = 302;
    static final int REPORT_FILE = 303;
    static final int OUTPUT_FILE = 304;
    static final int HYDRAULICS_FILE = 305;
    static final int HYDRAULICS_DAMAGED = 307;
    static final int RESULTS_UNSAVED = 308;
    static final int REPORT_UNSAVED = 309;

    private ErrorCode() {}

    static void require(boolean holds, int code) {
        if (!holds) {
            throw new ToolkitException(code);
        }
    }

    /** Refuses NaN and the infinities. */
    static void requireFinite(int code, double... values) {
        for (double value : values) {
            require(Double.isFinite(value), code);
        }
    }

    /** The item at an index that counts from 1. */
    static <T> T item(List<T> items, int index, int code) {
        require(index >= 1 && index <= items.size(), code);
        return items.get(index - 1);
    }

    /** The choice with a number that counts from 0. */
    static <T> T choice(List<T> choices, double number, int code) {
        require(Double.isFinite(number), code);
        return item(choices, whole(number) + 1, code);
    }

    /** Converts an index or a constant that was passed as a double. */
    static int whole(double number) {
        return (int) Math.clamp(Math.round(number), Integer.MIN_VALUE, Integer.MAX_VALUE - 1);
    }
}
