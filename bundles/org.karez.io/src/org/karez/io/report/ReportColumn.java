package org.karez.io.report;

import java.util.Arrays;
import java.util.List;
import org.karez.model.Links;
import org.karez.model.Pipe;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.ReportField;
import org.karez.model.ReportFields;
import org.karez.model.ReportVariable;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.simulation.LinkStatus;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.Period;
import org.karez.simulation.results.Variable;

/** One variable of the node or the link table, whether it is shown or only limits the rows. */
record ReportColumn(Simulation simulation, ReportField field) {
    static final int WIDTH = 10;

    private static final double LARGEST_FIXED = 1e6;
    private static final int MOST_DECIMALS = 15;

    static List<ReportColumn> of(Simulation simulation, boolean nodes) {
        return Arrays.stream(ReportVariable.values())
                .filter(variable -> (variable.getValue() < ReportVariable.LENGTH_VALUE) == nodes)
                .map(variable -> new ReportColumn(
                        simulation, ReportFields.of(simulation.network().getReport(), variable)))
                .toList();
    }

    boolean isShown() {
        return field.isShown()
                && (field.getVariable() != ReportVariable.QUALITY || quality().getAnalysis() != QualityAnalysis.NONE);
    }

    String name() {
        return PageWriter.TEXTS.get("column." + field.getVariable().getName());
    }

    String heading() {
        return field.getVariable() == ReportVariable.QUALITY
                ? QualityLabel.of(quality()).name()
                : name();
    }

    String subheading() {
        boolean traced =
                field.getVariable() == ReportVariable.QUALITY && quality().getAnalysis() == QualityAnalysis.TRACE;
        return traced ? quality().getTraceNode().getId() : unit();
    }

    String unit() {
        Units units = simulation.units();
        return switch (field.getVariable()) {
            case ELEVATION, HEAD, LENGTH -> units.symbol(Quantity.LENGTH);
            case DEMAND, FLOW -> units.symbol(Quantity.FLOW);
            case PRESSURE -> units.pressure().getName();
            case QUALITY -> QualityLabel.of(quality()).unit();
            case DIAMETER -> units.symbol(Quantity.DIAMETER);
            case VELOCITY -> units.symbol(Quantity.VELOCITY);
            case HEAD_LOSS -> "/1000" + units.symbol(Quantity.LENGTH);
            case REACTION ->
                quality().getAnalysis() == QualityAnalysis.CHEMICAL
                        ? PageWriter.TEXTS.get("perDay", quality().getChemicalUnits())
                        : "";
            case STATE, SETTING, FRICTION_FACTOR -> "";
        };
    }

    double value(Period period, int index) {
        return switch (field.getVariable()) {
            case ELEVATION -> simulation.elevation(index) * simulation.units().scale(Quantity.LENGTH);
            case LENGTH -> simulation.links().get(index) instanceof Pipe pipe ? pipe.getLength() : 0;
            case DIAMETER -> Links.diameter(simulation.links().get(index));
            case DEMAND -> period.column(Variable.DEMAND)[index];
            case HEAD -> period.column(Variable.HEAD)[index];
            case PRESSURE -> period.column(Variable.PRESSURE)[index];
            case QUALITY -> period.column(Variable.QUALITY)[index];
            case FLOW -> period.column(Variable.FLOW)[index];
            case VELOCITY -> period.column(Variable.VELOCITY)[index];
            case HEAD_LOSS -> period.column(Variable.HEAD_LOSS)[index];
            case STATE -> period.column(Variable.STATUS)[index];
            case SETTING -> period.column(Variable.SETTING)[index];
            case REACTION -> period.column(Variable.REACTION_RATE)[index];
            case FRICTION_FACTOR -> period.column(Variable.FRICTION_FACTOR)[index];
        };
    }

    boolean admits(Period period, int index) {
        return !(field.isSetBelow() && value(period, index) > field.getBelow())
                && !(field.isSetAbove() && value(period, index) < field.getAbove());
    }

    String cell(Period period, int index) {
        double value = value(period, index);
        if (field.getVariable() == ReportVariable.STATE) {
            return PageWriter.right(Terms.of(LinkStatus.at((int) value).plain()), WIDTH);
        }
        return Math.abs(value) > LARGEST_FIXED
                ? PageWriter.scientific(value, 2, WIDTH)
                : PageWriter.fixed(value, Math.min(field.getPrecision(), MOST_DECIMALS), WIDTH);
    }

    private QualityOptions quality() {
        return simulation.network().getQuality();
    }
}
