package org.karez.editing.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.karez.model.Condition;
import org.karez.model.Curve;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.ObservedSeries;
import org.karez.model.Pattern;
import org.karez.model.fitting.Components;

/** An object that refers to another. */
public record ElementUse(EObject user, EReference reference, EObject used) {
    /** All that refers to any of some objects. */
    static List<ElementUse> of(Network network, Set<? extends EObject> used) {
        List<ElementUse> uses = new ArrayList<>();
        boolean series = used.stream().anyMatch(each -> each instanceof Pattern || each instanceof Curve);
        for (EReference family : Literals.NETWORK.getEAllContainments()) {
            // Nodes and links are many, and apart from a link's ends and components they refer to patterns and curves
            // alone.
            if (series || !(family.equals(Literals.NETWORK__NODES) || family.equals(Literals.NETWORK__LINKS))) {
                Networks.objectsIn(network, family).forEach(user -> collect(user, used, uses));
            }
        }
        if (!series && used.stream().anyMatch(Node.class::isInstance)) {
            for (Link link : network.getLinks()) {
                if (used.contains(link.getFrom())) {
                    uses.add(new ElementUse(link, Literals.LINK__FROM, link.getFrom()));
                }
                if (used.contains(link.getTo())) {
                    uses.add(new ElementUse(link, Literals.LINK__TO, link.getTo()));
                }
            }
        }
        if (!series) {
            Components.in(network).forEach(component -> collect(component, used, uses));
        }
        return uses;
    }

    /** Where the controls and the rules name an element. */
    public static List<ElementUse> inControls(Network network, Element element) {
        List<ElementUse> uses = new ArrayList<>();
        Stream.concat(network.getControls().stream(), network.getRules().stream())
                .forEach(user -> collect(user, Set.of(element), uses));
        return uses;
    }

    /** Whether a control or a rule changes the element here, and does not only test it. */
    public boolean isAction() {
        return used instanceof Link && !(user instanceof Condition);
    }

    private static void collect(EObject user, Set<? extends EObject> used, List<ElementUse> uses) {
        for (EReference reference : user.eClass().getEAllReferences()) {
            for (EObject target : Networks.objectsIn(user, reference)) {
                if (reference.isContainment()) {
                    collect(target, used, uses);
                } else if (used.contains(target)) {
                    uses.add(new ElementUse(user, reference, target));
                }
            }
        }
    }

    /** Points the reference at another object or, for null, clears it. */
    void redirect(EObject other) {
        if (reference.isMany()) {
            List<Object> list = Networks.listOf(user, reference);
            if (other == null || list.contains(other)) {
                list.remove(used);
            } else {
                list.set(list.indexOf(used), other);
            }
            return;
        }
        if (user instanceof ObservedSeries series) {
            series.setId(((Element) (other == null ? used : other)).getId());
        }
        user.eSet(reference, other);
    }
}
