package org.karez.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.extension.Internal;

/** Makes networks, and finds their elements. */
@Internal
public final class Networks {
    private Networks() {}

    /** A network with no elements and the default options. */
    public static Network create() {
        KarezFactory factory = KarezFactory.eINSTANCE;
        Network network = factory.createNetwork();
        network.setHydraulics(factory.createHydraulicOptions());
        network.setQuality(factory.createQualityOptions());
        network.setTimes(factory.createTimeOptions());
        network.setEnergy(factory.createEnergyOptions());
        network.setReport(factory.createReportOptions());
        network.setMap(factory.createNetworkMap());
        return network;
    }

    /** Indexes elements by ID. Of two with the same ID, the first is kept. */
    public static <T extends Element> Map<String, T> byId(List<T> elements) {
        Map<String, T> byId = HashMap.newHashMap(elements.size());
        elements.forEach(element -> byId.putIfAbsent(element.getId(), element));
        return byId;
    }

    /** The ID that is wanted or, if that is taken, the same with a number after it. */
    public static String freeId(String wanted, Predicate<String> taken) {
        String free = wanted;
        for (int n = 2; taken.test(free); n++) {
            free = wanted + "_" + n;
        }
        return free;
    }

    /** The objects in a list that are instances of a class. */
    public static <T> List<T> only(Class<T> kind, List<?> objects) {
        return objects.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public static Network copy(Network network) {
        return EcoreUtil.copy(network);
    }

    /** The list of a network that holds the elements of a kind. */
    public static EReference familyOf(EClass kind) {
        return Literals.NETWORK.getEAllContainments().stream()
                .filter(family -> family.getEReferenceType().isSuperTypeOf(kind))
                .findFirst()
                .orElseThrow();
    }

    /** Adds elements that are in no network yet, without searching the lists for each. */
    public static void addAll(Network network, List<Node> nodes, List<Link> links) {
        ((InternalEList<Node>) network.getNodes()).addAllUnique(nodes);
        ((InternalEList<Link>) network.getLinks()).addAllUnique(links);
    }

    /** The list of a property that has many values. */
    @SuppressWarnings("unchecked") // EMF's lists check each value as it is added.
    public static InternalEList<Object> listOf(EObject object, EStructuralFeature feature) {
        return (InternalEList<Object>) object.eGet(feature);
    }

    /** The objects that a reference points to, whether it has one value or many. The list must not be modified. */
    public static List<EObject> objectsIn(EObject object, EReference reference) {
        if (!object.eIsSet(reference)) {
            return List.of();
        }
        return reference.isMany()
                ? only(EObject.class, listOf(object, reference))
                : List.of((EObject) object.eGet(reference));
    }

    /** Replaces a list's values, unless they are equal already. The new values may be a view of the list itself. */
    public static <T> void refill(List<T> list, List<? extends T> values) {
        List<T> copy = List.copyOf(values);
        if (!copy.equals(list)) {
            list.clear();
            list.addAll(copy);
        }
    }

    /**
     * Raises the gradient below which a pipe's head loss is linear. At EPANET's default, the rounding of high heads
     * gives each short pipe with no flow a flow of its own, and thousands of them keep a network from balancing.
     */
    @Internal
    public static void dampRounding(Network network) {
        HydraulicOptions options = network.getHydraulics();
        options.setLeastGradient(Math.max(options.getLeastGradient(), 1e-5));
    }
}
