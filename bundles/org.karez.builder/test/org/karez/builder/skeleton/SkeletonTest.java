package org.karez.builder.skeleton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.karez.io.Project;
import org.karez.model.Component;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Observations;
import org.karez.model.Pipe;
import org.karez.model.SavedView;
import org.karez.model.ZoneKind;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.geometry.Point;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.Scenarios;
import org.karez.model.topology.IsolationValves;
import org.karez.model.topology.Zones;

class SkeletonTest {
    /** A main to A, and from there a branch through B and C to D. */
    private static final String BRANCH = "[RESERVOIRS]/R 100/[JUNCTIONS]/A 10 1/B 20 2/C 60 3/D 30 4/"
            + "[PIPES]/main R A 1000 300 100/1 A B 100 100 100/2 C B 300 100 100/3 C D 100 100 100/"
            + "[COORDINATES]/R 0 0/A 1 0/B 2 0/C 5 0/D 6 0/[VERTICES]/2 4 1/2 3 1/";

    private static Network branch(String more) {
        return Models.read("H-W", BRANCH + more);
    }

    /** Hazen-Williams in metres, for C = 100 and a flow in litres per second. */
    private static double loss(double length, double diameter, double flow) {
        return 10.667 * length * Math.pow(flow / 1000 / 100, 1.852) / Math.pow(diameter, 4.871);
    }

    @Test
    void aBranchLeavesItsDemandAndTheReportGivesItsLowestPressure() {
        Network original = branch("");
        Network untouched = Networks.copy(original);
        Skeleton skeleton = Models.reduce(original, 100);
        assertThat(EcoreUtil.equals(original, untouched)).isTrue();
        assertThat(Models.ids(skeleton.network().getLinks())).containsExactly("main");
        assertThat(Demands.total(Models.junction(skeleton.network(), "A"))).isEqualTo(10);
        assertThat(Models.largestChange(skeleton)).isCloseTo(0, within(1e-4));
        Extreme lowest = skeleton.comparison().minimumPressures(true).getFirst();
        assertThat(lowest.node()).isEqualTo("C");
        assertThat(lowest.value())
                .isCloseTo(40 - loss(1000, 0.3, 10) - loss(100, 0.1, 9) - loss(300, 0.1, 7), within(0.002));
        assertThat(Models.text(skeleton))
                .contains("(C at 0:00), which is the minimum pressure of the whole model", "Water age");
        assertThat(skeleton.removals)
                .allMatch(removal -> removal.successor().getId().equals("A"));
    }

    @Test
    void theLargestChangeIsThatOfHazenWilliamsAtThePeakHour() {
        Skeleton skeleton = Models.reduce(branch("[PATTERNS]/1 1 0.5 2 1/[TIMES]/DURATION 3"), 100, Operation.SERIES);
        // B lies at a fifth of the chain and C at four fifths, so D gets 2 * 0.2 + 3 * 0.8 more.
        assertThat(Demands.total(Models.junction(skeleton.network(), "D"))).isCloseTo(6.8, within(1e-9));
        Extreme change = skeleton.comparison().pressureChanges().getFirst();
        assertThat(change.node()).isEqualTo("D");
        assertThat(change.time()).isEqualTo(7200);
        assertThat(change.value())
                .isCloseTo(
                        loss(100, 0.1, 18) + loss(300, 0.1, 14) + loss(100, 0.1, 8) - loss(500, 0.1, 13.6),
                        within(0.001));
    }

    /** An emitter of 1 L/s at 1 m moves from a pressure of 25 m to one of 36 m, so for an hour it draws 1 L/s more. */
    @Test
    void theChangeInATanksLevelFollowsFromItsVolumeBalance() {
        Network network = Models.read(
                "H-W",
                "[TANKS]/T 31 5 0 9 10 0/[JUNCTIONS]/A 0/B 11/"
                        + "[PIPES]/main T A 1 900 140/1 A B 1 500 140/[EMITTERS]/B 1/[TIMES]/DURATION 1");
        Extreme change = Models.reduce(network, 500).comparison().levelChanges().getFirst();
        assertThat(change.value()).isCloseTo(-3.6 / (Math.PI * 25), within(1e-4));
        assertThat(change.time()).isEqualTo(3600);
    }

    @Test
    void aMergedPipeKeepsItsRouteValvesAndCustomers() {
        Network network = branch("");
        IsolationValves.assign(
                Models.pipe(network, "1"), List.of(IsolationValves.create("V", 0.25, IsolationValves.State.STUCK)));
        Models.addCustomer(Models.pipe(network, "3"), "K", 0.25, 1);
        new CustomerDemands(network).refresh();
        assertThat(Models.ids(Models.reduce(network, 100).network().getLinks())).containsExactly("main", "1");

        Network merged = new Skeleton(
                        network,
                        new SkeletonOptions(100, Set.of(Operation.SERIES), List.of(), List.of(), true),
                        share -> {})
                .network();
        Pipe pipe = Models.pipe(merged, "2");
        assertThat(Links.path(pipe))
                .containsExactly(
                        new Point(6, 0),
                        new Point(5, 0),
                        new Point(4, 1),
                        new Point(3, 1),
                        new Point(2, 0),
                        new Point(1, 0));
        assertThat(IsolationValves.on(pipe).getFirst().getPosition()).isCloseTo(0.95, within(1e-12));
        assertThat(pipe.getCustomers().connections().getFirst().share()).isCloseTo(0.15, within(1e-12));
        assertThat(Models.text(new Skeleton(
                        network,
                        new SkeletonOptions(100, Set.of(Operation.BRANCHES), List.of(), List.of(), true),
                        share -> {})))
                .contains("Isolation valves removed: 1");
    }

    private static void assertProtects(Network network, String id, Reason reason) {
        Skeleton skeleton = Models.reduce(network, 100);
        assertThat(skeleton.protectedElements.entrySet())
                .as(reason.label())
                .anyMatch(entry ->
                        entry.getKey().getId().equals(id) && entry.getValue().contains(reason));
        assertThat(EcoreUtil.ExternalCrossReferencer.find(skeleton.network())).isEmpty();
    }

    @Test
    void whatTheModelRefersToStays() {
        assertProtects(branch("[CONTROLS]/LINK 3 OPEN AT TIME 1"), "3", Reason.CONTROL);
        assertProtects(branch("[RULES]/RULE 1/IF NODE C PRESSURE < 1/THEN LINK main STATUS = OPEN"), "C", Reason.RULE);
        assertProtects(branch("[SOURCES]/C CONCEN 1"), "C", Reason.SOURCE);
        assertProtects(branch("[DEMANDS]/C -1"), "C", Reason.SOURCE);
        assertProtects(branch("[LABELS]/1 1 \"School\" C"), "C", Reason.LABEL);
        assertProtects(branch("[OPTIONS]/QUALITY TRACE C"), "C", Reason.OPTION);
        assertProtects(branch("[PIPES]/4 A D 100 100 100 0 CLOSED"), "4", Reason.CLOSED);
        assertProtects(branch("[PIPES]/4 A D 100 100 100 0 CV"), "4", Reason.CHECK_VALVE);

        Network network = branch("");
        Models.junction(network, "D").setHydrant(true);
        assertProtects(network, "D", Reason.HYDRANT);
        Observations measurements = KarezFactory.eINSTANCE.createObservations();
        measurements.getSeries().add(KarezFactory.eINSTANCE.createObservedSeries());
        measurements.getSeries().getFirst().setElement(Models.junction(network, "B"));
        network.getObservations().add(measurements);
        assertProtects(network, "B", Reason.MEASUREMENT);
    }

    @Test
    void componentsAndSavedViewsProtectWhatTheyName() {
        Network network = branch("");
        Component component = KarezFactory.eINSTANCE.createComponent();
        component.getValues().add(KarezFactory.eINSTANCE.createComponentValue());
        component.getValues().getFirst().setElement(Models.pipe(network, "3"));
        Models.junction(network, "B").getComponents().add(component);
        SavedView view = KarezFactory.eINSTANCE.createSavedView();
        view.getArguments().add(KarezFactory.eINSTANCE.createSavedArgument());
        view.getArguments().getFirst().getReferences().add("nodes:C");
        network.getSavedViews().add(view);
        Protection protection = new Protection(network, Models.options(100), Set.of());
        assertThat(protection.reasonsFor(Models.junction(network, "B"))).containsExactly(Reason.COMPONENT);
        assertThat(protection.reasonsFor(Models.pipe(network, "3"))).containsExactly(Reason.COMPONENT);
        assertThat(protection.reasonsFor(Models.junction(network, "C"))).containsExactly(Reason.SAVED_VIEW);
    }

    @Test
    void demandStaysInItsZone() {
        Network network = branch("");
        Zones.include(
                Zones.add(network, ZoneKind.DISTRICT, "East"),
                List.of(Models.junction(network, "C"), Models.junction(network, "D")));
        assertProtects(network, "2", Reason.ZONE_BOUNDARY);
        Network reduced = Models.reduce(network, 100).network();
        assertThat(reduced.getSelectionSets().getFirst().getMembers()).containsExactly("nodes:C");
        assertThat(Demands.total(Models.junction(reduced, "C"))).isEqualTo(7);
    }

    private static double totalDemand(Network network) {
        return Networks.only(Junction.class, network.getNodes()).stream()
                .mapToDouble(Demands::total)
                .sum();
    }

    @Test
    void everyScenarioKeepsItsTotalDemandWhicheverIsActive() {
        for (String active : Arrays.asList(null, "Growth")) {
            Network network = branch("");
            Scenarios.add(network, "Growth", null);
            Scenarios.enter(network, "Growth");
            Demands.setTotal(Models.junction(network, "B"), 7);
            Scenarios.enter(network, active);
            Network reduced = Models.reduce(network, 100).network();
            assertThat(Scenarios.active(reduced)).isEqualTo(active);
            assertThat(Models.ids(reduced.getNodes())).containsExactlyInAnyOrder("R", "A", "B", "C");
            assertThat(totalDemand(Scenarios.resolve(reduced, null))).isEqualTo(10);
            assertThat(totalDemand(Scenarios.resolve(reduced, "Growth"))).isEqualTo(15);
        }
    }

    private static Skeleton keeping(String query) {
        return new Skeleton(
                branch(""),
                new SkeletonOptions(100, EnumSet.allOf(Operation.class), List.of(query), List.of(), false),
                share -> {});
    }

    @Test
    void aQueryOfPropertiesOrOfResultsProtects() {
        assertThat(Models.ids(keeping("elevation = 60").network().getNodes())).containsExactlyInAnyOrder("R", "A", "C");
        assertThat(Models.ids(keeping("min(pressure) < 40").network().getNodes()))
                .containsExactlyInAnyOrder("R", "A", "C");
        assertThatThrownBy(() -> keeping("elevation = 61")).hasMessageContaining("would protect nothing");
    }

    @Test
    void absurdInputsAreRefusedOrReported() {
        for (double diameter : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatThrownBy(() -> Models.options(diameter)).isInstanceOf(ProblemException.class);
        }
        assertThatThrownBy(() -> Models.reduce(Networks.create(), 100)).hasMessageContaining("Only a model that runs");
        assertThat(Models.text(Models.reduce(branch(""), 0.1))).contains("Nothing can be removed");
        assertThat(Models.ids(Models.reduce(branch(""), 1e300).network().getLinks()))
                .containsExactly("main");
        assertThat(Models.text(Models.reduce(branch("[DEMANDS]/D 1e6"), 100)))
                .contains("Warnings in the original's run");
        Skeleton halted = Models.reduce(
                Project.open(Path.of("../org.karez.io/test/networks/no-solution.inp"))
                        .network(),
                100);
        assertThat(halted.comparison().isComplete()).isFalse();
        assertThat(Models.text(halted)).contains("No pressures could be compared", "run stops at 0:00");
    }

    @Test
    void progressCanCancel() {
        assertThatThrownBy(() -> new Skeleton(branch(""), Models.options(100), share -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);
    }
}
