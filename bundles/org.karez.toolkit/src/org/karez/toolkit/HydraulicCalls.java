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
import org.karez.simulation.Gauges;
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
                session.tell("hydraulics", session.solving().hydraulicTime);
                runH();
            } while (nextH() > 0);
            return session.solving().warning;
        } finally {
            closeH();
        }
    }

    /** Checks the model, and orders its equations unless that was done for these nodes and links before. */
    public void openH() {
        Solving solving = session.solving();
        Code.require(!solving.usesFile(), Code.USING_FILE);
        solving.hydraulics = session.simulation().start(SILENT, false);
        solving.hydraulicsOpen = true;
        solving.replace(null);
        solving.hydraulicsBegun = false;
    }

    /** Begins a run at time zero. The flag is {@link EN#NOSAVE}, {@link EN#SAVE} or one of these plus 10. */
    public void initH(int flag) {
        Solving solving = open();
        Simulation simulation = session.simulation();
        session.guard(Code.HYDRAULICS_FILE, () -> {
            solving.stopSaving();
            solving.replace(null);
            Stepper stepper = simulation.start(session.report.writer().log(simulation), false);
            if (flag < EN.INITFLOW) {
                stepper.keepFlowsOf(solving.hydraulics);
            }
            solving.hydraulics = stepper;
            solving.gauges = stepper.gauges();
            session.model.linkStates.clear();
            solving.hydraulicTime = 0;
            solving.outcome = null;
            solving.warning = 0;
            solving.saving = flag % EN.INITFLOW > 0 ? new SavedHydraulics(simulation) : null;
        });
        solving.hydraulicsBegun = true;
        ended = false;
    }

    /** Solves the present time. */
    public Solved runH() {
        Stepper stepper = stepper();
        Solving solving = session.solving();
        try {
            if (!stepper.balance()) {
                session.report.writer().errors(stepper.failures());
                throw new ToolkitException(Code.UNSOLVABLE, stepper.failures());
            }
        } finally {
            session.report.flush();
        }
        if (solving.saving != null) {
            session.guard(Code.RESULTS_UNSAVED, () -> solving.saving.add(stepper.state()));
        }
        int warning = 0;
        for (RunWarning each : stepper.warnings()) {
            // EPANET has a code for disconnected junctions, but returns the code for negative pressures.
            warning = each instanceof RunWarning.CutOff || each.code() == 0 ? warning : each.code();
        }
        solving.warning = warning > 0 ? warning : solving.warning;
        return new Solved(warning, solving.hydraulicTime);
    }

    /** Moves on to the next hydraulic time. Returns the seconds until then, or zero at the end of the run. */
    public long nextH() {
        Stepper stepper = stepper();
        Solving solving = session.solving();
        long before = stepper.time();
        if (stepper.advance()) {
            solving.hydraulicTime = stepper.time();
            return stepper.time() - before;
        }
        if (stepper.failures().stream().anyMatch(failure -> failure.code() == 0)) {
            session.report.write(writer -> writer.errors(stepper.failures()));
            throw new ToolkitException(Code.UNSOLVABLE, stepper.failures());
        }
        // As in EPANET, the clocks go past the end, so that no further solution is taken for part of the run.
        solving.hydraulicTime =
                Math.max(solving.hydraulicTime, stepper.simulation().times().duration()) + 1;
        solving.qualityTime += solving.qualityOpen ? 1 : 0;
        if (!ended) {
            ended = true;
            session.guard(Code.RESULTS_UNSAVED, () -> finish(solving));
        }
        return 0;
    }

    private void finish(Solving solving) {
        Simulation simulation = solving.hydraulics.simulation();
        solving.outcome = solving.hydraulics.finish();
        session.warnOf(solving.outcome.problems());
        session.report.writer().balances(simulation, solving.outcome.flowBalance(), Optional.empty());
        if (solving.saving != null) {
            solving.saving.finish();
            solving.replace(solving.saving);
            solving.saving = null;
            HydraulicOptions options = session.network().getHydraulics();
            if (options.getFileUse() == HydraulicsFileUse.SAVE) {
                Path named = session.requiredFile(options.getFile(), Code.HYDRAULICS_FILE);
                if (ExistingFile.mayTakeHydraulics(named)) {
                    solving.saved.copyTo(named);
                } else {
                    session.report.warn(FileFault.HYDRAULICS_NOT_SAVED.warning(named));
                }
            }
        }
    }

    /** Closes the hydraulic solver. The last solution can still be read. */
    public void closeH() {
        session.solving().stopSaving();
        session.solving().hydraulicsOpen = false;
    }

    /** Turns saved hydraulics into results, with no water quality. */
    public void saveH() {
        Code.require(session.model != null && session.solving().saved != null, Code.NO_HYDRAULICS);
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
        Code.require(session.model != null && session.solving().saved != null, Code.NO_HYDRAULICS);
        Path file = session.requiredFile(filename, Code.HYDRAULICS_FILE);
        session.requireNoModel(file, Code.HYDRAULICS_FILE);
        session.guard(Code.HYDRAULICS_FILE, () -> session.solving().saved.copyTo(file));
    }

    /** Takes the hydraulics from a file from now on. */
    public void useHydFile(String filename) {
        Code.require(!session.solving().hydraulicsOpen, Code.SOLVER_IN_USE);
        use(session.requiredFile(filename, Code.HYDRAULICS_FILE));
    }

    void use(Path file) {
        Simulation simulation = session.simulation();
        session.solving().replace(session.guarded(Code.HYDRAULICS_FILE, () -> new SavedHydraulics(simulation, file)));
        session.solving().outcome = null;
    }

    /** The event that will end the present step, ignoring rules and patterns. */
    public NextEvent timeToNextEvent() {
        OpenModel model = session.model();
        NextEvent next = new NextEvent(
                EN.STEP_HYD, TimeSteps.of(model.network.getTimes()).hydraulic(), 0);
        Stepper stepper = model.solving.hydraulics;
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
        Solving solving = session.solving();
        Code.require(type >= EN.ITERATIONS && type <= EN.LEAKAGELOSS, Code.PARAMETER);
        if (type == EN.MASSBALANCE) {
            return solving.quality == null
                    ? 0
                    : solving.quality
                            .massBalance()
                            .map(Outcome.MassBalance::ratio)
                            .orElse(0.0);
        }
        Stepper stepper = solving.hydraulics;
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
        Gauges gauges = stepper.gauges();
        return session.network().getHydraulics().getDemandModel() == DemandModel.PRESSURE_DRIVEN
                ? stepper.trials().deficientJunctions()
                : IntStream.range(0, stepper.simulation().junctionCount())
                        .filter(node -> gauges.outflow(node) > 0 && gauges.pressure(node) < 0)
                        .count();
    }

    /** Leakage as a percentage of the supply, which is all inflow plus the net outflow from tanks. */
    private static double leakageLoss(Stepper stepper) {
        Gauges gauges = stepper.gauges();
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

    private Solving open() {
        Code.require(session.model != null && session.solving().hydraulicsOpen, Code.HYDRAULICS_CLOSED);
        return session.solving();
    }

    /** The run, brought up to date with the model. */
    private Stepper stepper() {
        if (!open().hydraulicsBegun) {
            initH(EN.NOSAVE);
        }
        return session.upToDateRun();
    }
}
