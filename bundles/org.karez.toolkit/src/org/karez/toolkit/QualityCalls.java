package org.karez.toolkit;

import java.util.List;
import java.util.Optional;
import org.karez.io.binary.HydraulicsReader;
import org.karez.model.TimeSteps;
import org.karez.simulation.Outcome;
import org.karez.simulation.QualityStepper;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

/**
 * Solves water quality: all at once with {@link #solveQ}, or with {@link #openQ}, {@link #initQ}, then {@link #runQ}
 * and {@link #nextQ} or {@link #stepQ} alternately, and {@link #closeQ}. It uses saved hydraulics or, while the
 * hydraulic solver is open, its last solution.
 */
public final class QualityCalls {
    private final Session session;
    /** Null while the hydraulic solver is open. */
    private HydraulicsReader saved;

    private boolean begun;
    private boolean ended;
    private boolean exhausted;

    QualityCalls(Session session) {
        this.session = session;
    }

    /** Solves a whole run, and saves its results. */
    public void solveQ() {
        openQ();
        try {
            initQ(EN.SAVE);
            do {
                session.tell("quality", runQ());
            } while (nextQ() > 0);
        } finally {
            closeQ();
        }
    }

    public void openQ() {
        SolverState solverState = session.solverState();
        ErrorCode.require(solverState.hydraulicsOpen || solverState.saved != null, ErrorCode.NO_HYDRAULICS);
        solverState.dropResults();
        solverState.qualityOpen = true;
        begun = false;
    }

    /** Begins a run at time zero. With {@link EN#SAVE} its results go to the output file and can be reported. */
    public void initQ(int flag) {
        SolverState solverState = open();
        ErrorCode.require(solverState.hydraulicsOpen || solverState.saved != null, ErrorCode.NO_HYDRAULICS);
        Simulation simulation = session.simulation();
        solverState.stopRecording();
        solverState.dropResults();
        if (flag != EN.NOSAVE) {
            solverState.recording = session.guarded(ErrorCode.OUTPUT_FILE, () -> new SavedResults(session, simulation));
        }
        solverState.quality = new QualityStepper(
                simulation, solverState.recording == null ? new RunListener() {} : solverState.recording.listener());
        saved = solverState.hydraulicsOpen ? null : solverState.saved.read();
        solverState.qualityTime = 0;
        solverState.hydraulicTime = 0;
        begun = true;
        ended = false;
        exhausted = false;
    }

    /** Reads the hydraulics of the present time if they are new. Returns that time, in seconds. */
    public long runQ() {
        QualityStepper quality = stepper();
        SolverState solverState = session.solverState();
        if (solverState.qualityTime == solverState.hydraulicTime && !exhausted) {
            session.guard(ErrorCode.HYDRAULICS_DAMAGED, () -> takeHydraulics(quality, solverState));
        }
        return solverState.qualityTime;
    }

    private void takeHydraulics(QualityStepper quality, SolverState solverState) {
        if (saved == null) {
            ErrorCode.require(solverState.hydraulics.trials().count() > 0, ErrorCode.NO_HYDRAULICS);
            quality.take(into -> {
                into.copy(solverState.hydraulics.state());
                return true;
            });
            return;
        }
        exhausted = !quality.take(saved) || saved.nextTime() == solverState.qualityTime;
        solverState.hydraulicTime = saved.nextTime();
        solverState.gauges = quality.gauges();
        session.model.linkStates.clear();
    }

    /** Moves the water on to the next hydraulic time. Returns the seconds until then, or zero at the end. */
    public long nextQ() {
        QualityStepper quality = stepper();
        SolverState solverState = session.solverState();
        long seconds = solverState.hydraulicTime <= duration()
                ? Math.max(solverState.hydraulicTime - solverState.qualityTime, 0)
                : 0;
        session.guard(ErrorCode.QUALITY_UNSOLVABLE, () -> quality.advance(seconds));
        solverState.qualityTime += seconds;
        if (seconds == 0) {
            finish(solverState);
        }
        return seconds;
    }

    /** Moves the water on by one quality step, across any change of the hydraulics. Returns the seconds left. */
    public long stepQ() {
        QualityStepper quality = stepper();
        SolverState solverState = session.solverState();
        long end = solverState.qualityTime
                + TimeSteps.of(session.network().getTimes()).quality();
        while (solverState.qualityTime < end) {
            runQ();
            boolean changes = solverState.hydraulicTime > solverState.qualityTime && solverState.hydraulicTime < end;
            long seconds = (changes ? solverState.hydraulicTime : end) - solverState.qualityTime;
            session.guard(ErrorCode.QUALITY_UNSOLVABLE, () -> quality.advance(seconds));
            solverState.qualityTime += seconds;
        }
        long left = duration() - solverState.qualityTime;
        if (left <= 0) {
            if (solverState.recording != null) {
                // So that the results have the last period too.
                runQ();
            }
            finish(solverState);
        }
        return left;
    }

    private void finish(SolverState solverState) {
        if (ended) {
            return;
        }
        ended = true;
        Simulation simulation = session.simulation();
        Optional<Outcome.MassBalance> masses = solverState.quality.massBalance();
        session.guard(ErrorCode.RESULTS_UNSAVED, () -> {
            session.report.writer().balances(simulation, Optional.empty(), masses);
            if (solverState.recording != null) {
                solverState.quality.finish();
                Outcome pumping = solverState.outcome != null ? solverState.outcome : replayed(simulation, solverState);
                solverState.recording.finish(
                        new Outcome(
                                List.of(),
                                pumping.steps(),
                                pumping.trials(),
                                pumping.pumps(),
                                pumping.demandCharge(),
                                pumping.flowBalance(),
                                masses,
                                pumping.components()),
                        solverState.warning);
                solverState.results = solverState.recording;
                solverState.recording = null;
            }
        });
    }

    /** Replays the saved hydraulics for their energy use, if this project did not solve them to the end itself. */
    private Outcome replayed(Simulation simulation, SolverState solverState) {
        return solverState.saved == null
                ? solverState.hydraulics.finish()
                : simulation.replayHydraulics(solverState.saved.read());
    }

    /** Closes the quality solver. The last qualities can still be read. */
    public void closeQ() {
        session.solverState().stopRecording();
        session.solverState().qualityOpen = false;
    }

    private long duration() {
        return session.network().getTimes().getDuration();
    }

    private SolverState open() {
        ErrorCode.require(session.model != null && session.solverState().qualityOpen, ErrorCode.QUALITY_CLOSED);
        return session.solverState();
    }

    /** The run, brought up to date with the model. */
    private QualityStepper stepper() {
        SolverState solverState = open();
        if (!begun) {
            initQ(EN.NOSAVE);
        }
        Simulation simulation = session.simulation();
        session.guard(ErrorCode.SOLVING, () -> solverState.quality.follow(simulation));
        return solverState.quality;
    }
}
