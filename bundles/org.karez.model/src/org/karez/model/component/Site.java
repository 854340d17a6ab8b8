package org.karez.model.component;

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

    /** A node. */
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

    /** A link. */
    interface Passage {
        Place from();

        Place to();

        /** The link's diameter; zero for a pump. */
        double diameter();

        double flow();

        boolean isOpen();

        /**
         * Opens or closes the link, from a controller. A pump opens to its full speed, and a valve ignores its setting.
         */
        void setOpen(boolean open);

        /** Sets a pump's speed or a valve's setting, from a controller. */
        void setSetting(double setting);
    }
}
