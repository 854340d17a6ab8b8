package org.karez.io.inp;

import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.text.Spelling;

/**
 * A line that gives a keyword and a value for the whole network.
 *
 * @param words their upper-case letters are the stems that must match; a word without any is ignored
 */
record Option(Section section, List<String> words, EStructuralFeature feature) {
    /** All options. The first that matches a line is read, and the first for a property is written. */
    static final List<Option> ALL = List.of(
            of(Section.OPTIONS, "UNITs", Literals.HYDRAULIC_OPTIONS__FLOW_UNITS),
            of(Section.OPTIONS, "PRESSURE EXPonent", Literals.HYDRAULIC_OPTIONS__PRESSURE_EXPONENT),
            of(Section.OPTIONS, "PRESSURE", Literals.HYDRAULIC_OPTIONS__PRESSURE_UNITS),
            of(Section.OPTIONS, "HEADLoss", Literals.HYDRAULIC_OPTIONS__HEAD_LOSS_FORMULA),
            of(Section.OPTIONS, "SPECific gravity", Literals.HYDRAULIC_OPTIONS__SPECIFIC_GRAVITY),
            of(Section.OPTIONS, "VISCosity", Literals.HYDRAULIC_OPTIONS__VISCOSITY),
            of(Section.OPTIONS, "TRIALs", Literals.HYDRAULIC_OPTIONS__TRIALS),
            of(Section.OPTIONS, "ACCUracy", Literals.HYDRAULIC_OPTIONS__ACCURACY),
            of(Section.OPTIONS, "HEADERROR", Literals.HYDRAULIC_OPTIONS__HEAD_ERROR),
            of(Section.OPTIONS, "FLOWCHANGE", Literals.HYDRAULIC_OPTIONS__FLOW_CHANGE),
            of(Section.OPTIONS, "CHECKFREQ", Literals.HYDRAULIC_OPTIONS__CHECK_FREQUENCY),
            of(Section.OPTIONS, "MAXCHECK", Literals.HYDRAULIC_OPTIONS__MAXIMUM_CHECK),
            of(Section.OPTIONS, "DAMPLIMIT", Literals.HYDRAULIC_OPTIONS__DAMP_LIMIT),
            of(Section.OPTIONS, "UNBAlanced", Literals.HYDRAULIC_OPTIONS__CONTINUE_UNBALANCED),
            of(Section.OPTIONS, "HTOL", Literals.HYDRAULIC_OPTIONS__HEAD_TOLERANCE),
            of(Section.OPTIONS, "QTOL", Literals.HYDRAULIC_OPTIONS__FLOW_TOLERANCE),
            of(Section.OPTIONS, "RQTOL", Literals.HYDRAULIC_OPTIONS__LEAST_GRADIENT),
            of(Section.OPTIONS, "PATTern", Literals.HYDRAULIC_OPTIONS__DEFAULT_PATTERN),
            of(Section.OPTIONS, "DEMAND MODEL", Literals.HYDRAULIC_OPTIONS__DEMAND_MODEL),
            of(Section.OPTIONS, "DEMAND multiplier", Literals.HYDRAULIC_OPTIONS__DEMAND_MULTIPLIER),
            of(Section.OPTIONS, "MINImum pressure", Literals.HYDRAULIC_OPTIONS__MINIMUM_PRESSURE),
            of(Section.OPTIONS, "REQuired pressure", Literals.HYDRAULIC_OPTIONS__REQUIRED_PRESSURE),
            of(Section.OPTIONS, "BACKflow allowed", Literals.HYDRAULIC_OPTIONS__EMITTER_BACKFLOW),
            of(Section.OPTIONS, "EMITter BACKflow", Literals.HYDRAULIC_OPTIONS__EMITTER_BACKFLOW),
            of(Section.OPTIONS, "EMITter exponent", Literals.HYDRAULIC_OPTIONS__EMITTER_EXPONENT),
            of(Section.OPTIONS, "HYDRaulics", Literals.HYDRAULIC_OPTIONS__FILE_USE),
            of(Section.OPTIONS, "QUALity", Literals.QUALITY_OPTIONS__ANALYSIS),
            of(Section.OPTIONS, "DIFFusivity", Literals.QUALITY_OPTIONS__DIFFUSIVITY),
            of(Section.OPTIONS, "TOLERance", Literals.QUALITY_OPTIONS__TOLERANCE),
            of(Section.OPTIONS, "MAP", Literals.NETWORK_MAP__COORDINATES_FILE),
            of(Section.TIMES, "DURAtion", Literals.TIME_OPTIONS__DURATION),
            of(Section.TIMES, "HYDRaulic timestep", Literals.TIME_OPTIONS__HYDRAULIC_STEP),
            of(Section.TIMES, "QUALity timestep", Literals.TIME_OPTIONS__QUALITY_STEP),
            of(Section.TIMES, "RULE timestep", Literals.TIME_OPTIONS__RULE_STEP),
            of(Section.TIMES, "PATTern STARt", Literals.TIME_OPTIONS__PATTERN_START),
            of(Section.TIMES, "PATTern timestep", Literals.TIME_OPTIONS__PATTERN_STEP),
            of(Section.TIMES, "REPOrt STARt", Literals.TIME_OPTIONS__REPORT_START),
            of(Section.TIMES, "REPOrt timestep", Literals.TIME_OPTIONS__REPORT_STEP),
            of(Section.TIMES, "STARt clocktime", Literals.TIME_OPTIONS__START_CLOCK_TIME),
            of(Section.TIMES, "STATistic", Literals.TIME_OPTIONS__STATISTIC),
            of(Section.ENERGY, "GLOBal EFFIciency", Literals.ENERGY_OPTIONS__EFFICIENCY),
            of(Section.ENERGY, "GLOBal PRICE", Literals.ENERGY_OPTIONS__PRICE),
            of(Section.ENERGY, "GLOBal PATTern", Literals.ENERGY_OPTIONS__PRICE_PATTERN),
            of(Section.ENERGY, "DEMANd charge", Literals.ENERGY_OPTIONS__DEMAND_CHARGE),
            of(Section.REACTIONS, "ORDER BULK", Literals.QUALITY_OPTIONS__BULK_ORDER),
            of(Section.REACTIONS, "ORDER TANK", Literals.QUALITY_OPTIONS__TANK_ORDER),
            of(Section.REACTIONS, "ORDER WALL", Literals.QUALITY_OPTIONS__WALL_ORDER),
            of(Section.REACTIONS, "GLOBal BULK", Literals.QUALITY_OPTIONS__BULK_COEFFICIENT),
            of(Section.REACTIONS, "GLOBal WALL", Literals.QUALITY_OPTIONS__WALL_COEFFICIENT),
            of(Section.REACTIONS, "LIMITing potential", Literals.QUALITY_OPTIONS__LIMITING_CONCENTRATION),
            of(Section.REACTIONS, "ROUGhness correlation", Literals.QUALITY_OPTIONS__ROUGHNESS_CORRELATION),
            of(Section.REPORT, "PAGEsize", Literals.REPORT_OPTIONS__PAGE_SIZE),
            of(Section.REPORT, "FILE", Literals.REPORT_OPTIONS__FILE),
            of(Section.REPORT, "STATUS", Literals.REPORT_OPTIONS__STATUS),
            of(Section.REPORT, "SUMMary", Literals.REPORT_OPTIONS__SUMMARY),
            of(Section.REPORT, "MESSages", Literals.REPORT_OPTIONS__MESSAGES),
            of(Section.REPORT, "ENERgy", Literals.REPORT_OPTIONS__ENERGY),
            of(Section.BACKDROP, "UNITs", Literals.NETWORK_MAP__UNITS),
            of(Section.BACKDROP, "FILE", Literals.NETWORK_MAP__BACKDROP_FILE));

    private static Option of(Section section, String words, EStructuralFeature feature) {
        return new Option(section, Arrays.asList(words.split(" ")), feature);
    }

    /** The option on a row, or null. */
    static Option on(Row row) {
        for (Option option : ALL) {
            if (option.section == row.section() && option.matches(row)) {
                return option;
            }
        }
        return null;
    }

    private boolean matches(Row row) {
        for (int i = 0; i < words.size(); i++) {
            String stem = Spelling.stem(words.get(i));
            if (!stem.isEmpty() && !row.matches(i, stem)) {
                return false;
            }
        }
        return true;
    }

    String spelling() {
        return Spelling.upper(String.join(" ", words));
    }

    /** The group of options that has this one. */
    EObject holder(Network network) {
        for (EReference part : network.eClass().getEAllContainments()) {
            if (part.getEReferenceType().equals(feature.getEContainingClass())) {
                return (EObject) network.eGet(part);
            }
        }
        throw new IllegalStateException(feature.getName());
    }
}
