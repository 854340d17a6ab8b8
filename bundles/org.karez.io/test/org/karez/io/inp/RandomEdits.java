package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Demand;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Origin;
import org.karez.model.ReportField;
import org.karez.model.Source;
import org.karez.model.geometry.Point;

/** Edits a model at random, through the metamodel, so that no property is forgotten. */
public final class RandomEdits {
    private static final List<String> TEXTS = List.of("New", "two words", "a;b", "1", "[x]", "泵", "OPEN", "x_9");

    private final Network network;
    private final Random random;

    public RandomEdits(Network network, Random random) {
        this.network = network;
        this.random = random;
    }

    /** All that an input file says of a model, whatever the order of its patterns and curves. */
    public static List<String> essence(Network network) {
        return NewInpText.of(network, PreservedText.NONE)
                .lines()
                .filter(line -> !line.startsWith(";"))
                .sorted()
                .toList();
    }

    public void apply(int count) {
        for (int i = 0; i < count; i++) {
            List<EObject> all = new ArrayList<>();
            network.eAllContents().forEachRemaining(all::add);
            all.removeIf(object -> object instanceof Origin);
            EClass kind = pick(all.stream().map(EObject::eClass).distinct().toList());
            EObject object = pick(all.stream().filter(kind::isInstance).toList());
            switch (object.eContainingFeature().isMany() && !(object instanceof ReportField) ? random.nextInt(8) : -1) {
                case 0 -> remove(object, all);
                case 1 -> duplicate(object);
                case 2 -> siblings(object).move(random.nextInt(siblings(object).size()), object);
                default -> change(object, pick(kind.getEAllStructuralFeatures()), all);
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static EList<EObject> siblings(EObject object) {
        return (EList<EObject>) object.eContainer().eGet(object.eContainingFeature());
    }

    private void remove(EObject object, List<EObject> all) {
        if (siblings(object).size() > 1
                && all.stream().noneMatch(other -> other.eCrossReferences().contains(object))) {
            EcoreUtil.remove(object);
        }
    }

    private void duplicate(EObject object) {
        EObject copy = EcoreUtil.copy(object);
        siblings(object).add(random.nextInt(siblings(object).size() + 1), copy);
        if (copy instanceof Element element) {
            rename(element);
        }
    }

    private void rename(Element element) {
        element.setId(Networks.freeId(
                pick(TEXTS),
                Networks.byId(Networks.only(Element.class, siblings(element))).keySet()::contains));
    }

    @SuppressWarnings("unchecked")
    private void change(EObject object, EStructuralFeature feature, List<EObject> all) {
        if (feature.equals(Literals.ELEMENT__ID)) {
            rename((Element) object);
            return;
        }
        Object value = value(feature, all);
        if (value == null || feature.equals(Literals.REPORT_FIELD__VARIABLE)) {
            return;
        }
        if (!feature.isMany()) {
            object.eSet(feature, value);
            return;
        }
        List<Object> values = (List<Object>) object.eGet(feature);
        if (values.size() > 1 && random.nextBoolean()) {
            values.remove(random.nextInt(values.size()));
        } else if (!(value instanceof EObject && values.contains(value))) {
            values.add(random.nextInt(values.size() + 1), value);
        }
    }

    private Object value(EStructuralFeature feature, List<EObject> all) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (feature instanceof EReference reference) {
            if (type == Source.class || type == Demand.class) {
                return eINSTANCE.create(reference.getEReferenceType());
            }
            return reference.isContainment()
                    ? null
                    : pick(all.stream()
                            .filter(other -> type.isInstance(other) && (type != Element.class || other instanceof Link))
                            .toList());
        }
        if (feature.getEType() instanceof EEnum choices) {
            return pick(choices.getELiterals()).getInstance();
        }
        return switch (type.getSimpleName()) {
            case "double" -> Double.valueOf(random.nextInt(3) == 0 ? 1 : random.nextInt(1, 100_000) / 1000.0);
            case "int" -> Integer.valueOf(random.nextInt(1, 50));
            case "long" -> Long.valueOf(random.nextInt(100_000));
            case "boolean" -> random.nextBoolean();
            case "String" -> pick(TEXTS);
            case "Point" -> new Point(random.nextDouble(), random.nextInt(1000));
            default -> null;
        };
    }

    private <T> T pick(List<T> items) {
        return items.isEmpty() ? null : items.get(random.nextInt(items.size()));
    }
}
