package org.karez.toolkit;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.karez.io.report.QualityLabel;
import org.karez.model.FlowUnits;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Node;
import org.karez.model.PressureUnits;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.Statistic;
import org.karez.model.TimeOptions;
import org.karez.model.TimeSteps;
import org.karez.model.units.Units;
import org.karez.simulation.Stepper;

/** Options, units and times. */
public final class OptionCalls {
    /** One of the quality types of {@link EN}, and the index of the node that is traced, or zero. */
    public record QualityType(int type, int traceNode) {}

    /** The same as {@link QualityType}, with the name and the unit of the chemical, age or trace. */
    public record QualityInfo(int type, String name, String units, int traceNode) {}

    private final Session session;

    OptionCalls(Session session) {
        this.session = session;
    }

    /** The value of one of the options of {@link EN}, such as {@link EN#TRIALS}. */
    public double getOption(int option) {
        return OptionValues.get(session.model(), option);
    }

    public void setOption(int option, double value) {
        OptionValues.set(session, option, value);
    }

    public int getFlowUnits() {
        return session.network().getHydraulics().getFlowUnits().getValue();
    }

    /** Converts the whole model to other flow units. The unit of pressure stays. */
    public void setFlowUnits(int units) {
        PressureUnits pressure = Units.of(session.network()).pressure();
        UnitChange.apply(session, ErrorCode.choice(FlowUnits.VALUES, units, ErrorCode.PARAMETER), pressure);
    }

    /** The value in seconds of one of the times of {@link EN}, such as {@link EN#DURATION}. */
    public long getTimeParam(int parameter) {
        SolverState solverState = session.solverState();
        TimeOptions times = session.network().getTimes();
        TimeSteps steps = TimeSteps.of(times);
        Optional<Stepper> run = Optional.ofNullable(solverState.hydraulics);
        return switch (parameter) {
            case EN.DURATION -> times.getDuration();
            case EN.HYDSTEP -> steps.hydraulic();
            case EN.QUALSTEP -> steps.quality();
            case EN.PATTERNSTEP -> steps.pattern();
            case EN.PATTERNSTART -> times.getPatternStart();
            case EN.REPORTSTEP -> steps.report();
            case EN.REPORTSTART -> times.getReportStart();
            case EN.RULESTEP -> steps.rule();
            case EN.STATISTIC -> times.getStatistic().getValue();
            case EN.PERIODS ->
                Stream.of(solverState.recording, solverState.results)
                        .filter(Objects::nonNull)
                        .mapToInt(each -> each.store.periodCount())
                        .sum();
            case EN.STARTTIME -> times.getStartClockTime();
            case EN.HTIME -> solverState.hydraulicTime;
            case EN.QTIME -> solverState.qualityTime;
            case EN.HALTFLAG ->
                run.filter(stepper -> !stepper.failures().isEmpty()).isPresent() ? 1 : 0;
            case EN.NEXTEVENT ->
                run.flatMap(stepper -> stepper.nextTankEvent(steps.hydraulic()))
                        .map(Stepper.Interruption::seconds)
                        .orElse(steps.hydraulic());
            case EN.NEXTEVENTTANK ->
                run.flatMap(stepper -> stepper.nextTankEvent(steps.hydraulic()))
                        .map(event -> session.model.indexOf((Node) event.cause()))
                        .orElse(0);
            default -> throw new ToolkitException(ErrorCode.PARAMETER);
        };
    }

    /**
     * Sets a time. A quality or rule step is limited to the hydraulic step; a new hydraulic step limits the quality
     * step.
     */
    public void setTimeParam(int parameter, long value) {
        TimeOptions times = session.network().getTimes();
        boolean step = List.of(EN.HYDSTEP, EN.QUALSTEP, EN.PATTERNSTEP, EN.REPORTSTEP, EN.RULESTEP)
                .contains(parameter);
        ErrorCode.require(value >= (step ? 1 : 0), ErrorCode.OPTION);
        if (step) {
            spellOutSteps(times);
        }
        switch (parameter) {
            case EN.DURATION -> {
                times.setDuration(value);
                times.setReportStart(TimeSteps.of(times).reportStart());
            }
            case EN.HYDSTEP -> {
                times.setHydraulicStep(value);
                times.setQualityStep(TimeSteps.of(times).quality());
            }
            case EN.QUALSTEP -> times.setQualityStep(Math.min(value, times.getHydraulicStep()));
            case EN.PATTERNSTEP -> times.setPatternStep(value);
            case EN.PATTERNSTART -> times.setPatternStart(value);
            case EN.REPORTSTEP -> times.setReportStep(value);
            case EN.REPORTSTART -> times.setReportStart(value);
            case EN.RULESTEP -> times.setRuleStep(Math.min(value, times.getHydraulicStep()));
            case EN.STATISTIC ->
                times.setStatistic(ErrorCode.choice(Statistic.VALUES, (double) value, ErrorCode.OPTION));
            case EN.STARTTIME -> {
                ErrorCode.require(value <= Duration.ofDays(1).toSeconds(), ErrorCode.OPTION);
                times.setStartClockTime(value);
            }
            case EN.HTIME -> {
                session.solverState().hydraulicTime = value;
                if (session.solverState().hydraulicsOpen) {
                    session.solverState().hydraulics.setTime(value);
                }
            }
            case EN.QTIME -> session.solverState().qualityTime = value;
            default -> throw new ToolkitException(ErrorCode.PARAMETER);
        }
        if (step) {
            times.setHydraulicStep(TimeSteps.of(times).hydraulic());
        }
    }

    /** Fixes the steps that were left at their defaults, so that they do not follow the step that is being changed. */
    private static void spellOutSteps(TimeOptions times) {
        TimeSteps steps = TimeSteps.of(times);
        times.setHydraulicStep(steps.hydraulic());
        times.setQualityStep(steps.quality());
        times.setRuleStep(steps.rule());
        times.setPatternStep(steps.pattern());
        times.setReportStep(steps.report());
    }

    public QualityType getQualType() {
        QualityOptions quality = session.network().getQuality();
        return new QualityType(
                quality.getAnalysis().getValue(),
                quality.getAnalysis() == QualityAnalysis.TRACE ? session.model.indexOf(quality.getTraceNode()) : 0);
    }

    public QualityInfo getQualInfo() {
        QualityType type = getQualType();
        QualityOptions quality = session.network().getQuality();
        QualityLabel label = switch (quality.getAnalysis()) {
            case NONE -> new QualityLabel("", "");
            case TRACE -> new QualityLabel("TRACE", QualityLabel.of(quality).unit());
            default -> QualityLabel.of(quality);
        };
        return new QualityInfo(type.type(), label.name(), label.unit(), type.traceNode());
    }

    /**
     * Sets the quality analysis. The name and the units apply to {@link EN#CHEM}, and the node's ID to
     * {@link EN#TRACE}.
     */
    public void setQualType(int type, String name, String units, String traceNode) {
        ErrorCode.require(!session.solverState().qualityOpen, ErrorCode.SOLVING);
        QualityOptions quality = session.network().getQuality();
        QualityAnalysis analysis = ErrorCode.choice(QualityAnalysis.VALUES, type, ErrorCode.PARAMETER);
        Node traced = analysis == QualityAnalysis.TRACE ? session.model.findNode(traceNode) : null;
        ErrorCode.require(analysis != QualityAnalysis.TRACE || traced != null, ErrorCode.TRACE_NODE);
        quality.setAnalysis(analysis);
        quality.setTraceNode(traced);
        if (analysis == QualityAnalysis.CHEMICAL) {
            setOrUnset(quality, Literals.QUALITY_OPTIONS__CHEMICAL_NAME, ProjectCalls.oneLine(name));
            setOrUnset(quality, Literals.QUALITY_OPTIONS__CHEMICAL_UNITS, ProjectCalls.oneLine(units));
        }
    }

    private static void setOrUnset(QualityOptions quality, EAttribute attribute, String text) {
        quality.eSet(attribute, text == null ? attribute.getDefaultValue() : text);
    }
}
