package org.karez.toolkit;

import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.karez.model.HeadLossFormula;
import org.karez.model.HydraulicOptions;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.PressureUnits;
import org.karez.model.StatusDetail;
import org.karez.model.property.Property;
import org.karez.model.units.Fluid;
import org.karez.model.units.Units;

/** EPANET's numbered options, in terms of the model. */
final class OptionValues {
    /** An option that is one number of the model, and the values that the toolkit lets it take. */
    private record Plain(EAttribute attribute, DoublePredicate admits) {
        EObject ownerIn(Network network) {
            return Stream.of(network.getHydraulics(), network.getQuality(), network.getEnergy())
                    .filter(attribute.getEContainingClass()::isInstance)
                    .findFirst()
                    .orElseThrow();
        }
    }

    private static final Map<Integer, Plain> PLAIN = Map.ofEntries(
            plain(EN.TRIALS, Literals.HYDRAULIC_OPTIONS__TRIALS, value -> value >= 1),
            plain(EN.ACCURACY, Literals.HYDRAULIC_OPTIONS__ACCURACY, value -> value >= 1e-8 && value <= 0.1),
            plain(EN.TOLERANCE, Literals.QUALITY_OPTIONS__TOLERANCE),
            plain(EN.EMITEXPON, Literals.HYDRAULIC_OPTIONS__EMITTER_EXPONENT, value -> value > 0),
            plain(EN.DEMANDMULT, Literals.HYDRAULIC_OPTIONS__DEMAND_MULTIPLIER),
            plain(EN.HEADERROR, Literals.HYDRAULIC_OPTIONS__HEAD_ERROR),
            plain(EN.FLOWCHANGE, Literals.HYDRAULIC_OPTIONS__FLOW_CHANGE),
            plain(EN.GLOBALEFFIC, Literals.ENERGY_OPTIONS__EFFICIENCY, value -> value > 1 && value <= 100),
            plain(EN.GLOBALPRICE, Literals.ENERGY_OPTIONS__PRICE),
            plain(EN.DEMANDCHARGE, Literals.ENERGY_OPTIONS__DEMAND_CHARGE),
            plain(EN.SP_GRAVITY, Literals.HYDRAULIC_OPTIONS__SPECIFIC_GRAVITY, value -> value > 0),
            plain(EN.SP_VISCOS, Literals.HYDRAULIC_OPTIONS__VISCOSITY, value -> value > 0),
            plain(EN.CHECKFREQ, Literals.HYDRAULIC_OPTIONS__CHECK_FREQUENCY),
            plain(EN.MAXCHECK, Literals.HYDRAULIC_OPTIONS__MAXIMUM_CHECK),
            plain(EN.DAMPLIMIT, Literals.HYDRAULIC_OPTIONS__DAMP_LIMIT),
            plain(EN.SP_DIFFUS, Literals.QUALITY_OPTIONS__DIFFUSIVITY),
            plain(EN.BULKORDER, Literals.QUALITY_OPTIONS__BULK_ORDER),
            plain(EN.WALLORDER, Literals.QUALITY_OPTIONS__WALL_ORDER, value -> value == 0 || value == 1),
            plain(EN.TANKORDER, Literals.QUALITY_OPTIONS__TANK_ORDER),
            plain(EN.CONCENLIMIT, Literals.QUALITY_OPTIONS__LIMITING_CONCENTRATION));

    private OptionValues() {}

    private static Map.Entry<Integer, Plain> plain(int option, EAttribute attribute) {
        return plain(option, attribute, value -> true);
    }

    private static Map.Entry<Integer, Plain> plain(int option, EAttribute attribute, DoublePredicate admits) {
        return Map.entry(option, new Plain(attribute, admits));
    }

    static double get(OpenModel model, int option) {
        Network network = model.network;
        HydraulicOptions hydraulics = network.getHydraulics();
        return switch (option) {
            case EN.ACCURACY -> model.watch().accuracy();
            case EN.HEADLOSSFORM -> hydraulics.getHeadLossFormula().getValue();
            case EN.GLOBALPATTERN -> model.patterns.indexOf(network.getEnergy().getPricePattern());
            case EN.SP_VISCOS -> Fluid.relativeViscosity(network);
            case EN.SP_DIFFUS -> Fluid.relativeDiffusivity(network);
            case EN.UNBALANCED -> hydraulics.isContinueUnbalanced() ? hydraulics.getExtraTrials() : -1;
            case EN.DEMANDPATTERN -> model.patterns.indexOf(hydraulics.getDefaultPattern());
            case EN.EMITBACKFLOW -> hydraulics.isEmitterBackflow() ? 1 : 0;
            case EN.PRESS_UNITS -> Units.of(network).pressure().getValue();
            case EN.STATUS_REPORT -> network.getReport().getStatus().getValue();
            default ->
                Property.of(numbered(option).attribute())
                        .valueIn(numbered(option).ownerIn(network));
        };
    }

    private static Plain numbered(int option) {
        ErrorCode.require(PLAIN.containsKey(option), ErrorCode.PARAMETER);
        return PLAIN.get(option);
    }

    static void set(Session session, int option, double value) {
        OpenModel model = session.model();
        Network network = model.network;
        HydraulicOptions hydraulics = network.getHydraulics();

        ErrorCode.require(Double.isFinite(value) && (value >= 0 || option == EN.UNBALANCED), ErrorCode.OPTION);
        switch (option) {
            case EN.HEADLOSSFORM -> {
                ErrorCode.require(!model.solverState.hydraulicsOpen, ErrorCode.SOLVING);
                hydraulics.setHeadLossFormula(ErrorCode.choice(HeadLossFormula.VALUES, value, ErrorCode.OPTION));
            }
            case EN.GLOBALPATTERN -> network.getEnergy().setPricePattern(model.patterns.optional(value));
            case EN.UNBALANCED -> {
                hydraulics.setContinueUnbalanced((int) value >= 0);
                hydraulics.setExtraTrials(Math.max((int) value, 0));
            }
            case EN.DEMANDPATTERN -> hydraulics.setDefaultPattern(model.patterns.optional(value));
            case EN.EMITBACKFLOW -> {
                ErrorCode.require(value == 0 || value == 1, ErrorCode.OPTION);
                hydraulics.setEmitterBackflow(value == 1);
            }
            case EN.PRESS_UNITS ->
                UnitChange.apply(
                        session,
                        hydraulics.getFlowUnits(),
                        ErrorCode.choice(PressureUnits.VALUES, value, ErrorCode.PATTERN));
            case EN.STATUS_REPORT ->
                network.getReport().setStatus(ErrorCode.choice(StatusDetail.VALUES, value, ErrorCode.OPTION));
            default -> setPlain(network, numbered(option), value);
        }
        if (option == EN.ACCURACY) {
            model.watch().allowFineAccuracy();
        }
    }

    private static void setPlain(Network network, Plain option, double value) {
        ErrorCode.require(option.admits().test(value), ErrorCode.OPTION);
        boolean whole = option.attribute().getEType().getInstanceClass() == int.class;
        option.ownerIn(network).eSet(option.attribute(), whole ? (Object) (int) value : (Object) value);
    }
}
