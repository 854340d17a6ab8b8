package org.karez.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.karez.model.Junction;
import org.karez.model.KarezPackage;
import org.karez.model.LevelControl;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.Valve;
import org.karez.model.ValveType;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;

/** What an editor can do to a model. What a file can do is tested with the reader. */
class ValidationTest {
    private final Network network = Networks.create();
    private Junction a;
    private Junction b;
    private Junction c;
    private Pipe pipe;

    @BeforeEach
    void buildAChain() {
        Node reservoir = node("R", eINSTANCE.createReservoir());
        a = node("A", eINSTANCE.createJunction());
        b = node("B", eINSTANCE.createJunction());
        c = node("C", eINSTANCE.createJunction());
        pipe = link("P1", eINSTANCE.createPipe(), reservoir, a);
        link("P2", eINSTANCE.createPipe(), a, b);
        link("P3", eINSTANCE.createPipe(), b, c);
    }

    @Test
    void aSoundModelHasNoProblems() {
        assertThat(codes()).isEmpty();
    }

    @Test
    void anEmptyModelHasTooFewNodes() {
        assertThat(Validation.check(Networks.create()))
                .extracting(Problem::code)
                .containsExactly(223);
    }

    @Test
    void aValueOutOfRangeNamesItsElementAndProperty() {
        pipe.setDiameter(-3);
        Problem problem = Validation.check(network).get(0);
        assertThat(problem.subject()).isSameAs(pipe);
        assertThat(problem.property()).isSameAs(KarezPackage.Literals.PIPE__DIAMETER);
        assertThat(problem.cause()).isEqualTo("Pipe \"P1\": its diameter cannot be \"-3\".");
    }

    @Test
    void idsMustBeThereAndDiffer() {
        b.setId("A");
        c.setId(null);
        assertThat(codes()).containsExactly(215, 252);
    }

    @Test
    void halfMadeObjectsAreProblemsAndNotFailures() {
        pipe.setTo(null);
        LevelControl control = eINSTANCE.createLevelControl();
        control.setAction(eINSTANCE.createLinkAction());
        network.getControls().add(control);
        network.getRules().add(eINSTANCE.createRule());
        network.getRules().getFirst().getThenActions().add(eINSTANCE.createLinkAction());
        assertThat(codes()).contains(203, 204, 221);
    }

    /** The pairs are those that EPANET 2.3.5 refuses with error 220. */
    @Test
    void valvesInSeriesConflictOnlyWhereBothGovernTheNodeBetween() {
        Valve first = link("V1", eINSTANCE.createValve(), a, b);
        Valve second = link("V2", eINSTANCE.createValve(), b, c);
        List<String> refused = List.of("PRV PRV", "PRV PSV", "PRV FCV", "PSV PSV", "FCV PSV");
        for (ValveType upstream : List.of(ValveType.PRV, ValveType.PSV, ValveType.FCV, ValveType.TCV)) {
            for (ValveType downstream : List.of(ValveType.PRV, ValveType.PSV, ValveType.FCV, ValveType.TCV)) {
                first.setType(upstream);
                second.setType(downstream);
                String pair = upstream + " " + downstream;
                assertThat(codes()).as(pair).isEqualTo(refused.contains(pair) ? List.of(220) : List.of());
            }
        }
    }

    /** EPANET's manual gives error 219 for a PRV, a PSV or an FCV that is joined to a tank or a reservoir. */
    @Test
    void onlyAValveThatHoldsAPressureOrAFlowMustLieBetweenJunctions() {
        Valve valve = link("V", eINSTANCE.createValve(), pipe.getFrom(), a);

        assertThat(ValveType.VALUES)
                .filteredOn(type -> {
                    valve.setType(type);
                    return codes().contains(219);
                })
                .containsExactly(ValveType.PRV, ValveType.PSV, ValveType.FCV);
    }

    @Test
    void everyFaultKindAndPropertyHasItsTexts() {
        for (ModelFault fault : ModelFault.values()) {
            Problem problem = fault.error(1, 2, 3, 4, 5);
            assertThat(problem.cause() + problem.remedy()).endsWith(".").doesNotContain("{");
        }
        KarezPackage.eINSTANCE.getEClassifiers().stream()
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .forEach(kind -> {
                    assertThat(Names.of(kind)).isNotBlank();
                    assertThat(kind.getEStructuralFeatures())
                            .allMatch(feature -> !Names.of(feature).isBlank());
                });
    }

    private List<Integer> codes() {
        return Validation.check(network).stream().map(Problem::code).toList();
    }

    private <T extends Node> T node(String id, T node) {
        node.setId(id);
        network.getNodes().add(node);
        return node;
    }

    private <T extends Link> T link(String id, T link, Node from, Node to) {
        link.setId(id);
        link.setFrom(from);
        link.setTo(to);
        network.getLinks().add(link);
        return link;
    }
}
