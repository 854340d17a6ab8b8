package org.karez.io.inp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.karez.model.CurveType;
import org.karez.model.DemandModel;
import org.karez.model.FlowUnits;
import org.karez.model.HeadLossFormula;
import org.karez.model.HydraulicsFileUse;
import org.karez.model.LinkState;
import org.karez.model.MapUnits;
import org.karez.model.MixingModel;
import org.karez.model.PipeStatus;
import org.karez.model.PressureUnits;
import org.karez.model.QualityAnalysis;
import org.karez.model.Relation;
import org.karez.model.ReportVariable;
import org.karez.model.RuleVariable;
import org.karez.model.SourceType;
import org.karez.model.Statistic;
import org.karez.model.StatusDetail;
import org.karez.model.ValveType;
import org.karez.model.text.Spelling;

/**
 * The keywords for each value of a choice. A keyword's upper-case letters are the stem that a typed word must begin
 * with. Of several keywords for a value, the first is the one that is written.
 */
final class Keywords<T> {
    static final Keywords<Boolean> YES_NO = new Keywords<>(new Boolean[] {true, false}, "YES", "NO");
    static final Keywords<FlowUnits> FLOW_UNITS = new Keywords<>(
            FlowUnits.values(), "CFS", "GPM", "MGD", "IMGD", "AFD", "LPS SI", "LPM", "MLD", "CMH", "CMD", "CMS");
    static final Keywords<PressureUnits> PRESSURE_UNITS =
            new Keywords<>(PressureUnits.values(), "PSI", "KPA", "METERs METREs", "BAR", "FEET");
    static final Keywords<HeadLossFormula> FORMULAS =
            new Keywords<>(HeadLossFormula.values(), "H-W HW HAZEN", "D-W DW DARCY", "C-M CM CHEZY");
    static final Keywords<DemandModel> DEMAND_MODELS = new Keywords<>(DemandModel.values(), "DDA", "PDA");
    static final Keywords<QualityAnalysis> QUALITY_MODELS =
            new Keywords<>(QualityAnalysis.values(), "NONE", "CHEMical", "AGE", "TRACE");
    static final Keywords<HydraulicsFileUse> FILE_USES =
            new Keywords<>(HydraulicsFileUse.values(), "NONE", "USE", "SAVE");
    static final Keywords<SourceType> SOURCE_TYPES =
            new Keywords<>(SourceType.values(), "CONCen", "MASS", "SETPOINT", "FLOWPACED");
    static final Keywords<MixingModel> MIXING_MODELS =
            new Keywords<>(MixingModel.values(), "MIXED", "2COMP", "FIFO", "LIFO");
    static final Keywords<PipeStatus> PIPE_STATUSES = new Keywords<>(PipeStatus.values(), "OPEN", "CLOSEd", "CV");
    static final Keywords<LinkState> LINK_STATES = new Keywords<>(LinkState.values(), "ACTIVE", "OPEN", "CLOSEd");
    static final Keywords<ValveType> VALVE_TYPES =
            new Keywords<>(ValveType.values(), "PRV", "PSV", "PBV", "FCV", "TCV", "GPV", "PCV");
    static final Keywords<CurveType> CURVE_TYPES =
            new Keywords<>(CurveType.values(), "GENERal GENERic", "VOLUme", "PUMP", "EFFIciency", "HEADLoss", "VALVE");
    static final Keywords<Relation> RELATIONS =
            new Keywords<>(Relation.values(), "= IS", "<> NOT", "< BELOW", "<=", "> ABOVE", ">=");
    static final Keywords<Statistic> STATISTICS =
            new Keywords<>(Statistic.values(), "NOne", "AVERAGEd", "MINimum", "MAXimum", "RANGE");
    static final Keywords<StatusDetail> STATUS_DETAILS = new Keywords<>(StatusDetail.values(), "NO", "YES", "FULL");
    static final Keywords<MapUnits> MAP_UNITS =
            new Keywords<>(MapUnits.values(), "NONE", "FEET", "METERs METREs", "DEGREEs");
    static final Keywords<RuleVariable> RULE_VARIABLES = new Keywords<>(
            RuleVariable.values(),
            "DEMAND,HEAD GRADE,LEVEL,PRESSURE,FILLTIME,DRAINTIME,FLOW,STATUS,SETTING,TIME,CLOCKTIME".split(","));
    static final Keywords<ReportVariable> REPORT_VARIABLES = new Keywords<>(
            ReportVariable.values(),
            ("ELEVation,DEMAND,HEAD GRADE,PRESSURE,QUALity,LENGTH,DIAMeter,FLOW,VELOcity,HEADLoss,STATE POSITION,"
                            + "SETTING,REACTion,F-FACTOR")
                    .split(","));

    private static final Map<Class<?>, Keywords<?>> OF_OPTIONS = Map.of(
            boolean.class, YES_NO,
            FlowUnits.class, FLOW_UNITS,
            PressureUnits.class, PRESSURE_UNITS,
            HeadLossFormula.class, FORMULAS,
            DemandModel.class, DEMAND_MODELS,
            Statistic.class, STATISTICS,
            StatusDetail.class, STATUS_DETAILS,
            MapUnits.class, MAP_UNITS);

    private final List<T> values;
    private final List<String> spellings = new ArrayList<>();
    private final List<String> stems = new ArrayList<>();
    private final List<T> valueOfStem = new ArrayList<>();

    private Keywords(T[] values, String... words) {
        this.values = List.of(values);
        for (int i = 0; i < values.length; i++) {
            String[] synonyms = words[i].split(" ", -1);
            spellings.add(Spelling.upper(synonyms[0]));
            for (String word : synonyms) {
                stems.add(Spelling.stem(word));
                valueOfStem.add(values[i]);
            }
        }
    }

    /** The keywords of an option of this type, or null if it is no choice. */
    static Keywords<?> ofOption(Class<?> type) {
        return OF_OPTIONS.get(type);
    }

    /** The value with the longest stem that a word begins with, or null. */
    T find(String word) {
        int best = -1;
        for (int i = 0; i < stems.size(); i++) {
            String stem = stems.get(i);
            if (word.regionMatches(true, 0, stem, 0, stem.length())
                    && (best < 0 || stem.length() > stems.get(best).length())) {
                best = i;
            }
        }
        return best < 0 ? null : valueOfStem.get(best);
    }

    String spell(Object value) {
        return spellings.get(values.indexOf(value));
    }

    /** All the choices, for a message. */
    String choices() {
        return String.join(", ", spellings);
    }
}
