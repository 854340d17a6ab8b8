package org.karez.model.units;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.ValveTraits;

/** What the axes of each curve measure, which follows from what uses it. */
public final class CurveUses {
    private final Network network;
    private final Map<Curve, CurveType> types = new HashMap<>();

    /** A curve that serves purposes with different units gets a copy for each. */
    CurveUses(Network network) {
        this.network = network;
        Map<List<Object>, Curve> copies = new HashMap<>();
        forEachUse(network, (user, reference) -> {
            Curve curve = (Curve) user.eGet(reference);
            CurveType type = typeOf(user, reference);
            CurveType first = types.computeIfAbsent(curve, absent -> type);
            if (x(first) != x(type) || y(first) != y(type)) {
                user.eSet(reference, copies.computeIfAbsent(List.of(curve, type), absent -> copy(curve, type)));
            }
        });
    }

    /** The type that its first use gives a curve or, if it has none, its own. */
    public static CurveType typeOf(Curve curve, Network network) {
        return useOf(curve, network).orElseGet(curve::getType);
    }

    /** The type that its first use gives a curve. */
    public static Optional<CurveType> useOf(Curve curve, Network network) {
        List<CurveType> found = new ArrayList<>();
        forEachUse(network, (user, reference) -> {
            if (curve.equals(user.eGet(reference))) {
                found.add(typeOf(user, reference));
            }
        });
        return found.stream().findFirst();
    }

    private static CurveType typeOf(Element user, EReference reference) {
        if (user instanceof Valve valve) {
            return Objects.requireNonNullElse(ValveTraits.of(valve).curve(), CurveType.VALVE);
        }
        return user instanceof Tank
                ? CurveType.VOLUME
                : reference.equals(Literals.PUMP__HEAD_CURVE) ? CurveType.PUMP : CurveType.EFFICIENCY;
    }

    private static void forEachUse(Network network, BiConsumer<Element, EReference> use) {
        Stream.concat(network.getNodes().stream(), network.getLinks().stream()).forEach(user -> {
            for (EReference reference : user.eClass().getEReferences()) {
                if (reference.getEReferenceType().equals(Literals.CURVE) && user.eIsSet(reference)) {
                    use.accept(user, reference);
                }
            }
        });
    }

    private Curve copy(Curve curve, CurveType type) {
        Curve copy = EcoreUtil.copy(curve);
        copy.setId(Networks.freeId(curve.getId(), Networks.byId(network.getCurves())::containsKey));
        copy.setType(type);
        network.getCurves().add(copy);
        types.put(copy, type);
        return copy;
    }

    void forEach(BiConsumer<Curve, CurveType> action) {
        network.getCurves().forEach(curve -> action.accept(curve, types.getOrDefault(curve, curve.getType())));
    }

    public static Quantity x(CurveType type) {
        return switch (type) {
            case VOLUME -> Quantity.LENGTH;
            case PUMP, EFFICIENCY, HEAD_LOSS -> Quantity.FLOW;
            case GENERIC, VALVE -> Quantity.NONE;
        };
    }

    public static Quantity y(CurveType type) {
        return switch (type) {
            case VOLUME -> Quantity.VOLUME;
            case PUMP, HEAD_LOSS -> Quantity.LENGTH;
            case GENERIC, VALVE, EFFICIENCY -> Quantity.NONE;
        };
    }
}
