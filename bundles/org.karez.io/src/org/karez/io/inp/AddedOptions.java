package org.karez.io.inp;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Demand;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pattern;
import org.karez.model.TimeSteps;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/**
 * A model keeps its options when a network joins it. Where possible, this applies the added network's options to its
 * own elements. It warns of the other options that differ.
 *
 * @param named the options that the network's file gives
 * @param standIns the elements of the network that are only copies of the model's
 */
record AddedOptions(Network model, Network part, Set<EStructuralFeature> named, Set<Element> standIns) {
    private static final Set<EStructuralFeature> DEALT_WITH = Set.of(
            Literals.HYDRAULIC_OPTIONS__FLOW_UNITS,
            Literals.HYDRAULIC_OPTIONS__PRESSURE_UNITS,
            Literals.TIME_OPTIONS__PATTERN_STEP);

    void reconcile(Consumer<Problem> warnings) {
        // A file that names no units is a fragment, written for this model and its options.
        boolean whole = named.contains(Literals.HYDRAULIC_OPTIONS__FLOW_UNITS);
        if (whole || named.contains(Literals.TIME_OPTIONS__PATTERN_STEP)) {
            retimePatterns(warnings);
        }
        spellOutDefaultPattern(whole);
        List<String> differing = Stream.of(
                        Literals.NETWORK__TIMES,
                        Literals.NETWORK__HYDRAULICS,
                        Literals.NETWORK__QUALITY,
                        Literals.NETWORK__ENERGY)
                .flatMap(group -> group.getEReferenceType().getEAllAttributes().stream()
                        .filter(option -> (whole || named.contains(option)) && !DEALT_WITH.contains(option))
                        .filter(option -> !Objects.equals(
                                ((EObject) model.eGet(group)).eGet(option), ((EObject) part.eGet(group)).eGet(option))))
                .map(Names::of)
                .distinct()
                .toList();
        if (!differing.isEmpty()) {
            warnings.accept(AdditionFault.OPTIONS_KEPT.warning(String.join(", ", differing)));
        }
    }

    private void retimePatterns(Consumer<Problem> warnings) {
        long theirs = TimeSteps.of(part.getTimes()).pattern();
        long own = TimeSteps.of(model.getTimes()).pattern();
        List<Pattern> patterns = part.getPatterns().stream()
                .filter(pattern ->
                        !standIns.contains(pattern) && pattern.getMultipliers().size() > 1)
                .toList();
        if (theirs == own || patterns.isEmpty()) {
            return;
        }
        boolean divides = theirs % own == 0;
        for (Pattern pattern : divides ? patterns : List.<Pattern>of()) {
            Networks.refill(
                    pattern.getMultipliers(),
                    pattern.getMultipliers().stream()
                            .flatMap(multiplier -> Collections.nCopies((int) (theirs / own), multiplier).stream())
                            .toList());
        }
        warnings.accept((divides ? AdditionFault.PATTERNS_RETIMED : AdditionFault.PATTERNS_OUT_OF_STEP)
                .warning(Names.list(patterns), Numbers.shortClock(theirs), Numbers.shortClock(own)));
    }

    private void spellOutDefaultPattern(boolean whole) {
        List<Demand> demands = Networks.only(Junction.class, part.getNodes()).stream()
                .filter(junction -> !standIns.contains(junction))
                .flatMap(junction -> junction.getDemands().stream())
                .filter(demand -> demand.getPattern() == null && demand.getBaseFlow() != 0)
                .toList();
        Pattern pattern = part.getHydraulics().getDefaultPattern();
        if (pattern == null
                && whole
                && !demands.isEmpty()
                && model.getHydraulics().getDefaultPattern() != null) {
            pattern = eINSTANCE.createPattern();
            pattern.setId(Networks.freeId("Constant", Networks.byId(part.getPatterns())::containsKey));
            pattern.getMultipliers().add(1.0);
            part.getPatterns().add(pattern);
        }
        for (Demand demand : demands) {
            demand.setPattern(pattern);
        }
    }
}
