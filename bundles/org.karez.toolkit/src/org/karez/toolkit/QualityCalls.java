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
        Solving solving = session.solving();
        Code.require(solving.hydraulicsOpen || solving.saved != null, Code.NO_HYDRAULICS);
        solving.dropResults();
        solving.qualityOpen = true;
        begun = false;
    }

    /** Begins a run at time zero. With {@link EN#SAVE} its results go to the output file and can be reported. */
    public void initQ(int flag) {
        Solving solving = open();
        Code.require(solving.hydraulicsOpen || solving.saved != null, Code.NO_HYDRAULICS);
        Simulation simulation = session.simulation();
        solving.stopRecording();
        solving.dropResults();
        if (flag != EN.NOSAVE) {
            solving.recording = session.guarded(Code.OUTPUT_FILE, () -> new SavedResults(session, simulation));
        }
        solving.quality = new QualityStepper(
                simulation, solving.recording == null ? new RunListener() {} : solving.recording.listener());
        saved = solving.hydraulicsOpen ? null : solving.saved.read();
        solving.qualityTime = 0;
        solving.hydraulicTime = 0;
        begun = true;
        ended = false;
        exhausted = false;
    }

    /** Reads the hydraulics of the present time if they are new. Returns that time, in seconds. */
    public long runQ() {
        QualityStepper quality = stepper();
        Solving solving = session.solving();
        if (solving.qualityTime == solving.hydraulicTime && !exhausted) {
            session.guard(Code.HYDRAULICS_DAMAGED, () -> takeHydraulics(quality, solving));
        }
        return solving.qualityTime;
    }

    private void takeHydraulics(QualityStepper quality, Solving solving) {
        if (saved == null) {
            Code.require(solving.hydraulics.trials().count() > 0, Code.NO_HYDRAULICS);
            quality.take(into -> {
                into.copy(solving.hydraulics.state());
                return true;
            });
            return;
        }
        exhausted = !quality.take(saved) || saved.nextTime() == solving.qualityTime;
        solving.hydraulicTime = saved.nextTime();
        solving.gauges = quality.gauges();
        session.model.linkStates.clear();
    }

    /** Moves the water on to the next hydraulic time. Returns the seconds until then, or zero at the end. */
    public long nextQ() {
        QualityStepper quality = stepper();
        Solving solving = session.solving();
        long seconds =
                solving.hydraulicTime <= duration() ? Math.max(solving.hydraulicTime - solving.qualityTime, 0) : 0;
        session.guard(Code.QUALITY_UNSOLVABLE, () -> quality.advance(seconds));
        solving.qualityTime += seconds;
        if (seconds == 0) {
            finish(solving);
        }
        return seconds;
    }

    /** Moves the water on by one quality step, across any change of the hydraulics. Returns the seconds left. */
    public long stepQ() {
        QualityStepper quality = stepper();
        Solving solving = session.solving();
        long end =
                solving.qualityTime + TimeSteps.of(session.network().getTimes()).quality();
        while (solving.qualityTime < end) {
            runQ();
            boolean changes = solving.hydraulicTime > solving.qualityTime && solving.hydraulicTime < end;
            long seconds = (changes ? solving.hydraulicTime : end) - solving.qualityTime;
            session.guard(Code.QUALITY_UNSOLVABLE, () -> quality.advance(seconds));
            solving.qualityTime += seconds;
        }
        long left = duration() - solving.qualityTime;
        if (left <= 0) {
            if (solving.recording != null) {
                // So that the results have the last period too.
                runQ();
            }
            finish(solving);
        }
        return left;
    }

    private void finish(Solving solving) {
        if (ended) {
            return;
        }
        ended = true;
        Simulation simulation = session.simulation();
        Optional<Outcome.MassBalance> masses = solving.quality.massBalance();
        session.guard(Code.RESULTS_UNSAVED, () -> {
            session.report.writer().balances(simulation, Optional.empty(), masses);
            if (solving.recording != null) {
                solving.quality.finish();
                Outcome pumping = solving.outcome != null ? solving.outcome : replayed(simulation, solving);
                solving.recording.finish(
                        new Outcome(
                                List.of(),
                                pumping.steps(),
                                pumping.trials(),
                                pumping.pumps(),
                                pumping.demandCharge(),
                                pumping.flowBalance(),
                                masses,
                                pumping.components()),
                        solving.warning);
                solving.results = solving.recording;
                solving.recording = null;
            }
        });
    }

    /** Replays the saved hydraulics for their energy use, if this project did not solve them to the end itself. */
    private Outcome replayed(Simulation simulation, Solving solving) {
        return solving.saved == null ? solving.hydraulics.finish() : simulation.replayHydraulics(solving.saved.read());
    }

    /** Closes the quality solver. The last qualities can still be read. */
    public void closeQ() {
        session.solving().stopRecording();
        session.solving().qualityOpen = false;
    }

    private long duration() {
        return session.network().getTimes().getDuration();
    }

    private Solving open() {
        Code.require(session.model != null && session.solving().qualityOpen, Code.QUALITY_CLOSED);
        return session.solving();
    }

    /** The run, brought up to date with the model. */
    private QualityStepper stepper() {
        Solving solving = open();
        if (!begun) {
            initQ(EN.NOSAVE);
        }
        Simulation simulation = session.simulation();
        session.guard(Code.SOLVING, () -> solving.quality.follow(simulation));
        return solving.quality;
    }
}
