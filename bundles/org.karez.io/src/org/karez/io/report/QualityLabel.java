package org.karez.io.report;

import org.karez.model.QualityOptions;

/** The name and the unit of the water quality variable, as EPANET's files have them. */
public record QualityLabel(String name, String unit) {
    public static QualityLabel of(QualityOptions quality) {
        return switch (quality.getAnalysis()) {
            case NONE -> new QualityLabel(quality.getChemicalName(), "");
            case CHEMICAL -> new QualityLabel(quality.getChemicalName(), quality.getChemicalUnits());
            case AGE -> new QualityLabel("AGE", "hrs");
            case TRACE -> new QualityLabel("% from", "% from");
        };
    }
}
