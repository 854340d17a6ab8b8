package org.karez.simulation;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.karez.simulation.compile.CompiledNetwork;
import org.karez.solver.hydraulics.StepCause;

/** Detects a run that keeps taking tiny time steps, and finds what causes them. */
final class ShortStepMonitor {
    private static final long LONGEST_TINY = 60;
    private static final int WINDOW = 250;
    private static final int TINY_IN_WINDOW = 150;
    private static final int MOST_NAMED = 3;

    private final Map<StepCause, Integer> counts = new LinkedHashMap<>();
    private int steps;
    private int tiny;
    private long tinySeconds;
    private boolean said;

    /** Records the time step that has just been taken. It gives a warning at most once in a run. */
    Optional<RunWarning> inspect(CompiledNetwork compiled, long time, long seconds, StepCause cause) {
        if (said) {
            return Optional.empty();
        }
        if (cause != null
                && seconds
                        <= Math.min(
                                LONGEST_TINY, compiled.hydraulics().schedule().hydraulicStep() / 10)) {
            counts.merge(cause, 1, Integer::sum);
            tiny++;
            tinySeconds += seconds;
        }
        said = tiny == TINY_IN_WINDOW;
        if (said) {
            List<EObject> causes = counts.entrySet().stream()
                    .filter(each -> each.getValue() * 10 >= Collections.max(counts.values()))
                    .sorted(Map.Entry.<StepCause, Integer>comparingByValue().reversed())
                    .limit(MOST_NAMED)
                    .map(each -> subject(compiled, each.getKey()))
                    .toList();
            return Optional.of(new RunWarning.Crawling(time, Math.round((double) tinySeconds / tiny), causes));
        }
        if (++steps == WINDOW) {
            counts.clear();
            steps = 0;
            tiny = 0;
            tinySeconds = 0;
        }
        return Optional.empty();
    }

    private static EObject subject(CompiledNetwork compiled, StepCause cause) {
        return switch (cause.kind()) {
            case TANK -> compiled.numbering().nodes().get(cause.subject());
            case CONTROL -> compiled.controls().get(cause.subject());
            case RULE -> compiled.rules().get(cause.subject());
        };
    }
}
