package org.karez.model.text;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Element;

/** What users call the parts of a model. */
public final class Names {
    private static final Texts TEXTS = new Texts(Names.class);
    private static final int LISTED = 5;

    private Names() {}

    /** "Pipe P1" for an element or a part of one; the name of its kind for anything else. */
    public static String of(EObject object) {
        for (EObject owner = object; owner != null; owner = owner.eContainer()) {
            if (owner instanceof Element element) {
                return TEXTS.get("element", of(element.eClass()), element.getId());
            }
        }
        return of(object.eClass());
    }

    public static String of(EClass kind) {
        return TEXTS.get(kind.getName());
    }

    public static String of(EStructuralFeature property) {
        return TEXTS.get("property." + property.getName());
    }

    /** The first few IDs, and how many more there are. */
    public static String list(List<? extends Element> elements) {
        String first = elements.stream().limit(LISTED).map(Element::getId).collect(Collectors.joining(", "));
        return elements.size() <= LISTED ? first : TEXTS.get("more", first, elements.size() - LISTED);
    }
}
