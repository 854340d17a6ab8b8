package org.karez.editing.field;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.karez.editing.Draft;
import org.karez.editing.history.Changes;
import org.karez.io.inp.ControlText;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.MapLabel;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.SimpleControl;
import org.karez.model.text.Names;

/** A kind of object that users browse and edit. */
@SuppressWarnings("ImmutableEnumChecker") // Neither the metamodel nor the fields change once they are made.
public enum Category {
    JUNCTION(Literals.JUNCTION, ElementSections.junction()),
    RESERVOIR(Literals.RESERVOIR, ElementSections.reservoir()),
    TANK(Literals.TANK, ElementSections.tank()),
    PIPE(Literals.PIPE, ElementSections.pipe()),
    PUMP(Literals.PUMP, ElementSections.pump()),
    VALVE(Literals.VALVE, ElementSections.valve()),
    LABEL(Literals.MAP_LABEL, ElementSections.label()),
    PATTERN(Literals.PATTERN, ElementSections.pattern()),
    CURVE(Literals.CURVE, ElementSections.curve()),
    CONTROL(Literals.SIMPLE_CONTROL, ElementSections.control()),
    RULE(Literals.RULE, ElementSections.rule()),
    HYDRAULICS(Literals.HYDRAULIC_OPTIONS, OptionSections.hydraulics()),
    QUALITY(Literals.QUALITY_OPTIONS, OptionSections.quality()),
    TIMES(Literals.TIME_OPTIONS, OptionSections.times()),
    ENERGY(Literals.ENERGY_OPTIONS, OptionSections.energy()),
    REPORT(Literals.REPORT_OPTIONS, OptionSections.report());

    private static final List<Category> ALL = List.of(values());

    private static final ClassValue<Optional<Category>> BY_CLASS = new ClassValue<>() {
        @Override
        protected Optional<Category> computeValue(Class<?> type) {
            return ALL.stream()
                    .filter(category -> category.kind.getInstanceClass().isAssignableFrom(type))
                    .findFirst();
        }
    };

    private final EClass kind;
    private final List<FieldSection> sections;
    private final List<Field> fields;

    Category(EClass kind, List<FieldSection> sections) {
        this.kind = kind;
        this.sections = ComponentFields.addTo(sections, kind);
        fields = this.sections.stream()
                .flatMap(section -> section.fields().stream())
                .toList();
    }

    /** An object's category; null for one that is only a part of another, such as a demand. */
    public static Category of(EObject object) {
        return BY_CLASS.get(object.getClass()).orElse(null);
    }

    /** The object itself or the one that it is a part of, if either has a category. */
    public static Optional<EObject> ownerOf(EObject part) {
        return Stream.iterate(part, Objects::nonNull, EObject::eContainer)
                .filter(each -> of(each) != null)
                .findFirst();
    }

    /** The categories that a model has many objects of. */
    public static List<Category> elements() {
        return ALL.subList(0, HYDRAULICS.ordinal());
    }

    public static List<Category> options() {
        return ALL.subList(HYDRAULICS.ordinal(), ALL.size());
    }

    /** The options of a model, in the order of their categories. */
    public static List<EObject> allOptions(Network network) {
        return options().stream().map(each -> each.objects(network).getFirst()).toList();
    }

    /** The fields of one of a junction's demands. */
    public static List<Field> demandFields() {
        return Stream.of(Literals.DEMAND__BASE_FLOW, Literals.DEMAND__PATTERN, Literals.DEMAND__CATEGORY)
                .map(FieldSection::field)
                .toList();
    }

    /** Objects by category, each in the order given. */
    public static Map<Category, List<EObject>> group(Collection<? extends EObject> objects) {
        Map<Category, List<EObject>> groups = new EnumMap<>(Category.class);
        Class<?> type = null;
        List<EObject> group = null;
        // Objects of one class mostly follow one another, and a selection may have a few hundred thousand.
        for (EObject object : objects) {
            if (object.getClass() != type) {
                type = object.getClass();
                group = groups.computeIfAbsent(of(object), category -> new ArrayList<>());
            }
            group.add(object);
        }
        return groups;
    }

    /** Such as "2 junctions, 1 pipe". */
    public static String count(Collection<? extends EObject> objects) {
        return group(objects).entrySet().stream()
                .map(entry -> entry.getKey().count(entry.getValue().size()))
                .collect(Collectors.joining(", "));
    }

    /** What stands for an object in a list. */
    public static String nameOf(EObject object) {
        return switch (object) {
            case Element element -> Objects.toString(element.getId(), "");
            case MapLabel label -> Objects.toString(label.getText(), "");
            case SimpleControl control -> ControlText.statement(control);
            default -> of(object).title();
        };
    }

    /** Its kind and its name. */
    public static String titleOf(EObject object) {
        return of(object).isOptions()
                ? nameOf(object)
                : Field.TEXTS.get("named", Names.of(object.eClass()), Names.shortened(nameOf(object)));
    }

    public EClass kind() {
        return kind;
    }

    public boolean holds(EObject object) {
        return of(object) == this;
    }

    public boolean isOptions() {
        return compareTo(HYDRAULICS) >= 0;
    }

    public boolean isOnMap() {
        return compareTo(LABEL) <= 0;
    }

    public String title() {
        return Field.TEXTS.get("category." + name());
    }

    public String count(int count) {
        return isOptions() ? title() : Field.TEXTS.get("category." + name() + (count == 1 ? ".one" : ".many"), count);
    }

    public List<FieldSection> sections() {
        return sections;
    }

    public List<Field> fields() {
        return fields;
    }

    /** Its sections, plus the model's user attributes after the first section, and study outputs after the results. */
    public List<FieldSection> sectionsIn(Draft draft) {
        List<FieldSection> all = new ArrayList<>(sections);
        List<Field> outputs = draft.studyOutputs().stream()
                .filter(output -> output.kinds().contains(kind))
                .<Field>map(ResultField::of)
                .toList();
        List<Field> attributes = draft.network().getAttributeDefinitions().stream()
                .filter(attribute -> ElementKinds.named(attribute.getKinds()).contains(kind))
                .<Field>map(AttributeField::new)
                .toList();
        if (!outputs.isEmpty()) {
            all.add(
                    all.stream().map(FieldSection::title).toList().indexOf(Field.TEXTS.get("section.results")) + 1,
                    FieldSection.of("studies", outputs.toArray()));
        }
        Object[] zones = draft.catalogue().zones().stream()
                .filter(zone -> zone.kinds().contains(kind))
                .map(ZoneField::new)
                .toArray();
        if (zones.length > 0) {
            all.add(1, FieldSection.of("zones", zones));
        }
        if (!attributes.isEmpty()) {
            all.add(1, FieldSection.of("attributes", attributes.toArray()));
        }
        return all;
    }

    /** The fields of {@link #sectionsIn}, without the ones that no object of the model has. The draft may be null. */
    public List<Field> fieldsIn(Draft draft) {
        if (draft == null) {
            return fields.stream().filter(field -> !field.isOccasional()).toList();
        }
        List<EObject> fitted = isOnMap() ? draft.withComponents(this) : List.of();
        return sectionsIn(draft).stream()
                .flatMap(section -> section.fields().stream())
                .filter(field -> field.isPresentIn(draft)
                        && (!field.isOccasional()
                                || (field instanceof ResultField ? draft.objects(this) : fitted)
                                        .stream().anyMatch(field::appliesTo)))
                .toList();
    }

    public Optional<Field> field(Draft draft, String key) {
        return sectionsIn(draft).stream()
                .flatMap(section -> section.fields().stream())
                .filter(field -> field.key().equals(key))
                .findFirst();
    }

    public Optional<Field> field(String key) {
        return fields.stream().filter(field -> field.key().equals(key)).findFirst();
    }

    /** The number of its objects in a model. */
    public int size(Draft draft) {
        return Literals.ELEMENT.isSuperTypeOf(kind)
                ? draft.ids().count(kind)
                : objects(draft.network()).size();
    }

    /** Whether objects of this category may have been added or removed. */
    public boolean isChangedBy(Changes changes) {
        return changes.touch(family());
    }

    /** The property that holds its objects. */
    public EReference family() {
        return this == LABEL ? Literals.NETWORK_MAP__LABELS : Networks.familyOf(kind);
    }

    /** Its objects, in the model's order. */
    public List<EObject> objects(Network network) {
        Object value = this == LABEL ? network.getMap().getLabels() : network.eGet(Networks.familyOf(kind));
        if (!(value instanceof List<?> family)) {
            return List.of((EObject) value);
        }
        List<EObject> objects = new ArrayList<>(family.size());
        for (Object each : family.toArray()) {
            if (holds((EObject) each)) {
                objects.add((EObject) each);
            }
        }
        return objects;
    }
}
