package org.karez.io.report;

import org.karez.model.QualityOptions;

/** What EPANET's files call the quality that is followed, and its unit. */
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
