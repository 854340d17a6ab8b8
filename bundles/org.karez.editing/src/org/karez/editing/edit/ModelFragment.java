package org.karez.editing.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.io.inp.InpReader;
import org.karez.io.inp.InpWriter;
import org.karez.model.AttributeValues;
import org.karez.model.Curve;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.HeadLossFormula;
import org.karez.model.HydraulicOptions;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.NewElements;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.attribute.Attributes;
import org.karez.model.check.ModelFault;
import org.karez.model.customer.CustomerList;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.Units;

/**
 * A copied part of a model: some objects, all that they refer to, and the controls and rules that concern only them.
 */
public final class ModelFragment {
    private static final Set<EStructuralFeature> IDENTITY = Set.of(
            Literals.ELEMENT__ID,
            Literals.ELEMENT__DESCRIPTION,
            Literals.NODE__POSITION,
            Literals.LINK__FROM,
            Literals.LINK__TO,
            Literals.LINK__VERTICES,
            Literals.LINK__CUSTOMERS,
            Literals.PIPE__ISOLATION_VALVES);

    private final Network part;

    /** The kind of the one node or link that was copied; null if it was not just one. */
    private final EClass modelKind;

    private ModelFragment(Network part, EClass modelKind) {
        this.part = part;
        this.modelKind = modelKind;
    }

    /**
     * Reads a fragment from the text of an input file, which is in the units given unless it names its own. Throws a
     * {@code ProblemException}.
     */
    public static ModelFragment read(String text, Units units) {
        String assumed = "[OPTIONS]\nUNITS " + units.flow().getName() + "\n";
        boolean named = text.lines()
                .anyMatch(line -> line.strip().toUpperCase(Locale.ROOT).startsWith("UNITS"));
        InpReader.Result read = InpReader.read("", named ? text : assumed + "[TITLE]\n" + text);
        if (read.network().getNodes().isEmpty()
                && read.network().getPatterns().isEmpty()
                && read.network().getCurves().isEmpty()) {
            throw new ProblemException(EditFault.NOTHING_TO_PASTE.error());
        }
        read.readingProblems().stream().filter(Problem::isError).findFirst().ifPresent(problem -> {
            throw new ProblemException(problem.at(null));
        });
        if (!named) {
            read.network().getHydraulics().setPressureUnits(units.pressure());
            if (!text.toUpperCase(Locale.ROOT).contains("HEADLOSS")) {
                read.network().getHydraulics().setHeadLossFormula(units.formula());
            }
        }
        return new ModelFragment(read.network(), null);
    }

    public static ModelFragment of(Network network, Collection<? extends EObject> objects) {
        Set<EObject> wanted = new HashSet<>();
        objects.stream().filter(each -> each.eContainingFeature().isMany()).forEach(each -> include(each, wanted));
        Stream.concat(network.getControls().stream(), network.getRules().stream())
                .filter(logic -> !targets(logic).isEmpty() && wanted.containsAll(targets(logic)))
                .forEach(wanted::add);
        Network part = Networks.create();
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
        for (EReference family : Literals.NETWORK.getEAllContainments()) {
            if (family.isMany()) {
                List<EObject> chosen = Networks.objectsIn(network, family).stream()
                        .filter(wanted::contains)
                        .toList();
                Networks.listOf(part, family).addAllUnique(copier.copyAll(chosen));
            }
        }
        // A copy is the modeller's own, so an update of the GIS data must not change it.
        ElementKinds.elementsOf(part).forEach(element -> element.setProvenance(AttributeValues.NONE));
        part.getMap()
                .getLabels()
                .addAll(copier.copyAll(network.getMap().getLabels().stream()
                        .filter(wanted::contains)
                        .toList()));
        Set<String> used = ElementKinds.elementsOf(part).stream()
                .flatMap(element -> element.getAttributes().asMap().keySet().stream())
                .collect(Collectors.toSet());
        part.getAttributeDefinitions()
                .addAll(EcoreUtil.copyAll(network.getAttributeDefinitions().stream()
                        .filter(attribute -> used.contains(attribute.getName()))
                        .toList()));
        part.setHydraulics((HydraulicOptions) copier.copy(network.getHydraulics()));
        copier.copyReferences();
        // A customer exists once, so a copy of its pipe has none.
        part.getLinks().forEach(link -> link.setCustomers(CustomerList.NONE));
        EObject only = objects.size() == 1 ? objects.iterator().next() : null;
        return new ModelFragment(part, only instanceof Node || only instanceof Link ? only.eClass() : null);
    }

    /** A label does not bring its anchor along. */
    private static void include(EObject object, Set<EObject> wanted) {
        if (wanted.add(object) && !(object instanceof MapLabel)) {
            targets(object).forEach(target -> include(target, wanted));
        }
    }

    private static List<EObject> targets(EObject object) {
        List<EObject> targets = new ArrayList<>(object.eCrossReferences());
        object.eContents().forEach(content -> targets.addAll(targets(content)));
        return targets;
    }

    /** The fragment as the text of an input file. */
    public String text() {
        return InpWriter.text(part, warning -> {});
    }

    /** Whether it is one node or link, and an object is of its kind. */
    public boolean suits(EObject object) {
        return object.eClass().equals(modelKind);
    }

    /**
     * A copy in the units of a model, for one paste. It takes time, and may be made on any thread. Pipes of another
     * head loss formula are refused with a {@code ProblemException}.
     */
    public Paste prepare(Units units) {
        HeadLossFormula formula = part.getHydraulics().getHeadLossFormula();
        if (formula != units.formula() && part.getLinks().stream().anyMatch(Pipe.class::isInstance)) {
            throw new ProblemException(ModelFault.OTHER_FORMULA.error(Names.of(formula), Names.of(units.formula())));
        }
        Network copy = Networks.copy(part);
        UnitConversion.apply(copy, units.flow(), units.pressure());
        return new Paste(copy);
    }

    /** A copy that is ready to go into a model, once. */
    public final class Paste {
        private final Network copy;

        private Paste(Network copy) {
            this.copy = copy;
        }

        /** Where it was on the map. */
        public Optional<Box> box() {
            return Box.around(Stream.concat(
                            copy.getNodes().stream().map(Node::getPosition),
                            copy.getMap().getLabels().stream().map(MapLabel::getPosition))
                    .filter(Objects::nonNull)
                    .toList());
        }

        /** Adds it, with new IDs for those that are taken. Returns what is new on the map, or else all that is new. */
        public List<EObject> insert(Draft draft, UnaryOperator<Point> shift) {
            copy.getNodes().stream()
                    .filter(node -> node.getPosition() != null)
                    .forEach(node -> node.setPosition(shift.apply(node.getPosition())));
            copy.getLinks()
                    .forEach(link -> Networks.refill(
                            link.getVertices(),
                            link.getVertices().stream().map(shift).toList()));
            copy.getMap().getLabels().stream()
                    .filter(label -> label.getPosition() != null)
                    .forEach(label -> label.setPosition(shift.apply(label.getPosition())));
            if (!copy.getNodes().isEmpty()) {
                shareSeries(draft);
            }
            ValveEdits.avoidClashes(copy, draft.network());
            List<EObject> added = new ArrayList<>();
            draft.edit(DrawingEdits.TEXTS.get("paste"), () -> {
                Attributes.adopt(draft.network(), copy);
                for (EReference family : Literals.NETWORK.getEAllContainments()) {
                    if (Literals.ELEMENT.isSuperTypeOf(family.getEReferenceType())
                            || family.equals(Literals.NETWORK__CONTROLS)) {
                        added.addAll(transfer(draft, family));
                    }
                }
                added.addAll(ModelReplacement.transfer(
                        copy.getMap(), draft.network().getMap(), Literals.NETWORK_MAP__LABELS));
            });
            List<EObject> drawn =
                    added.stream().filter(each -> Category.of(each).isOnMap()).toList();
            return drawn.isEmpty() ? added : drawn;
        }

        /** Copies its properties to the objects that it {@link #suits}, except for IDs and positions. */
        public void applyProperties(Draft draft, Collection<? extends EObject> targets) {
            EObject model =
                    Networks.objectsIn(copy, Networks.familyOf(modelKind)).getFirst();
            if (model instanceof Link) {
                copy.getNodes().clear();
            }
            shareSeries(draft);
            Set<EObject> used = new HashSet<>(targets(model));
            copy.getPatterns().removeIf(pattern -> !used.contains(pattern));
            copy.getCurves().removeIf(curve -> !used.contains(curve));
            draft.edit(DrawingEdits.TEXTS.get("pasteProperties"), () -> {
                Attributes.adopt(draft.network(), copy);
                transfer(draft, Literals.NETWORK__PATTERNS);
                transfer(draft, Literals.NETWORK__CURVES);
                targets.stream()
                        .filter(ModelFragment.this::suits)
                        .forEach(target -> assign(draft, EcoreUtil.copy(model), target));
            });
        }

        private static void assign(Draft draft, EObject from, EObject to) {
            for (EStructuralFeature feature : to.eClass().getEAllStructuralFeatures()) {
                if (!IDENTITY.contains(feature) && !feature.equals(Literals.ELEMENT__PROVENANCE)) {
                    ModelReplacement.assign(from, to, feature);
                }
            }
            if (to instanceof Link link) {
                draft.measure(link);
            }
        }

        /** A pattern or a curve that the model has already, with the same ID and values, is not added again. */
        private void shareSeries(Draft draft) {
            Map<EObject, EObject> twins = new HashMap<>();
            Stream.concat(copy.getPatterns().stream(), copy.getCurves().stream())
                    .forEach(series -> {
                        Element own = draft.ids().find(series.eClass(), series.getId());
                        EAttribute values =
                                series instanceof Curve ? Literals.CURVE__POINTS : Literals.PATTERN__MULTIPLIERS;
                        if (own != null && own.eGet(values).equals(series.eGet(values))) {
                            twins.put(series, own);
                        }
                    });
            ElementUse.of(copy, twins.keySet()).forEach(use -> use.redirect(twins.get(use.used())));
            copy.getPatterns().removeIf(twins::containsKey);
            copy.getCurves().removeIf(twins::containsKey);
        }

        private List<EObject> transfer(Draft draft, EReference family) {
            NewElements maker = draft.newElements();
            List<Element> clashing = Networks.only(Element.class, Networks.objectsIn(copy, family)).stream()
                    .filter(element -> !maker.reserve(element.eClass(), element.getId()))
                    .toList();
            for (Element element : clashing) {
                element.setId(
                        element instanceof Node || element instanceof Link
                                ? maker.nextId(element.eClass())
                                : Networks.freeId(element.getId(), id -> !maker.reserve(element.eClass(), id)));
            }
            return ModelReplacement.transfer(copy, draft.network(), family);
        }
    }
}
