package org.karez.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.karez.io.Converted;
import org.karez.io.Ran;
import org.karez.io.Samples;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Origin;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.TimeControl;
import org.karez.model.problem.Problem;

class LosslessWritingTest {
    private static final String TEXT = """
        ; Checked in May
        [Junctions]
        ;ID    Elev     Demand
         A     10.000   5.50    Day  ;school
         B     12       3
         C     1.2e1
        [RESERVOIRS]
         R     50
        [PIPES]
         1\tR\tA\t100\t200\t110
         2\tA\tB\t100.0\t150\t110\t0\tOpen ;old
         3\tB\tC\t100\t150\t110
        [ZONES]
         A north
        [PATTERNS]
        ;Weekdays
         Day 1.0 1.10 1.2
         Day 0.5 ;night
        [RULES]
        RULE 1
        IF NODE B PRESSURE BELOW 20 ;contract
        THEN LINK 2 STATUS IS OPEN
        [CONTROLS]
         link 3 closed at clocktime 8 AM
        [QUALITY]
         A C 0.5
        [OPTIONS]
         Units   LPS
        [END]
        Notes.""".replace("\n", "\r\n");

    private final Network network = read(TEXT);

    static Network read(String text) {
        InpReader.Result result = InpReader.read("a.inp", text);
        Origin origin = eINSTANCE.createOrigin();
        origin.setText(text);
        origin.setFlawed(result.readingProblems().stream().anyMatch(Problem::isError));
        result.network().setOrigin(origin);
        return result.network();
    }

    private static String written(Network model) {
        return InpWriter.text(model, warning -> {
            throw new AssertionError(warning);
        });
    }

    /** The pairs are each some of the text and what it has become. */
    private void assertChanged(String... pairs) {
        String expected = TEXT;
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(expected).containsOnlyOnce(pairs[i].replace("\n", "\r\n"));
            expected = expected.replace(pairs[i].replace("\n", "\r\n"), pairs[i + 1].replace("\n", "\r\n"));
        }
        assertThat(written(network)).isEqualTo(expected);
    }

    private Junction junction(String id) {
        return Converted.find(network, Junction.class, id);
    }

    private Pipe pipe(String id) {
        return Converted.find(network, Pipe.class, id);
    }

    @Test
    void noEditChangesNothing() {
        assertChanged();
    }

    @Test
    void aValueChangesOneWordAndKeepsTheColumns() {
        junction("A").setElevation(9.5);
        assertChanged("10.000   5.50", "9.5      5.50");
    }

    @Test
    void aValueThatTheLineLeftOutIsAdded() {
        pipe("1").setStatus(PipeStatus.CLOSED);
        pipe("2").setStatus(PipeStatus.CLOSED);
        assertChanged("200\t110", "200\t110\t0\tCLOSED", "Open ;old", "Closed ;old");
    }

    @Test
    void aRenameChangesEveryMentionAndNothingElse() {
        junction("B").setId("B 2");
        assertChanged(
                " B     12",
                " \"B 2\" 12",
                "A\tB",
                "A\t\"B 2\"",
                "3\tB",
                "3\t\"B 2\"",
                "NODE B",
                "NODE \"B 2\"",
                " A C 0.5\n",
                " A C 0.5\n \"B 2\" 0.5\n");
    }

    @Test
    void aNewElementGoesBelowItsNeighbourInItsColumns() {
        Pipe pipe = EcoreUtil.copy(pipe("3"));
        pipe.setId("4");
        pipe.setDescription("new");
        network.getLinks().add(pipe);
        assertChanged("[ZONES]", " 4\tB\tC\t100\t150\t110\t0\tOPEN ;new\n[ZONES]");
    }

    @Test
    void aRemovedElementTakesOnlyItsLine() {
        network.getLinks().remove(pipe("1"));
        assertChanged(" 1\tR\tA\t100\t200\t110\n", "");
    }

    @Test
    void aMissingSectionIsMadeWhereEpanetNeedsIt() {
        junction("C").setEmitterCoefficient(2);
        assertChanged("[QUALITY]", "[EMITTERS]\n C                2\n\n[QUALITY]");
    }

    @Test
    void aPatternKeepsItsLinesAndItsPrecision() {
        network.getPatterns().getFirst().getMultipliers().set(2, 1.25);
        network.getPatterns().getFirst().setDescription("All days");
        assertChanged("1.10 1.2", "1.10 1.25", "Weekdays", "All days");
    }

    @Test
    void aRuleKeepsItsWordsAndItsComments() {
        network.getRules().getFirst().getConditions().getFirst().setValue(25);
        assertChanged("BELOW 20", "BELOW 25");
    }

    @Test
    void aTimeLosesAUnitThatNoLongerFits() {
        ((TimeControl) network.getControls().getFirst()).setHours(20.5);
        assertChanged("8 AM", "20:30");
    }

    @Test
    void aRangeIsSpeltOutOnlyWhenItNoLongerHolds() {
        junction("B").setInitialQuality(0.7);
        assertChanged(" A C 0.5\n", " A C 0.5\n B 0.7\n");
        junction("B").setInitialQuality(0);
        assertChanged(" A C 0.5\n", "; A C 0.5\n A 0.5\n C 0.5\n");
    }

    @Test
    void decimalCommasStayCommas() {
        Network commas = read("[JUNCTIONS]\nA 1,5 2,25\n");
        ((Junction) commas.getNodes().getFirst()).setElevation(3.125);
        assertThat(written(commas)).isEqualTo("[JUNCTIONS]\nA 3,1250 2,25\n");
    }

    @Test
    void whatCouldNotBeReadSurvivesAnEditOfItsLineAndStaysAnError() {
        String broken = "[JUNCTIONS]\nA 1\n[PIPES]\nP A Gone long 200 100\n[CONTROLS]\nLINK Q OPEN AT TIME 1\n";
        Network model = read(broken);
        ((Pipe) model.getLinks().getFirst()).setDiameter(250);
        assertThat(written(model)).isEqualTo(broken.replace("200", "250"));
        assertThat(OriginalTexts.flaws(model, "a.inp")).hasSize(3);
        ((Pipe) model.getLinks().getFirst()).setLength(5);
        assertThat(OriginalTexts.flaws(model, "a.inp")).hasSize(2);
    }

    static List<String> samples() {
        return Samples.with(".inp");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aModelWithNoFileBehindItIsWrittenWhole(String name) {
        Network model = InpReader.read("a.inp", Samples.text(name)).network();
        InpReader.Result again = InpReader.read("b.inp", written(model));
        assertThat(again.readingProblems()).isEmpty();
        assertThat(EcoreUtil.equals(again.network(), model)
                        || Ran.of(again.network())
                                .everything()
                                .equals(Ran.of(model).everything()))
                .isTrue();
        assertThat(written(again.network())).isEqualTo(written(model));
    }

    @Property(seed = "32", tries = 600, shrinking = ShrinkingMode.OFF)
    void randomEditsAreAllWrittenAndTheLayoutIsKept(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> names = samples();
        Network model = read(
                random.nextInt(4) == 0
                        ? TEXT
                        : random.nextBoolean()
                                ? Samples.town()
                                : Samples.text(names.get(random.nextInt(names.size()))));
        new RandomEdits(model, random).apply(random.nextInt(1, 8));
        assertThat(RandomEdits.essence(InpReader.read("b.inp", written(model)).network()))
                .isEqualTo(RandomEdits.essence(model));
    }

    @Property(seed = "33", tries = 600, shrinking = ShrinkingMode.OFF)
    void aDamagedFileIsSavedAsItIsAndTakesEdits(@ForAll long seed) {
        String text = Damage.text(seed);
        Network model = read(text);
        assertThat(written(model)).isEqualTo(text);
        model.getTimes().setDuration(123_420);
        new RandomEdits(model, new Random(seed)).apply(2);
        assertThat(InpReader.read("b.inp", InpWriter.text(model, warning -> {}))
                        .network()
                        .getTimes()
                        .getDuration())
                .isEqualTo(model.getTimes().getDuration());
    }
}
