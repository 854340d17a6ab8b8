package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Node;
import org.karez.model.SimpleControl;
import org.karez.model.TimeControl;

/** [CONTROLS]. A line that cannot be read adds nothing to the model. */
final class ControlRows {
    private final ReadContext context;

    ControlRows(ReadContext context) {
        this.context = context;
    }

    void control(Row row) {
        boolean disabled = row.matches(row.count() - 1, "DISABLED");
        int end = row.count() - (disabled ? 1 : 0);
        if (!row.has(disabled ? 7 : 6)) {
            return;
        }
        LinkAction action = action(row, row.find(1, context.links), 2);
        SimpleControl control = isTimeWord(row, 4) || (row.matches(3, "AT") && isTimeWord(row, end - 1))
                ? timeControl(row, end)
                : levelControl(row);
        if (action != null && control != null) {
            control.setAction(action);
            control.setEnabled(!disabled);
            control.setDescription(row.comment());
            context.network.getControls().add(control);
            row.claim(control);
            int read = control instanceof LevelControl ? 8 : isTimeWord(row, 4) ? 7 : end;
            if (end > read) {
                row.dropped(read, end);
            }
        }
    }

    /** The action of giving a link the state or the setting in a word; null if either is missing. */
    static LinkAction action(Row row, Link link, int word) {
        LinkAction action = eINSTANCE.createLinkAction();
        action.setLink(link);
        LinkState state = Keywords.LINK_STATES.find(row.word(word));
        if (state == null) {
            action.setSetting(row.number(word));
        } else {
            action.setState(state);
        }
        return link == null || Double.isNaN(action.getSetting()) ? null : action;
    }

    private static boolean isTimeWord(Row row, int i) {
        return row.matches(i, "TIME") || row.matches(i, "CLOCKTIME");
    }

    /** AT TIME 3 or, as one guide to EPANET 1 prints it, AT 3 TIME. */
    private static TimeControl timeControl(Row row, int end) {
        boolean usual = isTimeWord(row, 4);
        TimeControl control = eINSTANCE.createTimeControl();
        control.setDaily(row.matches(usual ? 4 : end - 1, "CLOCKTIME"));
        control.setHours(usual ? row.hours(5, end, 213) : row.hours(4, end - 1, 213));
        return Double.isNaN(control.getHours()) ? null : control;
    }

    private LevelControl levelControl(Row row) {
        if (!row.has(8)) {
            return null;
        }
        Node node = row.find(5, context.nodes);
        boolean above = row.matches(6, "ABOVE") || row.matches(6, ">");
        if (!above && !row.matches(6, "BELOW") && !row.matches(6, "<")) {
            row.unexpected(6, 213);
            return null;
        }
        LevelControl control = eINSTANCE.createLevelControl();
        control.setNode(node);
        control.setAbove(above);
        control.setThreshold(row.number(7));
        return node == null || Double.isNaN(control.getThreshold()) ? null : control;
    }
}
