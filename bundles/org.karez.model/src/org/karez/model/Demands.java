package org.karez.model;

import java.util.List;
import org.karez.model.extension.Internal;
import org.karez.model.text.Numbers;

/** A junction's demand categories, taken as one. */
@Internal
public final class Demands {
    /** The significant digits kept: enough to change no result, and few enough that 0.1 + 0.2 gives 0.3. */
    private static final int DIGITS = 14;

    private Demands() {}

    /** The sum of the base demands. */
    public static double total(Junction junction) {
        List<Demand> demands = junction.getDemands();
        double sum = 0;
        for (Demand demand : demands) {
            sum += demand.getBaseFlow();
        }
        return demands.size() > 1 ? Numbers.rounded(sum, DIGITS) : sum;
    }

    /**
     * Sets the total base demand. The categories keep their proportions; if their sum is zero, the first takes the
     * change.
     */
    public static void setTotal(Junction junction, double total) {
        double before = total(junction);
        if (before == total) {
            return;
        }
        if (junction.getDemands().isEmpty()) {
            junction.getDemands().add(KarezFactory.eINSTANCE.createDemand());
        }
        List<Demand> drawing = inUse(junction);
        Demand first = drawing.getFirst();
        if (drawing.size() == 1) {
            first.setBaseFlow(total);
        } else if (before == 0) {
            first.setBaseFlow(Numbers.rounded(first.getBaseFlow() + total, DIGITS));
        } else {
            scale(junction, total / before);
        }
    }

    public static void scale(Junction junction, double factor) {
        junction.getDemands()
                .forEach(demand -> demand.setBaseFlow(Numbers.rounded(demand.getBaseFlow() * factor, DIGITS)));
    }

    /** The categories that have a base demand or, where none has, the first if there is one. */
    public static List<Demand> inUse(Junction junction) {
        List<Demand> drawing = junction.getDemands().stream()
                .filter(demand -> demand.getBaseFlow() != 0)
                .toList();
        return drawing.isEmpty() ? junction.getDemands().stream().limit(1).toList() : drawing;
    }
}
