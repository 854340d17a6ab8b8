package org.karez.editing.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.karez.editing.Draft;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.LinkState;
import org.karez.model.Links;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.Pump;
import org.karez.model.Reservoir;
import org.karez.model.Tank;
import org.karez.model.Valve;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.topology.PipeCut;

/**
 * Turns nodes into nodes of another kind, or links into links. Each keeps its ID, its place and all that refers to it.
 */
public final class KindConversion {
    private KindConversion() {}

    /**
     * Converts elements, skipping links for a kind of node and vice versa. Returns the elements as they are afterwards.
     */
    public static List<Element> convert(Draft draft, List<? extends Element> elements, EClass kind) {
        Map<Element, Element> successors = new HashMap<>();
        draft.reshape(
                DrawingEdits.TEXTS.get("convert", Names.of(kind)),
                elements,
                edited -> successors.putAll(replace(edited, edited.counterparts(Element.class, elements), kind)));
        return elements.stream()
                .map(element -> successors.getOrDefault(element, element))
                .toList();
    }

    /** Returns the successor of each that was replaced. */
    private static Map<Element, Element> replace(Draft draft, List<Element> elements, EClass kind) {
        EReference family = Networks.familyOf(kind);
        NewElements maker = draft.newElements();
        Map<Element, Element> successors = new HashMap<>();
        for (Element element : elements) {
            if (family.equals(element.eContainingFeature()) && !kind.equals(element.eClass())) {
                successors.put(element, successor(draft, element, maker.blank(kind)));
            }
        }
        ElementUse.of(draft.network(), successors.keySet()).forEach(use -> use.redirect(successors.get(use.used())));
        InternalEList<Object> list = Networks.listOf(draft.network(), family);
        for (int i = 0; i < list.size(); i++) {
            if (successors.containsKey(list.get(i))) {
                list.setUnique(i, successors.get(list.get(i)));
            }
        }
        return successors;
    }

    private static Element successor(Draft draft, Element old, Element next) {
        Element copy = EcoreUtil.copy(old);
        for (EStructuralFeature feature : old.eClass().getEAllStructuralFeatures()) {
            if (next.eClass().getEAllStructuralFeatures().contains(feature)) {
                next.eSet(feature, copy.eGet(feature));
            }
        }
        double diameter = old instanceof Link link ? Links.diameter(link) : 0;
        switch (next) {
            case Junction junction -> junction.setElevation(PipeCut.elevationOf((Node) old));
            case Tank tank -> tank.setElevation(PipeCut.elevationOf((Node) old));
            case Reservoir reservoir ->
                reservoir.setHead(Numbers.rounded(
                        PipeCut.elevationOf((Node) old) + (old instanceof Tank tank ? tank.getInitialLevel() : 0), 14));
            case Valve valve when diameter > 0 -> valve.setDiameter(diameter);
            case Pipe pipe -> {
                pipe.setDiameter(diameter > 0 ? diameter : pipe.getDiameter());
                draft.measure(pipe);
            }
            default -> {}
        }
        if (old instanceof Link link && Links.isClosed(link)) {
            close((Link) next);
        }
        return next;
    }

    private static void close(Link link) {
        switch (link) {
            case Pipe pipe -> pipe.setStatus(PipeStatus.CLOSED);
            case Pump pump -> pump.setClosed(true);
            default -> ((Valve) link).setStatus(LinkState.CLOSED);
        }
    }
}
