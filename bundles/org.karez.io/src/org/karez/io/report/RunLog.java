package org.karez.io.report;

import java.util.List;
import org.karez.model.ReportOptions;
import org.karez.model.StatusDetail;
import org.karez.simulation.NetworkState;
import org.karez.simulation.RunEvent;
import org.karez.simulation.RunListener;
import org.karez.simulation.RunWarning;
import org.karez.simulation.Simulation;

/** The part of the report that is written while a run goes on. */
final class RunLog implements RunListener {
    private final PageWriter pages;
    private final ReportOptions options;
    private final StatusDetail level;
    /** Null if the model asks for no status report. */
    private final StatusLog log;

    RunLog(PageWriter pages, Simulation simulation) {
        this.pages = pages;
        options = simulation.network().getReport();
        level = options.getStatus();
        log = level == StatusDetail.NONE ? null : new StatusLog(pages, simulation);
    }

    @Override
    public Detail detail() {
        return switch (level) {
            case NONE -> Detail.NO_EVENTS;
            case CHANGES -> Detail.EVENTS;
            case FULL -> Detail.TRIALS;
        };
    }

    @Override
    public void event(RunEvent event) {
        if (log != null && (detail() == Detail.TRIALS || !(event instanceof RunEvent.Detail))) {
            log.event(event);
        }
    }

    @Override
    public void state(NetworkState state) {
        if (log != null) {
            log.state(state);
        }
    }

    @Override
    public void warnings(List<RunWarning> warnings) {
        if (options.isMessages()) {
            WarningLines.write(pages, warnings);
        }
    }
}
