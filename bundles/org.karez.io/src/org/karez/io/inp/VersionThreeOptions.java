package org.karez.io.inp;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.DemandModel;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.PressureUnits;
import org.karez.model.QualityAnalysis;
import org.karez.model.text.Spelling;

/** The keywords that EPANET 3 has for options. Many begin like another option of EPANET 2, so they are tried first. */
final class VersionThreeOptions {
    private static final Map<String, EStructuralFeature> OPTIONS = Map.ofEntries(
            Map.entry("FLOW_UNITS", Literals.HYDRAULIC_OPTIONS__FLOW_UNITS),
            Map.entry("PRESSURE_UNITS", Literals.HYDRAULIC_OPTIONS__PRESSURE_UNITS),
            Map.entry("HEADLOSS_MODEL", Literals.HYDRAULIC_OPTIONS__HEAD_LOSS_FORMULA),
            Map.entry("SPECIFIC_GRAVITY", Literals.HYDRAULIC_OPTIONS__SPECIFIC_GRAVITY),
            Map.entry("SPECIFIC_VISCOSITY", Literals.HYDRAULIC_OPTIONS__VISCOSITY),
            Map.entry("MAXIMUM_TRIALS", Literals.HYDRAULIC_OPTIONS__TRIALS),
            Map.entry("RELATIVE_ACCURACY", Literals.HYDRAULIC_OPTIONS__ACCURACY),
            Map.entry("HEAD_TOLERANCE", Literals.HYDRAULIC_OPTIONS__HEAD_ERROR),
            Map.entry("FLOW_CHANGE_LIMIT", Literals.HYDRAULIC_OPTIONS__FLOW_CHANGE),
            Map.entry("IF_UNBALANCED", Literals.HYDRAULIC_OPTIONS__CONTINUE_UNBALANCED),
            Map.entry("DEMAND_MODEL", Literals.HYDRAULIC_OPTIONS__DEMAND_MODEL),
            Map.entry("DEMAND_PATTERN", Literals.HYDRAULIC_OPTIONS__DEFAULT_PATTERN),
            Map.entry("DEMAND_MULTIPLIER", Literals.HYDRAULIC_OPTIONS__DEMAND_MULTIPLIER),
            Map.entry("MINIMUM_PRESSURE", Literals.HYDRAULIC_OPTIONS__MINIMUM_PRESSURE),
            Map.entry("SERVICE_PRESSURE", Literals.HYDRAULIC_OPTIONS__REQUIRED_PRESSURE),
            Map.entry("PRESSURE_EXPONENT", Literals.HYDRAULIC_OPTIONS__PRESSURE_EXPONENT),
            Map.entry("EMITTER_EXPONENT", Literals.HYDRAULIC_OPTIONS__EMITTER_EXPONENT),
            Map.entry("QUALITY_MODEL", Literals.QUALITY_OPTIONS__ANALYSIS),
            Map.entry("QUALITY_NAME", Literals.QUALITY_OPTIONS__CHEMICAL_NAME),
            Map.entry("QUALITY_UNITS", Literals.QUALITY_OPTIONS__CHEMICAL_UNITS),
            Map.entry("TRACE_NODE", Literals.QUALITY_OPTIONS__TRACE_NODE),
            Map.entry("SPECIFIC_DIFFUSIVITY", Literals.QUALITY_OPTIONS__DIFFUSIVITY),
            Map.entry("QUALITY_TOLERANCE", Literals.QUALITY_OPTIONS__TOLERANCE),
            Map.entry("MAP_FILE", Literals.NETWORK_MAP__COORDINATES_FILE));

    private static final Map<String, EStructuralFeature> TIMES = Map.of(
            "TOTAL_DURATION", Literals.TIME_OPTIONS__DURATION,
            "START_CLOCKTIME", Literals.TIME_OPTIONS__START_CLOCK_TIME,
            "PATTERN_START", Literals.TIME_OPTIONS__PATTERN_START,
            "REPORT_START", Literals.TIME_OPTIONS__REPORT_START,
            "REPORT_STATISTIC", Literals.TIME_OPTIONS__STATISTIC);

    /** Options for physics that Karez does not model, each with the value that turns it off. */
    private static final Map<String, String> PHYSICS = Map.of("LEAKAGE_MODEL", "NONE", "TIME_WEIGHT", "0");

    /** Options that affect only the solution method, or only physics that Karez does not model, with their defaults. */
    private static final Map<String, String> METHODS = Map.of(
            "HYDRAULIC_SOLVER", "GGA",
            "MATRIX_SOLVER", "SPARSPAK",
            "QUALITY_SOLVER", "LTD",
            "STEP_SIZING", "FULL",
            "FLOW_TOLERANCE", "0",
            "LEAKAGE_COEFF1", "0",
            "LEAKAGE_COEFF2", "0",
            "HYDRAULICS_FILE", "");

    private final ReadContext context;
    private final OptionRows options;

    VersionThreeOptions(ReadContext context, OptionRows options) {
        this.context = context;
        this.options = options;
    }

    /**
     * Reads a line if it is an EPANET 3 option, and returns whether it is. Two words may form the keyword, unless the
     * first is an EPANET 2 keyword.
     */
    boolean read(Row row, boolean knownToVersionTwo) {
        int at = row.word(0).contains("_") || knownToVersionTwo ? 1 : 2;
        String keyword = Spelling.upper(at == 1 ? row.word(0) : row.word(0) + "_" + row.word(1));
        boolean inOptions = row.section() == Section.OPTIONS;
        EStructuralFeature feature =
                inOptions ? OPTIONS.get(keyword) : row.section() == Section.TIMES ? TIMES.get(keyword) : null;
        if (feature != null) {
            assign(row, at, keyword, feature);
        } else if (inOptions && PHYSICS.containsKey(keyword) && !hasValue(row, at, PHYSICS.get(keyword))) {
            row.report(InpFault.VERSION_3_UNSUPPORTED.error(keyword, row.quoted(at), PHYSICS.get(keyword)), at);
        } else if (inOptions && METHODS.containsKey(keyword) && !hasValue(row, at, METHODS.get(keyword))) {
            row.report(InpFault.VERSION_3_IGNORED.warning(keyword), 0);
        }
        return feature != null || (inOptions && (PHYSICS.containsKey(keyword) || METHODS.containsKey(keyword)));
    }

    private static boolean hasValue(Row row, int at, String value) {
        return at >= row.count()
                || row.word(at).equalsIgnoreCase(value)
                || (value.equals("0") && row.tryNumber(at) == 0);
    }

    private void assign(Row row, int at, String keyword, EStructuralFeature feature) {
        EObject holder = new Option(row.section(), List.of(), feature).holder(context.network);
        boolean ofAnalysis =
                Set.of("QUALITY_NAME", "QUALITY_UNITS", "TRACE_NODE").contains(keyword);
        // EPANET 2 has the whole quality option on one line, and it is written that way once it changes.
        row.claim(holder, ofAnalysis ? Literals.QUALITY_OPTIONS__ANALYSIS : feature);
        boolean zeroForNone = keyword.equals("RELATIVE_ACCURACY") || keyword.equals("SERVICE_PRESSURE");
        if (at >= row.count() || (zeroForNone && row.tryNumber(at) == 0)) {
            return;
        }
        switch (keyword) {
            case "DEMAND_MODEL" -> demandModel(row, at);
            case "QUALITY_MODEL" -> {
                QualityAnalysis analysis = row.choice(at, Keywords.QUALITY_MODELS);
                if (analysis != null) {
                    holder.eSet(feature, analysis);
                }
            }
            case "TRACE_NODE" -> row.refer(at, holder, (EReference) feature, context.nodes);
            case "IF_UNBALANCED" -> options.unbalanced(row, at);
            default -> {
                // EPANET 3 spells kilopascals as PKA.
                if (keyword.equals("PRESSURE_UNITS") && row.matches(at, "PKA")) {
                    holder.eSet(feature, PressureUnits.KPA);
                } else {
                    options.read(row, at, holder, feature);
                }
            }
        }
    }

    private void demandModel(Row row, int at) {
        DemandModel model = row.matches(at, "FIXED")
                ? DemandModel.DEMAND_DRIVEN
                : row.matches(at, "POWER") ? DemandModel.PRESSURE_DRIVEN : Keywords.DEMAND_MODELS.find(row.word(at));
        if (model == null) {
            row.report(InpFault.VERSION_3_UNSUPPORTED.error("DEMAND_MODEL", row.quoted(at), "FIXED, POWER"), at);
        } else {
            context.network.getHydraulics().setDemandModel(model);
        }
    }
}
