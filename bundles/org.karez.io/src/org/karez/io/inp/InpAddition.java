package org.karez.io.inp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.io.format.Input;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.attribute.Attributes;
import org.karez.model.check.ModelFault;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Differences;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitConversion;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;

/**
 * Adds an input file to a model, in the model's units. A file with no nodes or links is a scenario, whose values and
 * options replace the model's. Any other is a network, whose elements join the model, which keeps its options.
 */
final class InpAddition {
    private static final Map<Integer, EReference> FAMILY_OF_ERROR = Map.of(
            InpFault.UNDEFINED_NODE.code(), Literals.NETWORK__NODES,
            ModelFault.NO_TRACE_NODE.code(), Literals.NETWORK__NODES,
            InpFault.UNDEFINED_LINK.code(), Literals.NETWORK__LINKS,
            InpFault.UNDEFINED_PUMP.code(), Literals.NETWORK__LINKS,
            InpFault.UNDEFINED_PATTERN.code(), Literals.NETWORK__PATTERNS,
            InpFault.UNDEFINED_CURVE.code(), Literals.NETWORK__CURVES);

    private final Input input;
    private final String text;
    private final Network model;
    private final Units own;

    /** The file read by itself, which shows what it names and what it lacks. */
    private final ReadContext alone;

    private final Set<EStructuralFeature> named;
    private final Units theirs;

    InpAddition(Input input, String text) {
        this.input = input;
        this.text = text;
        model = input.network();
        own = Units.of(model);
        alone = parse(Networks.create(), text);
        named = new HashSet<>(Arrays.asList(alone.source.facet));
        Units read = Units.of(alone.network);
        boolean ownPressure = !namesUnits() && !named.contains(Literals.HYDRAULIC_OPTIONS__PRESSURE_UNITS);
        boolean ownFormula = !namesUnits() && !named.contains(Literals.HYDRAULIC_OPTIONS__HEAD_LOSS_FORMULA);
        theirs = new Units(
                namesUnits() ? read.flow() : own.flow(),
                ownPressure ? own.pressure() : read.pressure(),
                own.specificGravity(),
                ownFormula ? own.formula() : read.formula());
    }

    private boolean namesUnits() {
        return named.contains(Literals.HYDRAULIC_OPTIONS__FLOW_UNITS);
    }

    private ReadContext parse(Network network, String content) {
        return InpReader.parse(network, input.file().toString(), content, Dialect.ADDITION);
    }

    void apply() {
        if (InpContent.definesElements(alone.source.text)) {
            addNetwork();
        } else {
            List<String> before = logicOf(model);
            applyValues(text).forEach(input::report);
            Set<String> after = new HashSet<>(logicOf(model));
            List<String> gone =
                    before.stream().filter(each -> !after.contains(each)).toList();
            if (!gone.isEmpty()) {
                input.report(AdditionFault.CONTROLS_REPLACED.warning(Names.listed(gone)));
            }
        }
        if (!hasOwnUnits()) {
            input.report(AdditionFault.CONVERTED.warning(describe(theirs), describe(own)));
        }
    }

    private static List<String> logicOf(Network network) {
        return Stream.concat(
                        network.getControls().stream().map(ControlText::statement),
                        network.getRules().stream().map(Names::of))
                .toList();
    }

    private boolean hasOwnUnits() {
        return theirs.flow() == own.flow() && theirs.pressure() == own.pressure();
    }

    private static String describe(Units units) {
        return Stream.of(Quantity.FLOW, Quantity.LENGTH, Quantity.DIAMETER, Quantity.PRESSURE)
                .map(quantity -> UnitLabels.of(quantity, units))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** Applies a scenario file. The model is not converted to its units and back, which would alter all last digits. */
    private List<Problem> applyValues(String content) {
        if (hasOwnUnits()) {
            return parse(model, content).problems;
        }
        Network before = Scenarios.resolve(model, Scenarios.active(model));
        UnitConversion.apply(before, theirs.flow(), theirs.pressure());
        Network after = Networks.copy(before);
        List<Problem> problems = parse(after, content).problems;
        Stream.of(before, after).forEach(each -> UnitConversion.apply(each, own.flow(), own.pressure()));
        after.getAttributeDefinitions().stream()
                .filter(attribute ->
                        Attributes.named(model, attribute.getName()).isEmpty())
                .toList()
                .forEach(model.getAttributeDefinitions()::add);
        Differences.apply(Differences.between(before, after), model);
        return problems.stream().map(problem -> problem.about(null)).toList();
    }

    private void addNetwork() {
        Set<Element> borrowed = new LinkedHashSet<>();
        Map<Element, Element> standIns = new HashMap<>();
        ReadContext context = alone;
        borrow(context, borrowed);
        // A line that names a missing element is not read to its end, so it may name more once that is there.
        do {
            context = parse(startWith(borrowed, standIns), text);
        } while (borrow(context, borrowed));
        Network part = context.network;
        context.problems.forEach(input::report);
        if (context.problems.stream().anyMatch(Problem::isError)) {
            return;
        }
        if (theirs.formula() != own.formula() && part.getLinks().stream().anyMatch(Pipe.class::isInstance)) {
            throw input.failure(ModelFault.OTHER_FORMULA.error(Names.of(theirs.formula()), Names.of(own.formula())));
        }
        if (!namesUnits()) {
            input.report(AdditionFault.UNITS_ASSUMED.warning(describe(theirs)));
        }
        UnitConversion.apply(part, own.flow(), own.pressure());
        new AddedOptions(model, part, named, standIns.keySet()).reconcile(input::report);
        new NetworkMerge(input, part, standIns).apply();
        applyValues(linesAbout(standIns.keySet(), context.source));
    }

    /** Adds the model's elements that the file names without defining them. Returns whether any is new. */
    private boolean borrow(ReadContext context, Set<Element> borrowed) {
        Map<EReference, Map<String, Element>> byId = new HashMap<>();
        boolean more = false;
        for (Problem problem : context.problems) {
            EReference family = FAMILY_OF_ERROR.get(problem.code());
            Element element = family == null
                    ? null
                    : byId.computeIfAbsent(
                                    family,
                                    absent ->
                                            Networks.byId(Networks.only(Element.class, Networks.listOf(model, family))))
                            .get(problem.location().token());
            more |= element != null && borrowed.add(element);
        }
        return more;
    }

    /**
     * A network in the file's units with copies of some elements. {@code standIns} receives each copy and its original.
     */
    private Network startWith(Set<Element> borrowed, Map<Element, Element> standIns) {
        Network part = Networks.create();
        part.getHydraulics().setFlowUnits(theirs.flow());
        part.getHydraulics().setPressureUnits(theirs.pressure());
        part.getHydraulics().setHeadLossFormula(theirs.formula());
        standIns.clear();
        for (Element original : borrowed) {
            Element copy = (Element) new EcoreUtil.Copier(false, false).copy(original);
            Networks.listOf(part, original.eContainingFeature()).addUnique(copy);
            standIns.put(copy, original);
        }
        return part;
    }

    /** The file with only its headings and the lines that give values to some elements. */
    private static String linesAbout(Set<Element> elements, InpSource source) {
        BitSet headings = new BitSet();
        source.text.blocks.stream()
                .filter(block -> block.first() > 0)
                .forEach(block -> headings.set(block.first() - 1));
        return IntStream.range(0, source.owner.length)
                .filter(line ->
                        headings.get(line) || (source.owner[line] != null && elements.contains(source.owner[line])))
                .mapToObj(source.text::line)
                .collect(Collectors.joining("\n"));
    }
}
