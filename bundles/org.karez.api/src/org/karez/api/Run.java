package org.karez.api;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.text.Names;
import org.karez.simulation.CurrentValues;
import org.karez.simulation.Simulation;
import org.karez.simulation.Stepper;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunRecorder;
import org.karez.simulation.variables.Readings;

/**
 * A run that goes from one hydraulic time to the next. Between steps the model's values may change, such as a demand or
 * a diameter, but not its nodes and links. A link's status and setting in the model are those at the start; use
 * {@link #setOpen} and {@link #setSetting} for the present ones.
 */
public final class Run implements AutoCloseable {
    /** Follows a run, on the thread that drives it. */
    public interface Listener {
        /** A time has been solved. The listener may read from the run, change the model, or cancel. */
        void solved(Run run);
    }

    private static final long MEMORY_FOR_RESULTS = Runtime.getRuntime().maxMemory() / 16;

    private final Model model;
    private final ResultStore store = new ResultStore(MEMORY_FOR_RESULTS);
    private final RunRecorder recorder;
    private final Stepper stepper;
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private volatile boolean cancelled;
    private Readings present;
    private boolean begun;
    private boolean ended;
    private boolean closed;

    Run(Model model) {
        this.model = model;
        Simulation simulation = model.simulation();
        recorder = new RunRecorder(simulation, store);
        stepper = simulation.start(recorder.listener(), true);
    }

    public void addListener(Listener listener) {
        listeners.add(listener);
    }

    /**
     * Solves the next hydraulic time, beginning with zero. Returns false when there is none.
     *
     * @throws ModelException if a change has given the model an error
     * @throws java.util.concurrent.CancellationException after {@link #cancel}, or if the thread is interrupted
     */
    public boolean step() {
        if (cancelled || Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (ended || closed) {
            return false;
        }
        ended = ModelException.guarded(() -> {
            stepper.follow(model.simulation());
            return (begun && !stepper.advance()) || !stepper.balance();
        });
        begun = true;
        present = null;
        if (!ended) {
            listeners.forEach(listener -> listener.solved(this));
        }
        return !ended;
    }

    /** Takes the remaining steps, and closes the run. The caller closes the results. */
    public Results finish() {
        if (closed) {
            throw new IllegalStateException("The run is closed");
        }
        boolean more = true;
        while (more) {
            more = step();
        }
        Results results = new Results(recorder.finish(stepper.finish()), store, model.name());
        closed = true;
        return results;
    }

    /** Makes the next step fail. Any thread may call it. */
    public void cancel() {
        cancelled = true;
    }

    /** The time of the last step. */
    public Duration time() {
        return Duration.ofSeconds(stepper.time());
    }

    /** The share of the duration that has passed, from 0 to 1. */
    public double progress() {
        long duration = stepper.simulation().times().duration();
        return duration == 0 ? (begun ? 1 : 0) : Math.min((double) stepper.time() / (double) duration, 1);
    }

    public double pressure(String node) {
        return value(NodeVariable.PRESSURE, node);
    }

    public double flow(String link) {
        return value(LinkVariable.FLOW, link);
    }

    /** At the last step. */
    public double value(NodeVariable variable, String node) {
        int index = solved(model.node(node));
        CurrentValues currentValues = stepper.gauges();
        return switch (variable) {
            case PRESSURE -> stepper.state().isCutOff(index) ? Double.NaN : currentValues.pressure(index);
            case HEAD -> stepper.state().isCutOff(index) ? Double.NaN : currentValues.head(index);
            case DEMAND -> currentValues.outflow(index);
            case QUALITY -> currentValues.quality(index);
        };
    }

    /** At the last step. */
    public double value(LinkVariable variable, String link) {
        int index = solved(model.link(link));
        CurrentValues currentValues = stepper.gauges();
        return switch (variable) {
            case FLOW -> currentValues.flow(index);
            case VELOCITY -> currentValues.velocity(index);
            case HEAD_LOSS -> currentValues.reportedHeadLoss(index);
            case QUALITY -> currentValues.linkQuality(index);
            case SETTING -> currentValues.reportedSetting(index);
        };
    }

    /** Any variable of {@link Model#variables}, by its ID, at the last step. NaN if it has no number. */
    public double value(String variable, Element element) {
        solved(element);
        present = present == null ? recorder.momentOf(stepper).readings() : present;
        return ModelException.guarded(() -> present.number(variable, element));
    }

    public boolean isOpen(String link) {
        return !stepper.gauges().status(solved(model.link(link))).isClosed();
    }

    /** Opens or closes a link from the next step on, as a rule would. A pump opens to its full speed. */
    public void setOpen(String link, boolean open) {
        if (model.link(link) instanceof Pipe pipe && pipe.getStatus() == PipeStatus.CHECK_VALVE) {
            throw new ModelException(List.of(ApiFault.CHECK_VALVE.error(Names.of(pipe))));
        }
        stepper.setOpen(indexOf(model.link(link)), open);
    }

    /** Gives a pump a speed, or a valve a setting, from the next step on. */
    public void setSetting(String link, double setting) {
        Link found = model.link(link);
        boolean fits = found instanceof Valve valve
                ? ValveTraits.of(valve).hasSetting()
                : found instanceof Pump && setting >= 0;
        if (!fits || !Double.isFinite(setting)) {
            throw new ModelException(List.of(ApiFault.NOT_ADJUSTABLE.error(Names.of(found), setting)));
        }
        stepper.setSetting(indexOf(found), setting);
    }

    private int solved(Element element) {
        if (!begun) {
            throw new IllegalStateException("Nothing is solved before the first step");
        }
        return indexOf(element);
    }

    private int indexOf(Element element) {
        if (!stepper.simulation().has(element)) {
            throw Model.missing(element instanceof Node ? Node.class : Link.class, element.getId());
        }
        return stepper.simulation().indexOf(element);
    }

    /** Frees what a run holds that was not finished. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            store.close();
        }
    }
}
