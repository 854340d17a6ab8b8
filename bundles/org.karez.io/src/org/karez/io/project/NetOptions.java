package org.karez.io.project;

import java.util.List;
import java.util.function.IntFunction;
import org.karez.io.text.Decimals;
import org.karez.io.text.NumberStyle;

/** The options of a .net project, which it holds as an array of texts. */
final class NetOptions {
    /** For each index of the array, the section and the keyword of its option; empty if it needs special handling. */
    private static final List<String> LINES = List.of(
            "OPTIONS UNITS",
            "OPTIONS HEADLOSS",
            "OPTIONS SPECIFIC GRAVITY",
            "OPTIONS VISCOSITY",
            "OPTIONS TRIALS",
            "OPTIONS ACCURACY",
            "",
            "",
            "OPTIONS DEMAND MULTIPLIER",
            "OPTIONS EMITTER EXPONENT",
            "REPORT STATUS",
            "",
            "",
            "OPTIONS DIFFUSIVITY",
            "",
            "OPTIONS TOLERANCE",
            "",
            "REACTIONS ORDER BULK",
            "",
            "REACTIONS GLOBAL BULK",
            "REACTIONS GLOBAL WALL",
            "REACTIONS LIMITING POTENTIAL",
            "REACTIONS ROUGHNESS CORRELATION",
            "TIMES DURATION",
            "TIMES HYDRAULIC TIMESTEP",
            "",
            "TIMES PATTERN TIMESTEP",
            "TIMES PATTERN START",
            "TIMES REPORT TIMESTEP",
            "TIMES REPORT START",
            "TIMES START CLOCKTIME",
            "TIMES STATISTIC",
            "ENERGY GLOBAL EFFICIENCY",
            "ENERGY GLOBAL PRICE",
            "",
            "ENERGY DEMAND CHARGE",
            "OPTIONS CHECKFREQ",
            "OPTIONS MAXCHECK",
            "OPTIONS DAMPLIMIT",
            "OPTIONS HEADERROR",
            "OPTIONS FLOWCHANGE",
            "OPTIONS DEMAND MODEL",
            "OPTIONS MINIMUM PRESSURE",
            "OPTIONS REQUIRED PRESSURE",
            "OPTIONS PRESSURE EXPONENT");

    private static final int UNBALANCED = 6;
    private static final int DEFAULT_PATTERN = 7;
    private static final int QUALITY = 11;
    private static final int QUALITY_UNITS = 12;
    private static final int TRACE_NODE = 14;
    private static final int BULK_ORDER = 17;
    private static final int WALL_ORDER = 18;
    private static final int QUALITY_STEP = 25;
    private static final int PRICE_PATTERN = 34;
    private static final int HEAD_ERROR = 39;
    private static final int FLOW_CHANGE = 40;

    private NetOptions() {}

    static void write(IntFunction<String> option, NetText text) {
        for (int i = 0; i < LINES.size(); i++) {
            // EPANET ignores a convergence limit that is not a number, so real projects contain such limits.
            boolean unused = (i == HEAD_ERROR || i == FLOW_CHANGE) && !NumberStyle.isNumber(option.apply(i));
            if (!LINES.get(i).isEmpty() && !option.apply(i).isEmpty() && !unused) {
                String[] line = LINES.get(i).split(" ", 2);
                text.line(line[0], line[1] + " " + option.apply(i));
            }
        }
        text.line(
                "OPTIONS",
                option.apply(UNBALANCED).equalsIgnoreCase("Continue") ? "UNBALANCED CONTINUE 10" : "UNBALANCED STOP");
        text.given("OPTIONS", "PATTERN", option.apply(DEFAULT_PATTERN));
        if (!option.apply(QUALITY).isEmpty()) {
            text.row(
                    "OPTIONS",
                    "",
                    "QUALITY",
                    option.apply(QUALITY),
                    option.apply(option.apply(QUALITY).equalsIgnoreCase("Trace") ? TRACE_NODE : QUALITY_UNITS));
        }
        text.given("REACTIONS", "ORDER", "TANK", option.apply(BULK_ORDER));
        text.line("REACTIONS", option.apply(WALL_ORDER).matches("(?i)zero|0") ? "ORDER WALL 0" : "ORDER WALL 1");
        // Early versions asked for this step in minutes.
        String step = option.apply(QUALITY_STEP);
        if (!step.isEmpty()) {
            text.line("TIMES", "QUALITY TIMESTEP " + step + (Decimals.parse(step) > 1 ? " MIN" : ""));
        }
        text.given("ENERGY", "GLOBAL", "PATTERN", option.apply(PRICE_PATTERN));
    }
}
