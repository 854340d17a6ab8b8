package org.karez.components;

import java.util.ResourceBundle;
import java.util.function.Consumer;
import org.karez.model.component.NodeDevice;
import org.karez.model.component.Site;
import org.karez.model.component.Tangent;
import org.karez.model.component.Values;

/**
 * An anti-negative-pressure facility: a booster that draws straight from the main, and cuts its draw where its junction
 * would fall below a set pressure. By the on/off rule it then draws nothing until the next time; by the throttling rule
 * its draw fades smoothly over a band above that pressure. A buffer tank, full at first, makes up what it can.
 */
public final class Booster implements NodeDevice {
    private Site site;
    private boolean throttles;
    private double leastPressure;
    private double band;
    private double capacity;

    private double demand;
    /** What it would draw with pressure enough: the demand, and what refills the buffer. */
    private double wanted;

    private double stored;
    private double unservedVolume;

    @Override
    public void check(Values values, Consumer<String> errors) {
        if (values.number("buffer") > 0 && values.number("refill") == 0) {
            errors.accept(ResourceBundle.getBundle(Booster.class.getPackageName() + ".messages")
                    .getString("neverRefilled"));
        }
    }

    @Override
    public void start(Site given) {
        site = given;
        throttles = site.choice("rule").equals("throttle");
        leastPressure = site.number("least-pressure");
        band = site.number("band");
        capacity = site.number("buffer");
        stored = capacity;
    }

    @Override
    public void begin() {
        demand = Math.max(site.number("demand") * site.multiplier("pattern"), 0);
        wanted = demand + (stored < capacity ? site.number("refill") : 0);
    }

    @Override
    public Tangent outflow(double pressure) {
        double share = throttles ? Math.clamp((pressure - leastPressure) / band, 0, 1) : 1;
        return new Tangent(wanted * share * share * (3 - 2 * share), 6 * wanted * share * (1 - share) / band);
    }

    /** It gives up refilling first, and then drawing at all. */
    @Override
    public boolean switches(double pressure) {
        if (throttles || wanted == 0 || pressure >= leastPressure) {
            return false;
        }
        wanted = wanted > demand ? demand : 0;
        return true;
    }

    private double draw() {
        return outflow(site.node().pressure()).value();
    }

    /** Until the buffer is empty or full. */
    @Override
    public double longestStep() {
        double gain = draw() - demand;
        double room = gain > 0 ? capacity - stored : stored;
        return gain == 0 || room == 0 ? Double.POSITIVE_INFINITY : Math.ceil(room / Math.abs(gain));
    }

    @Override
    public void advance(long seconds) {
        double volume = stored + (draw() - demand) * (double) seconds;
        unservedVolume += Math.max(-volume, 0);
        stored = Math.clamp(volume, 0, capacity);
    }

    @Override
    public double result(String id) {
        return switch (id) {
            case "draw" -> draw();
            case "unserved" -> stored > 0 ? 0 : Math.max(demand - draw(), 0);
            case "unserved-volume" -> unservedVolume;
            default -> stored;
        };
    }
}
