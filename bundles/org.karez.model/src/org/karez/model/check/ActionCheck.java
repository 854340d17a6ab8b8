package org.karez.model.check;

import java.util.function.Consumer;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.Network;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Reservoir;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemSink;
import org.karez.model.text.Names;

/** Controls and rules ask of a link only what it can do, and a control has the node that it watches. */
public final class ActionCheck implements Check {
    @Override
    public void inspect(Network network, ProblemSink problems) {
        for (SimpleControl control : network.getControls()) {
            inspect(control.getAction(), problems);
            if (control instanceof LevelControl level) {
                inspect(level, problems);
            }
        }
        for (Rule rule : network.getRules()) {
            rule.getThenActions().forEach(action -> inspect(action, problems));
            rule.getElseActions().forEach(action -> inspect(action, problems));
        }
    }

    private static void inspect(LevelControl control, Consumer<Problem> problems) {
        if (control.getNode() == null) {
            problems.accept(ModelFault.CONTROL_WITHOUT_NODE.error().about(control, Literals.LEVEL_CONTROL__NODE));
        } else if (control.getNode() instanceof Reservoir reservoir) {
            problems.accept(
                    ModelFault.CONTROL_ON_RESERVOIR.warning(reservoir.getId()).about(control));
        }
    }

    private static void inspect(LinkAction action, Consumer<Problem> problems) {
        Link link = action.getLink();
        if (link == null) {
            problems.accept(
                    ModelFault.ACTION_WITHOUT_LINK.error(Names.of(action)).about(action, Literals.LINK_ACTION__LINK));
        } else if (link instanceof Pipe pipe && pipe.getStatus() == PipeStatus.CHECK_VALVE) {
            problems.accept(
                    ModelFault.CHECK_VALVE_CONTROLLED.error(Names.of(link)).about(action));
        } else if (action.isSetSetting()
                && link instanceof Valve valve
                && !ValveTraits.of(valve).hasSetting()) {
            problems.accept(ModelFault.GPV_SETTING.error(Names.of(link)).about(action));
        } else if (action.getSetting() < 0 && !(link instanceof Valve)) {
            problems.accept(ModelFault.NEGATIVE_SETTING
                    .error(Names.of(link), action.getSetting())
                    .about(action, Literals.LINK_ACTION__SETTING));
        }
    }
}
