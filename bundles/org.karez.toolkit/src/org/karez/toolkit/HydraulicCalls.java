package org.karez.toolkit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.karez.io.file.FileFault;
import org.karez.io.format.ExistingFile;
import org.karez.model.DemandModel;
import org.karez.model.HydraulicOptions;
import org.karez.model.HydraulicsFileUse;
import org.karez.model.Node;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.TimeSteps;
import org.karez.simulation.CurrentValues;
import org.karez.simulation.Outcome;
import org.karez.simulation.RunListener;
import org.karez.simulation.RunWarning;
import org.karez.simulation.Simulation;
import org.karez.simulation.Stepper;

/**
 * Solves the hydraulics: all at once with {@link #solveH}, or with {@link #openH}, {@link #initH}, then {@link #runH}
 * and {@link #nextH} alternately, and {@link #closeH}. Values may change between any two of these calls.
 */
public final class HydraulicCalls {
    /** A solution: EPANET's warning code or zero, and its time in seconds. */
    public record Solved(int warning, long time) {}

    /** The event type (an {@code EN.STEP_} constant), the seconds until it, and the index of its tank or control. */
    public record NextEvent(int type, long duration, int index) {}

    private static final RunListener SILENT = new RunListener() {};

    private final Session session;
    private boolean ended;

    HydraulicCalls(Session session) {
        this.session = session;
    }

    /** Solves and saves a whole run. Returns the last warning's code, or zero. */
    public int solveH() {
        openH();
        try {
            initH(EN.SAVE);
            do {
                session.tell("hydraulics", session.solverState().hydraulicTime);
                runH();
            } while (nextH() > 0);
            return session.solverState().warning;
        } finally {
            closeH();
        }
    }

    /** Checks the model, and orders its equations unless that was done for these nodes and links before. */
    public void openH() {
        SolverState solverState = session.solverState();
        ErrorCode.require(!solverState.usesFile(), ErrorCode.USING_FILE);
        solverState.hydraulics = session.simulation().start(SILENT, false);
        solverState.hydraulicsOpen = true;
        solverState.replace(null);
        solverState.hydraulicsBegun = false;
    }

    /** Begins a run at time zero. The flag is {@link EN#NOSAVE}, {@link EN#SAVE} or one of these plus 10. */
    public void initH(int flag) {
        SolverState solverState = open();
        Simulation simulation = session.simulation();
        session.guard(ErrorCode.HYDRAULICS_FILE, () -> {
            solverState.stopSaving();
            solverState.replace(null);
            Stepper stepper = simulation.start(session.report.writer().log(simulation), false);
            if (flag < EN.INITFLOW) {
                stepper.keepFlowsOf(solverState.hydraulics);
            }
            solverState.hydraulics = stepper;
            solverState.gauges = stepper.gauges();
            session.model.linkStates.clear();
            solverState.hydraulicTime = 0;
            solverState.outcome = null;
            solverState.warning = 0;
            solverState.saving = flag % EN.INITFLOW > 0 ? new SavedHydraulics(simulation) : null;
        });
        solverState.hydraulicsBegun = true;
        ended = false;
    }

    /** Solves the present time. */
    public Solved runH() {
        Stepper stepper = stepper();
        SolverState solverState = session.solverState();
        try {
            if (!stepper.balance()) {
                session.report.writer().errors(stepper.failures());
                throw new ToolkitException(ErrorCode.UNSOLVABLE, stepper.failures());
            }
        } finally {
            session.report.flush();
        }
        if (solverState.saving != null) {
            session.guard(ErrorCode.RESULTS_UNSAVED, () -> solverState.saving.add(stepper.state()));
        }
        int warning = 0;
        for (RunWarning each : stepper.warnings()) {
            // EPANET has a code for disconnected junctions, but returns the code for negative pressures.
            warning = each instanceof RunWarning.CutOff || each.code() == 0 ? warning : each.code();
        }
        solverState.warning = warning > 0 ? warning : solverState.warning;
        return new Solved(warning, solverState.hydraulicTime);
    }

    /** Moves on to the next hydraulic time. Returns the seconds until then, or zero at the end of the run. */
    public long nextH() {
        Stepper stepper = stepper();
        SolverState solverState = session.solverState();
        long before = stepper.time();
        if (stepper.advance()) {
            solverState.hydraulicTime = stepper.time();
            return stepper.time() - before;
        }
        if (stepper.failures().stream().anyMatch(failure -> failure.code() == 0)) {
            session.report.write(writer -> writer.errors(stepper.failures()));
            throw new ToolkitException(ErrorCode.UNSOLVABLE, stepper.failures());
        }
        // As in EPANET, the clocks go past the end, so that no further solution is taken for part of the run.
        solverState.hydraulicTime =
                Math.max(solverState.hydraulicTime, stepper.simulation().times().duration()) + 1;
        solverState.qualityTime += solverState.qualityOpen ? 1 : 0;
        if (!ended) {
            ended = true;
            session.guard(ErrorCode.RESULTS_UNSAVED, () -> finish(solverState));
        }
        return 0;
    }

    private void finish(SolverState solverState) {
        Simulation simulation = solverState.hydraulics.simulation();
        solverState.outcome = solverState.hydraulics.finish();
        session.warnOf(solverState.outcome.problems());
        session.report.writer().balances(simulation, solverState.outcome.flowBalance(), Optional.empty());
        if (solverState.saving != null) {
            solverState.saving.finish();
            solverState.replace(solverState.saving);
            solverState.saving = null;
            HydraulicOptions options = session.network().getHydraulics();
            if (options.getFileUse() == HydraulicsFileUse.SAVE) {
                Path named = session.requiredFile(options.getFile(), ErrorCode.HYDRAULICS_FILE);
                if (ExistingFile.mayTakeHydraulics(named)) {
                    solverState.saved.copyTo(named);
                } else {
                    session.report.warn(FileFault.HYDRAULICS_NOT_SAVED.warning(named));
                }
            }
        }
    }

    /** Closes the hydraulic solver. The last solution can still be read. */
    public void closeH() {
        session.solverState().stopSaving();
        session.solverState().hydraulicsOpen = false;
    }

    /** Turns saved hydraulics into results, with no water quality. */
    public void saveH() {
        ErrorCode.require(session.model != null && session.solverState().saved != null, ErrorCode.NO_HYDRAULICS);
        QualityOptions options = session.network().getQuality();
        QualityAnalysis analysis = options.getAnalysis();
        options.setAnalysis(QualityAnalysis.NONE);
        try {
            new QualityCalls(session).solveQ();
        } finally {
            options.setAnalysis(analysis);
        }
    }

    /** Writes the saved hydraulics to a file that Karez and EPANET can use. */
    public void saveHydFile(String filename) {
        ErrorCode.require(session.model != null && session.solverState().saved != null, ErrorCode.NO_HYDRAULICS);
        Path file = session.requiredFile(filename, ErrorCode.HYDRAULICS_FILE);
        session.requireNoModel(file, ErrorCode.HYDRAULICS_FILE);
        session.guard(
                ErrorCode.HYDRAULICS_FILE, () -> session.solverState().saved.copyTo(file));
    }

    /** Takes the hydraulics from a file from now on. */
    public void useHydFile(String filename) {
        ErrorCode.require(!session.solverState().hydraulicsOpen, ErrorCode.SOLVER_IN_USE);
        use(session.requiredFile(filename, ErrorCode.HYDRAULICS_FILE));
    }

    void use(Path file) {
        Simulation simulation = session.simulation();
        session.solverState()
                .replace(session.guarded(ErrorCode.HYDRAULICS_FILE, () -> new SavedHydraulics(simulation, file)));
        session.solverState().outcome = null;
    }

    /** The event that will end the present step, ignoring rules and patterns. */
    public NextEvent timeToNextEvent() {
        OpenModel model = session.model();
        NextEvent next = new NextEvent(
                EN.STEP_HYD, TimeSteps.of(model.network.getTimes()).hydraulic(), 0);
        Stepper stepper = model.solverState.hydraulics;
        if (stepper == null) {
            return next;
        }
        next = stepper.nextTankEvent(next.duration())
                .map(event -> new NextEvent(EN.STEP_TANKEVENT, event.seconds(), model.indexOf((Node) event.cause())))
                .orElse(next);
        return stepper.nextControl(next.duration())
                .map(event -> new NextEvent(
                        EN.STEP_CONTROLEVENT,
                        event.seconds(),
                        model.controls.all().indexOf(event.cause()) + 1))
                .orElse(next);
    }

    /** One of the statistics of {@link EN}, such as {@link EN#ITERATIONS}, for the last solution. */
    public double getStatistic(int type) {
        SolverState solverState = session.solverState();
        ErrorCode.require(type >= EN.ITERATIONS && type <= EN.LEAKAGELOSS, ErrorCode.PARAMETER);
        if (type == EN.MASSBALANCE) {
            return solverState.quality == null
                    ? 0
                    : solverState
                            .quality
                            .massBalance()
                            .map(Outcome.MassBalance::ratio)
                            .orElse(0.0);
        }
        Stepper stepper = solverState.hydraulics;
        if (stepper == null || stepper.trials().count() == 0) {
            return 0;
        }
        return switch (type) {
            case EN.ITERATIONS -> stepper.trials().count();
            case EN.RELATIVEERROR -> stepper.trials().flowChange();
            case EN.MAXHEADERROR -> stepper.headError();
            case EN.MAXFLOWCHANGE -> stepper.largestFlowChange();
            case EN.DEFICIENTNODES -> deficientNodes(stepper);
            case EN.DEMANDREDUCTION -> 100 * stepper.trials().deficitShare();
            default -> leakageLoss(stepper);
        };
    }

    /** Counts the junctions with a demand deficit or, in a demand-driven analysis, with a negative pressure. */
    private long deficientNodes(Stepper stepper) {
        CurrentValues gauges = stepper.gauges();
        return session.network().getHydraulics().getDemandModel() == DemandModel.PRESSURE_DRIVEN
                ? stepper.trials().deficientJunctions()
                : IntStream.range(0, stepper.simulation().junctionCount())
                        .filter(node -> gauges.outflow(node) > 0 && gauges.pressure(node) < 0)
                        .count();
    }

    /** Leakage as a percentage of the supply, which is all inflow plus the net outflow from tanks. */
    private static double leakageLoss(Stepper stepper) {
        CurrentValues gauges = stepper.gauges();
        double leaked = 0;
        double supplied = 0;
        double stored = 0;
        for (int node = 0; node < stepper.simulation().nodes().size(); node++) {
            leaked += gauges.leaked(node);
            if (stepper.simulation().surface(node) > 0) {
                stored += gauges.outflow(node);
            } else {
                supplied -= Math.min(
                        node < stepper.simulation().junctionCount() ? gauges.delivered(node) : gauges.outflow(node), 0);
            }
        }
        supplied -= Math.min(stored, 0);
        return supplied > 0 ? 100 * leaked / supplied : 0;
    }

    private SolverState open() {
        ErrorCode.require(session.model != null && session.solverState().hydraulicsOpen, ErrorCode.HYDRAULICS_CLOSED);
        return session.solverState();
    }

    /** The run, brought up to date with the model. */
    private Stepper stepper() {
        if (!open().hydraulicsBegun) {
            initH(EN.NOSAVE);
        }
        return session.upToDateRun();
    }
}
