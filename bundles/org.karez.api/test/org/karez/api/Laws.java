package org.karez.api;

import org.karez.model.component.Controller;
import org.karez.model.component.NodeDevice;
import org.karez.model.component.ReactionLaw;
import org.karez.model.component.Site;
import org.karez.model.component.Tangent;
import org.karez.model.component.Values;

/** Components that only the tests declare. */
public final class Laws {
    private Laws() {}

    /** Holds the pressure at a node by moving a PRV's setting. */
    public static final class RemoteControl implements Controller {
        private Site site;

        @Override
        public void start(Site given) {
            site = given;
        }

        @Override
        public void control() {
            site.link()
                    .setSetting(site.link().to().pressure()
                            + site.number("target")
                            - site.node("at").pressure());
        }
    }

    public static final class Decay implements ReactionLaw {
        private double perSecond;

        @Override
        public void start(Values values) {
            perSecond = values.number("rate") / 86_400;
        }

        @Override
        public double rate(double concentration, double velocity) {
            return perSecond > 0 ? Double.NaN : perSecond * concentration;
        }
    }

    /** It fails from the second hour on. */
    public static final class Faulty implements NodeDevice {
        private Site site;

        @Override
        public void start(Site given) {
            site = given;
        }

        private boolean fails(String how) {
            return site.time() >= 7200 && site.choice("how").equals(how);
        }

        @Override
        public Tangent outflow(double pressure) {
            if (fails("throw")) {
                throw new IllegalStateException("Broken spring");
            }
            return fails("null") ? null : new Tangent(fails("nan") ? Double.NaN : 0, 0);
        }

        @Override
        public double longestStep() {
            return fails("step") ? Double.NaN : 3600;
        }
    }
}
