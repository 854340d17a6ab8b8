package org.karez.model.component;

/** Where a component is in a run. What it gives is always the latest that was solved. */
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

        /** A tank's mean surface; zero for any other node. */
        double surface();

        /** Zero unless it is a tank. */
        double maximumLevel();
    }

    /** A link. */
    interface Passage {
        Place from();

        Place to();

        /** Zero for a pump. */
        double diameter();

        double flow();

        boolean isOpen();

        /** For a controller. A pump opens to its full speed, and a valve without regard to its setting. */
        void setOpen(boolean open);

        /** For a controller: a pump's speed, or a valve's setting. */
        void setSetting(double setting);
    }
}
