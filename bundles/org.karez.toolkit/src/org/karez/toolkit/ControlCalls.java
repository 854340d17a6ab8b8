package org.karez.toolkit;

import static org.karez.model.KarezFactory.eINSTANCE;

import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Pump;
import org.karez.model.SimpleControl;
import org.karez.model.TimeControl;
import org.karez.model.Valve;

/** Simple controls. */
public final class ControlCalls {
    /**
     * A simple control.
     *
     * @param type one of the control types of {@link EN}
     * @param setting a speed or a valve's setting, or else {@link EN#SET_OPEN} or {@link EN#SET_CLOSED}; a pipe also
     *     takes 1 and 0
     * @param node zero for a timer
     * @param level a tank's level, a junction's pressure, or a time in seconds
     */
    public record Control(int type, int link, double setting, int node, double level) {}

    private static final long DAY = 86_400;

    private final Session session;

    ControlCalls(Session session) {
        this.session = session;
    }

    /** Takes the parts of a {@link Control}, and returns its index. */
    public int addControl(int type, int link, double setting, int node, double level) {
        ControlList controls = session.model().controls;
        controls.add(build(new Control(type, link, setting, node, level)));
        return controls.all().size();
    }

    public void deleteControl(int index) {
        session.model().controls.remove(at(index));
    }

    public Control getControl(int index) {
        SimpleControl control = at(index);
        OpenModel model = session.model;
        LinkAction action = control.getAction();
        int link = ControlList.isDetached(control) ? 0 : model.indexOf(action.getLink());
        boolean closes = action.getState() == LinkState.CLOSED;
        double setting = action.isSetSetting()
                ? action.getSetting()
                : action.getLink() instanceof Pump ? (closes ? 0 : 1) : closes ? EN.SET_CLOSED : EN.SET_OPEN;
        if (control instanceof LevelControl level) {
            return new Control(
                    level.isAbove() ? EN.HILEVEL : EN.LOWLEVEL,
                    link,
                    setting,
                    model.indexOf(level.getNode()),
                    level.getThreshold());
        }
        TimeControl timer = (TimeControl) control;
        long seconds = (long) (3600 * timer.getHours());
        return new Control(timer.isDaily() ? EN.TIMEOFDAY : EN.TIMER, link, setting, 0, (double)
                (timer.isDaily() ? seconds % DAY : seconds));
    }

    /** Takes the parts of a {@link Control}. A link of zero turns the control off until it is given a link again. */
    public void setControl(int index, int type, int link, double setting, int node, double level) {
        SimpleControl old = at(index);
        if (link == 0) {
            session.model.controls.detach(old);
            return;
        }
        SimpleControl control = build(new Control(type, link, setting, node, level));
        control.setDescription(old.getDescription());
        session.model.controls.replace(index, control);
    }

    /** Returns 1 if a control is enabled, and otherwise 0. */
    public int getControlEnabled(int index) {
        return at(index).isEnabled() ? EN.TRUE : EN.FALSE;
    }

    public void setControlEnabled(int index, int enabled) {
        ErrorCode.require(enabled == EN.TRUE || enabled == EN.FALSE, ErrorCode.NUMBER);
        at(index).setEnabled(enabled == EN.TRUE);
    }

    private SimpleControl build(Control given) {
        LinkAction action = action(session.model().links.at(given.link()), given.setting());
        ErrorCode.require(given.type() >= EN.LOWLEVEL && given.type() <= EN.TIMEOFDAY, ErrorCode.PARAMETER);
        ErrorCode.requireFinite(ErrorCode.NUMBER, given.level());
        SimpleControl control;
        if (given.type() == EN.LOWLEVEL || given.type() == EN.HILEVEL) {
            LevelControl level = eINSTANCE.createLevelControl();
            level.setNode(session.model.node(given.node()));
            level.setAbove(given.type() == EN.HILEVEL);
            level.setThreshold(given.level());
            control = level;
        } else {
            ErrorCode.require(given.level() >= 0, ErrorCode.NUMBER);
            TimeControl timer = eINSTANCE.createTimeControl();
            timer.setDaily(given.type() == EN.TIMEOFDAY);
            timer.setHours(hours((long) given.level()));
            control = timer;
        }
        control.setAction(action);
        return control;
    }

    /** The hours that convert back to exactly these seconds, although that conversion truncates. */
    static double hours(long seconds) {
        double hours = seconds / 3600.0;
        return (long) (3600 * hours) < seconds ? Math.nextUp(hours) : hours;
    }

    private static LinkAction action(Link link, double setting) {
        ErrorCode.require(LinkKinds.of(link) != EN.CVPIPE, ErrorCode.UNCONTROLLABLE);
        ErrorCode.requireFinite(ErrorCode.NUMBER, setting);
        LinkAction action = eINSTANCE.createLinkAction();
        action.setLink(link);
        boolean general = LinkKinds.of(link) == EN.GPV;
        if (setting == EN.SET_OPEN || setting == EN.SET_CLOSED) {
            action.setState(setting == EN.SET_OPEN ? LinkState.OPEN : LinkState.CLOSED);
        } else if (general) {
            ErrorCode.require(setting == 0 || setting == 1, ErrorCode.NUMBER);
            action.setState(setting == 0 ? LinkState.CLOSED : LinkState.OPEN);
        } else {
            ErrorCode.require(setting >= 0 || link instanceof Valve, ErrorCode.NUMBER);
            action.setSetting(setting);
        }
        return action;
    }

    private SimpleControl at(int index) {
        return session.model().controls.at(index);
    }
}
