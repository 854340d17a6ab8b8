package org.karez.solver.hydraulics;

/** The flow changes of one trial: their sum, and the largest. */
final class FlowChanges {
    static final int NONE = -1;

    double totalFlow;
    double totalChange;
    double largest;

    /** Where the largest change was: one of the two is {@link #NONE}. */
    int largestLink;

    int largestNode;

    /** Begins with the sums over the pipes. */
    void startFrom(double flow, double change, double largestChange, int pipe) {
        totalFlow = flow;
        totalChange = change;
        largest = largestChange;
        largestLink = pipe;
        largestNode = NONE;
    }

    void addAtLink(int link, double flow, double change) {
        if (add(flow, change)) {
            largestLink = link;
            largestNode = NONE;
        }
    }

    void addAtNode(int node, double flow, double change) {
        if (add(flow, change)) {
            largestLink = NONE;
            largestNode = node;
        }
    }

    private boolean add(double flow, double change) {
        double size = Math.abs(change);
        totalFlow += Math.abs(flow);
        totalChange += size;
        if (size > largest) {
            largest = size;
            return true;
        }
        return false;
    }

    /** The total flow change over the total flow or, if there is almost no flow, the total change itself. */
    double relative(double accuracy) {
        return totalFlow > accuracy ? totalChange / totalFlow : totalChange;
    }
}
