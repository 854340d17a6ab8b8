package org.karez.model;

import java.util.EnumSet;
import java.util.Set;
import org.karez.model.extension.Internal;

/** The columns of the text report. */
@Internal
public final class ReportFields {
    private static final Set<ReportVariable> SHOWN = EnumSet.of(
            ReportVariable.DEMAND,
            ReportVariable.HEAD,
            ReportVariable.PRESSURE,
            ReportVariable.QUALITY,
            ReportVariable.FLOW,
            ReportVariable.VELOCITY,
            ReportVariable.HEAD_LOSS);

    private ReportFields() {}

    /** A new field with the default report options for a variable. */
    public static ReportField standard(ReportVariable variable) {
        ReportField field = KarezFactory.eINSTANCE.createReportField();
        field.setVariable(variable);
        field.setShown(SHOWN.contains(variable));
        field.setPrecision(variable == ReportVariable.FRICTION_FACTOR ? 3 : 2);
        return field;
    }

    /** The report's own field for a variable, or else a default field that is not added to the report. */
    public static ReportField of(ReportOptions report, ReportVariable variable) {
        for (ReportField field : report.getFields()) {
            if (field.getVariable() == variable) {
                return field;
            }
        }
        return standard(variable);
    }
}
