package org.karez.toolkit;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.ComponentValue;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Node;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.fitting.Components;

/** Takes elements out of a model, and leaves nothing that refers to them. */
final class ElementRemoval {
    private ElementRemoval() {}

    /** The simple controls and the rules that name a node or a link. */
    static List<EObject> controlsOn(OpenModel model, Element element) {
        List<EObject> found = new ArrayList<>();
        for (SimpleControl control : model.controls.all()) {
            if ((element.equals(control.getAction().getLink()) && !ControlList.isDetached(control))
                    || (control instanceof LevelControl level && element.equals(level.getNode()))) {
                found.add(control);
            }
        }
        for (Rule rule : model.network.getRules()) {
            if (rule.eContents().stream()
                    .anyMatch(clause -> clause.eCrossReferences().contains(element))) {
                found.add(rule);
            }
        }
        return found;
    }

    /** The properties that refer to an element, in the components of other elements. */
    static List<ComponentValue> componentValuesNaming(Network network, Element element) {
        return Components.in(network).stream()
                .filter(component -> !element.equals(Components.host(component)))
                .flatMap(component -> component.getValues().stream())
                .filter(value -> element.equals(value.getElement()))
                .toList();
    }

    /** Removes a node or a link. The action is {@link EN#UNCONDITIONAL} or {@link EN#CONDITIONAL}. */
    static void remove(OpenModel model, Element element, int action) {
        Network network = model.network;
        ErrorCode.require(action == EN.UNCONDITIONAL || action == EN.CONDITIONAL, ErrorCode.PARAMETER);
        ErrorCode.require(!element.equals(network.getQuality().getTraceNode()), ErrorCode.IS_TRACED);
        List<EObject> controls = controlsOn(model, element);
        List<Link> links = element instanceof Node
                ? model.links.all().stream()
                        .filter(link -> element.equals(link.getFrom()) || element.equals(link.getTo()))
                        .toList()
                : List.of();
        ErrorCode.require(
                action == EN.UNCONDITIONAL
                        || (controls.isEmpty()
                                && componentValuesNaming(network, element).isEmpty()),
                ErrorCode.IN_CONTROL);
        ErrorCode.require(action == EN.UNCONDITIONAL || links.isEmpty(), ErrorCode.HAS_LINKS);
        for (EObject control : controls) {
            if (control instanceof SimpleControl simple) {
                model.controls.remove(simple);
            } else {
                EcoreUtil.remove(control);
            }
        }
        links.forEach(link -> remove(model, link, action));
        switch (element) {
            case Junction junction -> model.junctions.remove(junction);
            case Node node -> model.storages.remove(node);
            default -> model.links.remove((Link) element);
        }
        EcoreUtil.remove(element);
        forget(element, List.of(network.getReport(), network.getMap()));
        forget(element, network.getObservations());
        forget(element, Components.in(network));
        model.solverState.forget();
    }

    /** Removes a pattern or a curve. */
    static void removeSeries(Network network, Element element) {
        EcoreUtil.remove(element);
        forget(element, List.of(network));
    }

    private static void forget(Element element, List<? extends EObject> holders) {
        EcoreUtil.UsageCrossReferencer.find(element, holders).forEach(use -> EcoreUtil.remove(use, element));
    }
}
