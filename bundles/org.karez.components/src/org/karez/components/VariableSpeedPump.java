package org.karez.components;

import java.util.List;
import java.util.ResourceBundle;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.karez.model.component.Controller;
import org.karez.model.component.Site;
import org.karez.model.component.Values;

/**
 * A pump whose drive holds a target pressure or flow, within speed limits. The speed is found by trial, around ordinary
 * solutions of the network. The first such pump of a run conducts one {@link SpeedSearch} for all of them.
 */
public final class VariableSpeedPump implements Controller {
    private Site site;
    private Site.Passage pump;

    /** All variable-speed pumps of the run if this is the first; otherwise empty. */
    private List<VariableSpeedPump> conducted;

    /** Null unless this pump is conducting a search. */
    private SpeedSearch search;

    private boolean offTarget;
    private long secondsOffTarget;

    /** The speed that it last ran at, from which the next search starts; NaN until it has run. */
    private double lastSpeed = Double.NaN;

    /** The last measured change of the target's error with speed; NaN if there is none. */
    double slope = Double.NaN;

    private static String text(String key) {
        return ResourceBundle.getBundle(VariableSpeedPump.class.getPackageName() + ".messages")
                .getString(key);
    }

    @Override
    public void check(Values values, Consumer<String> errors) {
        if (values.number("min-speed") > values.number("max-speed")) {
            errors.accept(text("speedsReversed"));
        }
        if (values.choice("holds").equals("flow") && !values.has("flow")) {
            errors.accept(text("noTargetFlow"));
        }
    }

    @Override
    public void start(Site given) {
        site = given;
        pump = site.link();
        List<VariableSpeedPump> all = site.peers(VariableSpeedPump.class);
        conducted = all.indexOf(this) == 0 ? all : List.of();
    }

    @Override
    public boolean searches() {
        return true;
    }

    @Override
    public void begin() {
        search = null;
    }

    @Override
    public void control() {
        if (!conducted.isEmpty()) {
            search = search == null ? new SpeedSearch(conducted) : search;
            if (!search.tryNext()) {
                search = null;
            }
        }
    }

    PumpTarget target() {
        double multiplier = site.multiplier("pattern");
        if (site.choice("holds").equals("flow")) {
            return new PumpTarget.Flow(site.has("link") ? site.link("link") : pump, site.number("flow") * multiplier);
        }
        boolean upstream = site.choice("holds").equals("suction");
        Site.Place end = upstream ? pump.from() : pump.to();
        return new PumpTarget.Pressure(
                site.has("node") ? site.node("node") : end, site.number("pressure") * multiplier, upstream);
    }

    boolean isRunning() {
        return !pump.isSwitchedOff();
    }

    double minimumSpeed() {
        return site.number("min-speed");
    }

    double maximumSpeed() {
        return site.number("max-speed");
    }

    double startingSpeed() {
        return Double.isNaN(lastSpeed) ? pump.setting() : lastSpeed;
    }

    /** Sets the nearest speed within its limits. Returns whether that is a change. */
    boolean runAt(double speed) {
        lastSpeed = Math.clamp(speed, minimumSpeed(), maximumSpeed());
        boolean changes = Math.abs(lastSpeed - pump.setting()) >= PumpGroup.SPEED_RESOLUTION;
        if (changes) {
            pump.setSetting(lastSpeed);
        }
        return changes;
    }

    @Override
    public void warn(BiConsumer<String, String> warnings) {
        offTarget = isRunning() && Math.abs(target().error()) > PumpTarget.REPORTED_ERROR;
        if (offTarget) {
            boolean tooSlow = target().error() < 0;
            double limit = tooSlow ? maximumSpeed() : minimumSpeed();
            boolean atLimit = Math.abs(pump.setting() - limit) < PumpGroup.SPEED_RESOLUTION;
            String key = !atLimit ? "notFound" : tooSlow ? "atMaximum" : "atMinimum";
            warnings.accept(text(key), text(key + ".remedy"));
        }
    }

    @Override
    public void advance(long seconds) {
        secondsOffTarget += offTarget ? seconds : 0;
    }

    @Override
    public double result(String id) {
        if (id.equals("speed")) {
            return isRunning() ? pump.setting() : 0;
        }
        return (double) secondsOffTarget / 3600;
    }
}
