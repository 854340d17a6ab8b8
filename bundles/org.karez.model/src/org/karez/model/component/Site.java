package org.karez.model.component;

import java.util.List;

/** A component's view of a run. Its values are always those of the latest solution. */
public interface Site extends Values {
    /** Seconds into the run. */
    long time();

    /** The present multiplier of a property that is a pattern; 1 if it is blank. */
    double multiplier(String id);

    /** The node that the component is on. */
    Place node();

    /** The node that a property names. */
    Place node(String id);

    /** The link that the component is on. */
    Passage link();

    /** The link that a property names. */
    Passage link(String id);

    /** The run's components of one class, in a fixed order, so that they can work together. */
    default <T extends Equipment> List<T> peers(Class<T> type) {
        return List.of();
    }

    /** A node. In a run, two objects for the same node are equal. */
    interface Place {
        double head();

        /** Its head above its elevation, which for a tank is its level. */
        double pressure();

        /** All that leaves the network there; positive into a tank. */
        double outflow();

        /** A tank's mean cross-sectional area; zero for any other node. */
        double surface();

        /** A tank's maximum level; zero for any other node. */
        double maximumLevel();
    }

    /** A link. In a run, two objects for the same link are equal. */
    interface Passage {
        Place from();

        Place to();

        /** The link's diameter; zero for a pump. */
        double diameter();

        double flow();

        boolean isOpen();

        /**
         * Whether its status or a control has closed it. A pump that cannot deliver the head is not open, but neither
         * is it switched off.
         */
        default boolean isSwitchedOff() {
            return !isOpen();
        }

        /** A pump's speed or a valve's setting; NaN if it has none. */
        default double setting() {
            return Double.NaN;
        }

        /**
         * Opens or closes the link, from a controller. A pump opens to its full speed, and a valve ignores its setting.
         */
        void setOpen(boolean open);

        /** Sets a pump's speed or a valve's setting, from a controller. */
        void setSetting(double setting);
    }
}
