package org.karez.model.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pump;
import org.karez.model.SimpleControl;
import org.karez.model.Tank;
import org.karez.model.TimeControl;
import org.karez.model.Valve;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/** Each simple control can act, and nothing undoes what it does. */
public final class ControlEffectCheck implements Check {
    @Override
    public boolean onlyWarns() {
        return true;
    }

    @Override
    public void inspect(Network network, ProblemSink problems) {
        Map<Link, List<SimpleControl>> byLink = network.getControls().stream()
                .filter(control -> control.isEnabled() && control.getAction().getLink() != null)
                .collect(Collectors.groupingBy(
                        control -> control.getAction().getLink(), LinkedHashMap::new, Collectors.toList()));
        byLink.forEach((link, controls) -> {
            if (link instanceof Pump pump
                    && pump.getSpeedPattern() != null
                    && network.getTimes().getDuration() > 0) {
                problems.accept(ModelFault.PATTERN_OVERRIDES_CONTROL
                        .warning(Names.of(pump), pump.getSpeedPattern().getId())
                        .about(controls.getFirst()));
            }
            List<LevelControl> onLevels = Networks.only(LevelControl.class, controls);
            onLevels.forEach(control -> inspectReach(control, problems));
            inspectLevels(onLevels, problems);
            List<TimeControl> timers = Networks.only(TimeControl.class, controls);
            inspectTimes(timers, problems);
            inspectEnd(timers, network.getTimes().getDuration(), problems);
        });
    }

    private static void inspectReach(LevelControl control, Consumer<Problem> problems) {
        if (control.getNode() instanceof Tank tank
                && tank.getDiameter() > 0
                && (control.isAbove()
                        ? control.getThreshold() > tank.getMaximumLevel()
                        : control.getThreshold() < tank.getMinimumLevel())) {
            problems.accept(ModelFault.LEVEL_NEVER_REACHED
                    .warning(
                            Names.of(control.getAction().getLink()),
                            Names.of(tank),
                            control.getThreshold(),
                            tank.getMinimumLevel(),
                            tank.getMaximumLevel())
                    .about(control, Literals.LEVEL_CONTROL__THRESHOLD));
        }
    }

    /** Where two controls are due together, the later one wins. */
    private static void inspectLevels(List<LevelControl> controls, Consumer<Problem> problems) {
        Map<List<Object>, LevelControl> latest = new HashMap<>();
        for (LevelControl control : controls) {
            if (control.getNode() == null) {
                continue;
            }
            LevelControl opposite = latest.get(List.of(control.getNode(), !control.isAbove()));
            if (opposite != null
                    && conflict(opposite.getAction(), control.getAction())
                    && (control.isAbove()
                            ? control.getThreshold() < opposite.getThreshold()
                            : control.getThreshold() > opposite.getThreshold())) {
                problems.accept(overridden(opposite));
            }
            latest.put(List.of(control.getNode(), control.isAbove()), control);
        }
    }

    private static void inspectTimes(List<TimeControl> controls, Consumer<Problem> problems) {
        Map<List<Object>, TimeControl> latest = new HashMap<>();
        for (TimeControl control : controls) {
            TimeControl earlier = latest.put(List.of(control.getHours(), control.isDaily()), control);
            if (earlier != null && conflict(earlier.getAction(), control.getAction())) {
                problems.accept(overridden(earlier));
                return;
            }
        }
    }

    /**
     * Finds timers after the end of the run. Runs are often shortened, so it warns only if all of a link's timers are.
     */
    private static void inspectEnd(List<TimeControl> timers, long duration, Consumer<Problem> problems) {
        if (duration > 0
                && !timers.isEmpty()
                && timers.stream().allMatch(timer -> !timer.isDaily() && 3600 * timer.getHours() > (double) duration)) {
            TimeControl first = timers.getFirst();
            problems.accept(ModelFault.CONTROL_AFTER_END
                    .warning(Names.of(first.getAction().getLink()), first.getHours(), Numbers.shortClock(duration))
                    .about(first, Literals.TIME_CONTROL__HOURS));
        }
    }

    private static Problem overridden(SimpleControl control) {
        return ModelFault.CONTROLS_OVERLAP
                .warning(Names.of(control.getAction().getLink()))
                .about(control);
    }

    /** Whether one action closes a link that the other lets water through. */
    private static boolean conflict(LinkAction one, LinkAction other) {
        return closes(one) != closes(other);
    }

    static boolean closes(LinkAction action) {
        return action.isSetSetting()
                ? action.getSetting() == 0 && !(action.getLink() instanceof Valve)
                : action.getState() == LinkState.CLOSED;
    }
}
