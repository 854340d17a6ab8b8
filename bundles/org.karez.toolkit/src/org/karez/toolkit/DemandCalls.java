package org.karez.toolkit;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.karez.model.Demand;
import org.karez.model.DemandModel;
import org.karez.model.HydraulicOptions;
import org.karez.model.Junction;
import org.karez.model.units.Units;

/** The categories of a junction's demand, each by an index from 1, and how demand depends on pressure. */
public final class DemandCalls {
    /** The demand model, {@link EN#DDA} or {@link EN#PDA}, with the parameters of pressure-driven demand. */
    public record DemandLaw(int type, double minimumPressure, double requiredPressure, double exponent) {}

    private final Session session;

    DemandCalls(Session session) {
        this.session = session;
    }

    public DemandLaw getDemandModel() {
        if (session.model().unusedDemandLaw != null) {
            return session.model.unusedDemandLaw;
        }
        HydraulicOptions options = session.network().getHydraulics();
        double minimum = options.getMinimumPressure();
        return new DemandLaw(
                options.getDemandModel().getValue(),
                minimum,
                options.isSetRequiredPressure() ? options.getRequiredPressure() : minimum + Units.LEAST_PRESSURE_RANGE,
                options.getPressureExponent());
    }

    public void setDemandModel(int type, double minimumPressure, double requiredPressure, double exponent) {
        session.model();
        ErrorCode.require(type == EN.DDA || type == EN.PDA, ErrorCode.PARAMETER);
        ErrorCode.requireFinite(ErrorCode.PRESSURE_LIMITS, minimumPressure, requiredPressure, exponent);
        DemandLaw law = new DemandLaw(type, minimumPressure, requiredPressure, exponent);
        ErrorCode.require(type == EN.DDA || isValid(law), ErrorCode.PRESSURE_LIMITS);
        store(law);
    }

    private static boolean isValid(DemandLaw law) {
        return law.minimumPressure() >= 0
                && law.exponent() > 0
                && law.requiredPressure() - law.minimumPressure() >= Units.LEAST_PRESSURE_RANGE - 1e-9;
    }

    /** Invalid limits that have no effect are kept out of the model, so that the file it is saved to still opens. */
    void store(DemandLaw law) {
        HydraulicOptions options = session.network().getHydraulics();
        options.setDemandModel(DemandModel.get(law.type()));
        session.model.unusedDemandLaw = law.type() == EN.DDA && !isValid(law) ? law : null;
        if (session.model.unusedDemandLaw == null) {
            options.setMinimumPressure(law.minimumPressure());
            options.setRequiredPressure(law.requiredPressure());
            options.setPressureExponent(law.exponent());
        }
    }

    /**
     * Adds a demand category. The pattern's ID and the name may be empty. It has no effect on a tank or a reservoir.
     */
    public void addDemand(int node, double baseDemand, String patternId, String name) {
        List<Demand> demands = of(node);
        ErrorCode.requireFinite(ErrorCode.NODE_VALUE, baseDemand);
        Demand demand = eINSTANCE.createDemand();
        demand.setPattern(session.model.patterns.optional(patternId));
        demand.setBaseFlow(baseDemand);
        demand.setCategory(ProjectCalls.oneLine(name));
        demands.add(demand);
    }

    public void deleteDemand(int node, int demand) {
        if (session.model().node(node) instanceof Junction) {
            of(node).remove(at(node, demand));
        }
    }

    /** The index of the first category with a name, which may be empty. */
    public int getDemandIndex(int node, String name) {
        int index = of(node).stream()
                        .map(demand -> Objects.toString(demand.getCategory(), ""))
                        .toList()
                        .indexOf(Objects.toString(name, ""))
                + 1;
        ErrorCode.require(index > 0, ErrorCode.DEMAND);
        return index;
    }

    public int getNumDemands(int node) {
        return of(node).size();
    }

    public double getBaseDemand(int node, int demand) {
        return at(node, demand).getBaseFlow();
    }

    public void setBaseDemand(int node, int demand, double baseDemand) {
        ErrorCode.requireFinite(ErrorCode.NODE_VALUE, baseDemand);
        at(node, demand).setBaseFlow(baseDemand);
    }

    /** The index of a demand's pattern; zero for the project's default pattern. */
    public int getDemandPattern(int node, int demand) {
        return session.model().patterns.indexOf(at(node, demand).getPattern());
    }

    public void setDemandPattern(int node, int demand, int pattern) {
        at(node, demand).setPattern(session.model.patterns.optional(pattern));
    }

    public String getDemandName(int node, int demand) {
        return Objects.toString(
                ErrorCode.item(session.model().junctions.at(node).getDemands(), demand, ErrorCode.DEMAND)
                        .getCategory(),
                "");
    }

    public void setDemandName(int node, int demand, String name) {
        ErrorCode.item(session.model().junctions.at(node).getDemands(), demand, ErrorCode.DEMAND)
                .setCategory(ProjectCalls.oneLine(name));
    }

    private List<Demand> of(int node) {
        return session.model().node(node) instanceof Junction junction ? junction.getDemands() : new ArrayList<>();
    }

    private Demand at(int node, int demand) {
        return ErrorCode.item(of(node), demand, ErrorCode.DEMAND);
    }
}
