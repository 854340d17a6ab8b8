package org.karez.model.text;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Element;

/** What users call the parts of a model. */
public final class Names {
    private static final Texts TEXTS = new Texts(Names.class);
    private static final int LISTED = 5;
    private static final int LONGEST_QUOTED = 80;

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

    public static String ofProperty(String name) {
        return TEXTS.find("property." + name).orElse(name);
    }

    /** The first few IDs, and how many more there are. */
    public static String list(List<? extends Element> elements) {
        return listed(elements.stream().map(Element::getId).toList());
    }

    /** The first few texts, and how many more there are. */
    public static String listed(List<String> texts) {
        String first = texts.stream().limit(LISTED).map(Names::shortened).collect(Collectors.joining(", "));
        return texts.size() <= LISTED ? first : TEXTS.get("more", first, texts.size() - LISTED);
    }

    /** A user's text, cut to a length that suits a message. */
    public static String shortened(String text) {
        String whole = String.valueOf(text).strip();
        return whole.length() <= LONGEST_QUOTED ? whole : whole.substring(0, LONGEST_QUOTED) + "...";
    }

    /** The name of one of the metamodel's choices. */
    public static String of(Enumerator choice) {
        return TEXTS.get(choice.getClass().getSimpleName() + "." + choice.getName());
    }

    /** A text from a file, without the control characters that a terminal would act on. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    /** "Pipe P1" for one element; for several, the kind of the first and some of their IDs. */
    public static String ofAll(List<? extends Element> elements) {
        Element first = elements.getFirst();
        return elements.size() == 1 ? of(first) : of(first.eClass()) + " " + list(elements);
    }
}
