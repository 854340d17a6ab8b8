package org.karez.model.attribute;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.AttributeValues;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.units.UnitNames;

/** Defines, changes and removes the user attributes of a model. Their values follow, in every scenario. */
public final class Attributes {
    public static final int MOST = 200;
    private static final int LONGEST_NAME = 64;

    private Attributes() {}

    /** Whatever the capitals. */
    public static Optional<AttributeDefinition> named(Network network, String name) {
        return network.getAttributeDefinitions().stream()
                .filter(each -> name.equalsIgnoreCase(each.getName()))
                .findFirst();
    }

    /** Not yet in a model. */
    public static AttributeDefinition create(String name, AttributeType type, Collection<EClass> kinds) {
        AttributeDefinition attribute = eINSTANCE.createAttributeDefinition();
        attribute.setName(name);
        attribute.setType(type);
        ElementKinds.ALL.stream().filter(kinds::contains).map(ElementKinds::id).forEach(attribute.getKinds()::add);
        return attribute;
    }

    public static boolean isName(String name) {
        return name != null
                && name.length() <= LONGEST_NAME
                && name.equals(name.strip())
                && name.matches("[^\\p{Cc}\\[\\]\",;=]+");
    }

    /**
     * Refuses a definition with a {@code ProblemException}.
     *
     * @param replaced the one that it is to replace, or null
     */
    private static void requireSound(Network network, AttributeDefinition attribute, AttributeDefinition replaced) {
        String name = Names.shortened(attribute.getName());
        if (!isName(attribute.getName())) {
            throw new ProblemException(AttributeFault.BAD_NAME.error(name, LONGEST_NAME));
        }
        if (named(network, attribute.getName())
                .filter(other -> !other.equals(replaced))
                .isPresent()) {
            throw new ProblemException(AttributeFault.NAME_TAKEN.error(name));
        }
        if (replaced == null && network.getAttributeDefinitions().size() >= MOST) {
            throw new ProblemException(AttributeFault.TOO_MANY.error(MOST));
        }
        if (ElementKinds.named(attribute.getKinds()).isEmpty()) {
            throw new ProblemException(AttributeFault.NO_KINDS.error(name));
        }
        if (attribute.getType() == AttributeType.CHOICE
                && attribute.getChoices().isEmpty()) {
            throw new ProblemException(AttributeFault.NO_CHOICES.error(name));
        }
    }

    /** Throws a {@code ProblemException}. */
    public static AttributeDefinition define(Network network, AttributeDefinition attribute) {
        requireSound(network, attribute, null);
        network.getAttributeDefinitions().add(attribute);
        return attribute;
    }

    /** Null is for a blank. Throws a {@code ProblemException} if the text is not of the attribute's type. */
    public static void set(Element element, AttributeDefinition attribute, String typed) {
        setStored(element, attribute.getName(), typed == null ? null : AttributeTexts.stored(attribute, typed));
    }

    public static void setStored(Element element, String name, String stored) {
        if (!element.getAttributes().get(name).equals(Optional.ofNullable(stored))) {
            element.setAttributes(element.getAttributes().with(name, stored));
        }
    }

    /**
     * Gives an attribute another name, type, unit, choices or kinds. If that would lose a value in any scenario, it
     * throws a {@code ProblemException} and changes nothing.
     */
    public static void redefine(Network network, AttributeDefinition attribute, AttributeDefinition wanted) {
        requireSound(network, wanted, attribute);
        String name = attribute.getName();
        List<EClass> kinds = ElementKinds.named(wanted.getKinds());
        List<EClass> before = ElementKinds.named(attribute.getKinds());
        for (String scenario : Scenarios.names(network)) {
            Network values = Objects.equals(scenario, Scenarios.active(network))
                    ? network
                    : Scenarios.resolve(network, scenario);
            forEachValue(values, name, (element, text) -> {
                if (before.contains(element.eClass()) && !kinds.contains(element.eClass())) {
                    throw new ProblemException(AttributeFault.VALUE_DOES_NOT_FIT.error(Names.of(element), name, text));
                }
                AttributeTexts.stored(wanted, text);
            });
        }
        Scenarios.changeAll(
                network,
                each -> forEachValue(each, name, (element, text) -> {
                    AttributeValues changed = element.getAttributes()
                            .with(name, null)
                            .with(wanted.getName(), AttributeTexts.stored(wanted, text));
                    if (!changed.equals(element.getAttributes())) {
                        element.setAttributes(changed);
                    }
                }));
        network.getAttributeDefinitions().set(network.getAttributeDefinitions().indexOf(attribute), wanted);
    }

    /** With all its values. */
    public static void remove(Network network, AttributeDefinition attribute) {
        Scenarios.changeAll(
                network,
                each -> forEachValue(
                        each, attribute.getName(), (element, text) -> setStored(element, attribute.getName(), null)));
        network.getAttributeDefinitions().remove(attribute);
    }

    public static void forEachValue(Network network, String name, BiConsumer<Element, String> reader) {
        for (Element element : ElementKinds.elementsOf(network)) {
            element.getAttributes().get(name).ifPresent(text -> reader.accept(element, text));
        }
    }

    /**
     * Gives a model the attributes that some elements of another bring along. Where it has one of that name, that is
     * widened to hold both: to more kinds, to more choices or, if the types differ or the units cannot be converted, to
     * a text.
     *
     * @return the names of those that became texts
     */
    public static List<String> adopt(Network model, Network other) {
        List<String> widened = new ArrayList<>();
        for (AttributeDefinition theirs : other.getAttributeDefinitions()) {
            AttributeDefinition own = named(model, theirs.getName()).orElse(null);
            if (own == null) {
                define(model, EcoreUtil.copy(theirs));
                continue;
            }
            theirs.getKinds().stream()
                    .filter(kind -> !own.getKinds().contains(kind))
                    .toList()
                    .forEach(own.getKinds()::add);
            theirs.getChoices().stream()
                    .filter(choice -> !own.getChoices().contains(choice))
                    .toList()
                    .forEach(own.getChoices()::add);
            convertToUnit(other, theirs, own);
            boolean otherUnit = !Objects.equals(own.getUnit(), theirs.getUnit());
            forEachValue(
                    other,
                    theirs.getName(),
                    (element, text) -> element.setAttributes(element.getAttributes()
                            .with(theirs.getName(), null)
                            .with(
                                    own.getName(),
                                    otherUnit && theirs.getUnit() != null ? text + " " + theirs.getUnit() : text)));
            if (own.getType() != AttributeType.TEXT && (own.getType() != theirs.getType() || otherUnit)) {
                own.setType(AttributeType.TEXT);
                widened.add(own.getName());
            }
        }
        return widened;
    }

    /** Restates the numbers of an attribute in another's unit, if both units are known and measure the same. */
    private static void convertToUnit(Network network, AttributeDefinition attribute, AttributeDefinition target) {
        if (attribute.getUnit() == null
                || target.getUnit() == null
                || attribute.getUnit().equals(target.getUnit())) {
            return;
        }
        UnitNames.factor(attribute.getUnit(), target.getUnit()).ifPresent(factor -> {
            forEachValue(network, attribute.getName(), (element, text) -> {
                if (AttributeTexts.value(attribute.getType(), text) instanceof Double number) {
                    setStored(element, attribute.getName(), Numbers.plain(Numbers.rounded(factor * number, 12)));
                }
            });
            attribute.setUnit(target.getUnit());
        });
    }
}
