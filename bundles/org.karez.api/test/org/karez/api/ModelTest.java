package org.karez.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Junction;
import org.karez.model.Pattern;
import org.karez.model.Pipe;
import org.karez.model.Reservoir;
import org.karez.model.problem.Problem;

class ModelTest {
    private static final Path TUTORIAL = Path.of("../../examples/tutorial.inp");
    private static final Path MIXED = Path.of("../org.karez.toolkit/test/calls/mixed.inp");

    @TempDir
    Path folder;

    /** Hazen-Williams as in the manual's table 3.1, at one foot per second. */
    @Test
    void aModelBuiltFromNothingGivesTheClosedForm() {
        Model model = Model.create();
        Reservoir lake = eINSTANCE.createReservoir();
        lake.setId("Lake");
        lake.setHead(100);
        Junction tap = eINSTANCE.createJunction();
        tap.setId("Tap");
        tap.getDemands().add(eINSTANCE.createDemand());
        tap.getDemands().getFirst().setBaseFlow(448.831 * Math.PI / 4);
        Pipe main = eINSTANCE.createPipe();
        main.setId("Main");
        main.setFrom(lake);
        main.setTo(tap);
        model.network().getNodes().addAll(List.of(lake, tap));
        assertThatThrownBy(model::run).isInstanceOf(ModelException.class).hasMessageContaining("Tap");
        model.network().getLinks().add(main);
        model.pipe("Main").setLength(1000);
        model.pipe("Main").setDiameter(12);
        model.pipe("Main").setRoughness(100);

        try (Results results = model.run()) {
            assertThat(results.value(LinkVariable.VELOCITY, "Main", Duration.ZERO))
                    .isCloseTo(1, within(1e-5));
            assertThat(100 - results.value(NodeVariable.HEAD, "Tap", Duration.ZERO))
                    .isCloseTo(4.727 * 1000 * Math.pow(Math.PI / 4 / 100, 1.852), within(1e-4));
        }
    }

    @Test
    void aRunAfterAnyChangeOfValuesIsThatOfAFreshCopy() {
        Model model = Model.open(MIXED);
        Random random = new Random(7);
        List<EObject> parts = new ArrayList<>();
        model.network().eAllContents().forEachRemaining(parts::add);
        int compared = 0;
        for (int i = 0; i < 300; i++) {
            EObject part = parts.get(random.nextInt(parts.size()));
            part.eClass().getEAllAttributes().stream()
                    .filter(attribute ->
                            part.eGet(attribute) instanceof Double value && value != 0 && random.nextInt(3) == 0)
                    .findFirst()
                    .ifPresent(attribute ->
                            part.eSet(attribute, (Double) part.eGet(attribute) * random.nextDouble(0.98, 1.02)));
            if (part instanceof Pattern pattern) {
                pattern.getMultipliers().set(0, random.nextDouble(0.8, 1.2));
            }
            if (model.problems().stream().noneMatch(Problem::isError)) {
                try (Results revised = model.run();
                        Results fresh = model.copy().run()) {
                    for (NodeVariable variable : NodeVariable.values()) {
                        assertThat(revised.series(variable, "F"))
                                .as(part + " " + variable)
                                .isEqualTo(fresh.series(variable, "F"));
                    }
                    assertThat(revised.energyCost()).isEqualTo(fresh.energyCost());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(100);
    }

    @Test
    void aSettingBetweenStepsActsAsAControlWould() {
        Model steered = Model.open(MIXED);
        steered.network()
                .getControls()
                .removeIf(control -> control.getAction().getLink().getId().equals("Reduce"));
        try (Results controlled = Model.open(MIXED).run();
                Run run = steered.start()) {
            run.addListener(now -> {
                if (now.time().toHours() == 1) {
                    assertThat(now.pressure("E")).isCloseTo(35, within(1e-6));
                    now.setSetting("Reduce", 38);
                    steered.junction("A").setDescription("This changes no number");
                }
            });
            try (Results results = run.finish()) {
                assertThat(results.times()).hasSize(7);
                assertThat(results.series(NodeVariable.QUALITY, "F"))
                        .containsExactly(controlled.series(NodeVariable.QUALITY, "F"), within(1e-6));
                assertThat(results.pressure("E", Duration.ofHours(2))).isCloseTo(38, within(1e-4));
            }
        }
    }

    @Test
    void betweenStepsValuesMayChangeAndLinksMayNot() {
        Model model = Model.open(MIXED);
        try (Run run = model.start()) {
            run.step();
            model.junction("H").getDemands().getFirst().setBaseFlow(7);
            run.setOpen("P6", false);
            run.step();
            assertThat(run.value(NodeVariable.DEMAND, "H")).isCloseTo(7, within(1e-9));
            assertThat(run.isOpen("P6")).isFalse();

            model.pipe("P1").setDiameter(-1);
            assertThatThrownBy(run::step).isInstanceOf(ModelException.class).hasMessageContaining("P1");
            model.pipe("P1").setDiameter(300);
            model.pipe("P1").setTo(model.junction("C"));
            assertThatThrownBy(run::step).hasMessageContaining("in the middle of a run");
        }
    }

    @Test
    void aRunStopsWhenItIsCancelledOrItsThreadIsInterrupted() {
        Model model = Model.open(TUTORIAL);
        try (Run run = model.start()) {
            run.addListener(now -> {
                if (now.progress() >= 0.5) {
                    now.cancel();
                }
            });
            assertThatThrownBy(run::finish).isInstanceOf(CancellationException.class);
            assertThat(run.progress()).isBetween(0.5, 0.6);
        }
        Thread.currentThread().interrupt();
        assertThatThrownBy(model::run).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void whatIsNotThereIsNamed() {
        Model model = Model.open(MIXED);

        assertThatThrownBy(() -> Model.open(folder.resolve("none.inp")))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("none.inp");
        assertThatThrownBy(() -> Model.open(MIXED.resolveSibling("broken.inp"))).hasMessageContaining("broken.inp:8");
        assertThatThrownBy(() -> model.pump("P1")).hasMessageContaining("no pump \"P1\"");
        model.pipe("P1").setId("Main");
        assertThatThrownBy(() -> model.pipe("P1")).isInstanceOf(ModelException.class);
        try (Results results = model.run()) {
            assertThat(results.flow("Main", Duration.ZERO)).isPositive();
            assertThatThrownBy(() -> results.pressure("A", Duration.ofMinutes(50)))
                    .hasMessageContaining("the nearest is 1:00");
        }
    }

    @Test
    void aChangeIsSavedInPlaceAndAReportIsWritten() throws IOException {
        Model model = Model.open(MIXED);
        model.pipe("P2").setDiameter(275);

        model.save(folder.resolve("a.inp"));
        try (Results results = model.run()) {
            results.writeReport("series", Map.of("elements", "E"), folder.resolve("a.csv"));
        }

        assertThat(folder.resolve("a.inp")).hasContent(Files.readString(MIXED).replace("500 250 110", "500 275 110"));
        assertThat(folder.resolve("a.csv"))
                .content()
                .containsPattern("1:00,(35|34.99)")
                .containsPattern("2:00,(38|37.99)");
    }
}
