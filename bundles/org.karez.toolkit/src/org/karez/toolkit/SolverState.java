package org.karez.toolkit;

import org.karez.simulation.CurrentValues;
import org.karez.simulation.Outcome;
import org.karez.simulation.QualityStepper;
import org.karez.simulation.Stepper;

/** The state of a project's hydraulic and quality solvers, and the results that they have saved. */
final class SolverState {
    boolean hydraulicsOpen;
    /** Whether a run has been initialised since the hydraulic solver was opened. */
    boolean hydraulicsBegun;

    boolean qualityOpen;

    /** The last run of the hydraulics; null before the first, and once nodes or links have changed. */
    Stepper hydraulics;
    /** The present time of the last hydraulic run and of the last quality run, in seconds. */
    long hydraulicTime;

    long qualityTime;
    /** The last run of quality; null before the first, and once nodes or links have changed. */
    QualityStepper quality;
    /** The hydraulics that getters read; null if there are none. */
    CurrentValues gauges;
    /** The saved hydraulics; null until a run that saves them has ended, or a file is named. */
    SavedHydraulics saved;
    /** The saved results; null until a run that saves them has ended. */
    SavedResults results;

    /** The hydraulics and the results that a run in progress is saving. */
    SavedHydraulics saving;

    SavedResults recording;
    /** How the last run of the hydraulics ended; null until it has. */
    Outcome outcome;
    /** The code of the last hydraulic run's last warning. */
    int warning;

    boolean isOpen() {
        return hydraulicsOpen || qualityOpen;
    }

    /** Whether a run of the hydraulics is under way. */
    boolean isRunning() {
        return hydraulicsOpen && hydraulicsBegun;
    }

    boolean usesFile() {
        return saved != null && saved.isUsersOwn();
    }

    void replace(SavedHydraulics newer) {
        if (saved != null) {
            saved.close();
        }
        saved = newer;
    }

    void stopSaving() {
        if (saving != null) {
            saving.close();
        }
        saving = null;
    }

    void stopRecording() {
        if (recording != null) {
            recording.close();
        }
        recording = null;
    }

    void dropResults() {
        if (results != null) {
            results.close();
        }
        results = null;
    }

    /** Discards all runs and saved results, after nodes or links have changed and when the project closes. */
    void forget() {
        hydraulics = null;
        quality = null;
        gauges = null;
        outcome = null;
        stopSaving();
        stopRecording();
        replace(null);
        dropResults();
    }
}
