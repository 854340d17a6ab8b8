package org.karez.ui.desk;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Display;
import org.karez.editing.RunResults;
import org.karez.model.Statistic;
import org.karez.model.text.Texts;
import org.karez.ui.workbench.ResultClock;

/** The displayed time of a document's results, and its animation. Every change fires a results event. */
public final class Clock implements ResultClock {
    /**
     * The limits of a frame's duration, in milliseconds. If frames would be shorter, some reporting times are skipped.
     */
    private static final int SHORTEST_FRAME = 40;

    private static final int LONGEST_FRAME = 1000;

    /** The duration of a whole animation in milliseconds, for each value of the speed preference. */
    private static final int[] PACES = {40_000, 15_000, 5000};

    private final Document document;
    private final Display display = Display.getCurrent();
    private final Runnable tick = this::tick;
    private int direction;

    Clock(Document document) {
        this.document = document;
    }

    /** Empty unless there are results of several times. */
    public Optional<RunResults> results() {
        return document.draft().results().filter(results -> results.all().periodCount() > 1);
    }

    @Override
    public Optional<Long> time() {
        return document.draft()
                .results()
                .flatMap(RunResults::moment)
                .filter(now -> now.statistic() == Statistic.NONE)
                .map(now -> now.period().time());
    }

    /** Shows the nearest period that there is. */
    public void show(int period) {
        results()
                .filter(results -> results.period() != period || results.statistic() != Statistic.NONE)
                .ifPresent(results -> {
                    results.show(period);
                    document.tell(DocumentEvent.Kind.RESULTS);
                });
    }

    @Override
    public void showNear(long seconds) {
        results().ifPresent(results -> show(results.all().periodNear(seconds)));
    }

    @Override
    public void step(int periods) {
        stop();
        results().ifPresent(results -> show(Math.clamp((long) results.period() + periods, 0, Integer.MAX_VALUE)));
    }

    @Override
    public void show(Statistic statistic) {
        stop();
        results().ifPresent(results -> {
            if (statistic == Statistic.NONE) {
                results.show(results.period());
            } else {
                Supplier<RunResults.Loan> held = results.lend(document.draft().history());
                Background.modal(new Texts(Clock.class).get("statistic"), progress -> {
                            try (RunResults.Loan loan = held.get()) {
                                return loan.run().over(statistic, progress);
                            }
                        })
                        .ifPresent(found -> results.show(statistic));
            }
            document.tell(DocumentEvent.Kind.RESULTS);
        });
    }

    /** 1 while it plays forwards, -1 backwards, and otherwise 0. */
    public int direction() {
        return direction;
    }

    /** Plays in a direction in a loop, or stops if it is already doing so. */
    public void play(int wanted) {
        direction = wanted == direction ? 0 : wanted;
        display.timerExec(direction == 0 ? -1 : 0, tick);
        document.tell(DocumentEvent.Kind.RESULTS);
    }

    @Override
    public boolean isPlaying() {
        return direction != 0;
    }

    @Override
    public void play() {
        if (direction != 1) {
            play(1);
        }
    }

    @Override
    public void stop() {
        if (direction != 0) {
            play(0);
        }
    }

    private void tick() {
        RunResults results = results().orElse(null);
        if (results == null) {
            stop();
        } else if (direction != 0) {
            int count = results.all().periodCount();
            double frame = (double) PACES[Math.clamp(Preference.ANIMATION_PACE.whole(), 0, PACES.length - 1)] / count;
            show(Math.floorMod(results.period() + direction * (int) Math.ceil(SHORTEST_FRAME / frame), count));
            // Counted from after the painting, so that a slow map cannot keep input waiting.
            display.asyncExec(() -> display.timerExec((int) Math.clamp(frame, SHORTEST_FRAME, LONGEST_FRAME), tick));
        }
    }
}
