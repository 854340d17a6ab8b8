package org.karez.io.inp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.Ran;
import org.karez.model.DemandModel;
import org.karez.model.Network;
import org.karez.model.PressureUnits;
import org.karez.model.problem.Problem;
import org.karez.model.scenario.Differences;

/** Warnings of models that run but cannot mean what they say, and their silence on the nearest sound model. */
class IntentTest {
    private static final String NETWORK = """
            [JUNCTIONS]|A 0 0|B 5 10|C 5 1|[RESERVOIRS]|R 0|[TANKS]|T 30 3 1 8 15 0
            [PIPES]|P1 A B 500 200 120|P2 B T 500 200 120|[PUMPS]|PU R A HEAD H|[VALVES]|V B C 100 PRV 20
            [CURVES]|H 25 40|[OPTIONS]|UNITS LPS|[TIMES]|DURATION 6|""";

    private static List<Problem> problems(String more) {
        InpReader.Result read = InpReader.read("a.inp", (NETWORK + more).replace('|', '\n'));
        List<Problem> problems = new ArrayList<>(read.problems());
        if (problems.stream().noneMatch(Problem::isError)) {
            problems.addAll(Ran.of(read.network()).outcome().problems());
        }
        return problems;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
        [CONTROLS]|LINK PU CLOSED IF NODE T ABOVE 38 # cannot reach the level 38
        [CONTROLS]|LINK PU OPEN IF NODE T BELOW 0.5 # cannot reach the level 0.5
        [CONTROLS]|LINK PU CLOSED IF NODE T ABOVE 2|LINK PU OPEN IF NODE T BELOW 7 # overridden by the later
        [CONTROLS]|LINK PU CLOSED AT TIME 2|LINK PU OPEN AT TIME 2 # overridden by the later
        [CONTROLS]|LINK PU CLOSED AT TIME 3600 # due 3600 hours into a run
        [CONTROLS]|LINK PU CLOSED AT TIME 2 HOURS DAILY # "DAILY"
        [PUMPS]|Q R A HEAD H PATTERN S|[PATTERNS]|S 1|[CONTROLS]|LINK Q 0 AT TIME 1 # speed pattern "S"
        [RULES]|RULE 1|IF SYSTEM CLOCKTIME > 22|AND SYSTEM CLOCKTIME < 6|THEN LINK PU STATUS IS OPEN # no CLOCKTIME
        [RULES]|RULE 1|IF TANK T LEVEL > 36|THEN PUMP PU STATUS IS CLOSED # no LEVEL
        [RULES]|RULE 1|IF LINK P2 FLOW < -1|THEN PUMP PU STATUS IS CLOSED # no FLOW
        [RULES]|RULE 1|IF SYSTEM TIME > 1|THEN VALVE V STATUS IS ACTIVE # ACTIVE does nothing
        [RULES]|RULE 1|IF SYSTEM TIME > 1|THEN PUMP PU STATUS IS OPEN|AND PUMP PU SETTING IS 0.9 # second action
        [RULES]|RULE 1|IF TANK T LEVEL > 2 AND TANK T LEVEL < 7|THEN PUMP PU STATUS IS OPEN # "2 AND TANK T LEVEL <"
        [RULES]|RULE 1|IF SYSTEM TIME > 1|THEN PUMP PU SETTING IS 0|[CONTROLS]|LINK PU 1 IF NODE T BELOW 7 # undoes
        [EMITTERS]|B 0.1 0.5 # "0.5"
        [CURVES]|K 1 2 3 4 # "3 4"
        [PIPES]|P3 A B 500 200 120 0 Open PVC # "PVC"
        [OPTIONS]|DEMAND MULTIPLIER 1 5 # "5"
        [PIPES]|P3 A B 4464000 200 120 # too great for a real pipe
        [OPTIONS]|UNITS GPM # look like mm
        [JUNCTIONS]|D -1200|[PIPES]|P3 B D 100 100 120 # no water main could withstand
        """)
    void aSlipIsNamed(String lines, String warning) {
        assertThat(problems(lines)).singleElement().satisfies(problem -> {
            assertThat(problem.isError()).isFalse();
            assertThat(problem.cause()).contains(warning);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "[CONTROLS]|LINK PU CLOSED IF NODE T ABOVE 8|LINK PU OPEN IF NODE T BELOW 1",
                "[CONTROLS]|LINK PU CLOSED AT TIME 2|LINK PU OPEN AT TIME 30",
                "[CONTROLS]|LINK PU CLOSED AT CLOCKTIME 5 AM|LINK PU OPEN IF NODE T BELOW 9 DISABLED",
                "[RULES]|RULE 1|IF SYSTEM CLOCKTIME > 10 PM|OR SYSTEM CLOCKTIME < 6 AM|THEN PUMP PU STATUS IS OPEN",
                "[RULES]|RULE 1|IF SYSTEM TIME > 1|THEN PUMP PU SETTING IS 1.1|AND PUMP PU STATUS IS OPEN",
                "[STATUS]|V OPEN",
                "[RULES]|RULE 1|IF TANK T LEVEL > 2|THEN LINK PU STATUS IS OPEN|"
                        + "RULE 2|IF TANK T LEVEL > 7|THEN LINK PU STATUS IS CLOSED|PRIORITY 2",
                "[RULES]|RULE 1|IF TANK T HEAD < 34|THEN PUMP PU STATUS IS OPEN",
                "[OPTIONS]|QUALITY THM ug/L|[REACTIONS]|GLOBAL BULK 0.5",
                "[OPTIONS]|PATTERN 1",
                "[PIPES]|P3 A B 500 0.0001 120",
                "[OPTIONS]|QUALITY AGE|[JUNCTIONS]|D 0|[PIPES]|P3 B D 100 100 120"
            })
    void whatIsMeantPassesInSilence(String lines) {
        assertThat(problems(lines)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
        [OPTIONS]|TRIALS 2000000000 # limit of 1000000
        [OPTIONS]|UNBALANCED CONTINUE 2000000000 # limit of 1000000
        [TIMES]|DURATION 1e5|RULE TIMESTEP 1 SEC|[RULES]|RULE 1|IF SYSTEM TIME > 1|THEN PUMP PU SETTING = 1 # its rules
        [RULES]|RULE 1|IF SYSTEM TIME > 1 THEN PUMP PU STATUS IS OPEN # "THEN" begins another clause
        [RULES]|RULE 1|IF SYSTEM TIME > 1|THEN PUMP PU STATUS IS OPEN PRIORITY 2 # "PRIORITY" begins another clause
        [OPTIONS]|DEMAND_MODEL LOGISTIC # DEMAND_MODEL LOGISTIC
        [OPTIONS]|LEAKAGE_MODEL POWER # LEAKAGE_MODEL POWER
        [OPTIONS]|TIME_WEIGHT 0.5 # TIME_WEIGHT 0.5
        """)
    void whatCannotBeHonouredIsOneError(String lines, String error) {
        assertThat(problems(lines)).singleElement().satisfies(problem -> {
            assertThat(problem.isError()).isTrue();
            assertThat(problem.cause()).contains(error);
        });
    }

    /** The keywords and what they replace are from EPANET 3's "Differences From EPANET2". */
    @Test
    void epanetThreesKeywordsGiveTheSameModelAsEpanetTwosAlsoAfterAnEdit() {
        String three = """
                [OPTIONS]|FLOW_UNITS CMH|PRESSURE_UNITS PKA|HEADLOSS_MODEL D-W|SPECIFIC_GRAVITY 1.1
                SPECIFIC_VISCOSITY 1.3
                MAXIMUM_TRIALS 77|HEAD_TOLERANCE 0.01|FLOW_TOLERANCE 0|FLOW_CHANGE_LIMIT 0.2|RELATIVE_ACCURACY 0
                TIME_WEIGHT 0.0|STEP_SIZING FULL|IF_UNBALANCED CONTINUE|DEMAND_MODEL POWER|DEMAND_PATTERN D
                DEMAND_MULTIPLIER 2|MINIMUM_PRESSURE 5|SERVICE_PRESSURE 200|PRESSURE_EXPONENT 0.6|LEAKAGE_MODEL NONE
                LEAKAGE_COEFF1 0|EMITTER_EXPONENT 0.7|QUALITY_MODEL TRACE|TRACE_NODE R|SPECIFIC_DIFFUSIVITY 2
                QUALITY_TOLERANCE 0.1|[TIMES]|TOTAL DURATION 9:00|PATTERN_START 2:00|[PATTERNS]|D 1 2""";
        String two = """
                [OPTIONS]|UNITS CMH|PRESSURE KPA|HEADLOSS D-W|SPECIFIC GRAVITY 1.1|VISCOSITY 1.3
                TRIALS 77|HEADERROR 0.01
                FLOWCHANGE 0.2|UNBALANCED CONTINUE|DEMAND MODEL PDA|PATTERN D|DEMAND MULTIPLIER 2|MINIMUM PRESSURE 5
                REQUIRED PRESSURE 200|PRESSURE EXPONENT 0.6|EMITTER EXPONENT 0.7|QUALITY TRACE R|DIFFUSIVITY 2
                TOLERANCE 0.1|[TIMES]|DURATION 9|PATTERN START 2|[PATTERNS]|D 1 2""";
        String text = (NETWORK + three).replace('|', '\n');
        InpReader.Result read = InpReader.read("a.inp", text);
        Network expected =
                InpReader.read("a.inp", (NETWORK + two).replace('|', '\n')).network();

        assertThat(read.readingProblems()).isEmpty();
        assertThat(Differences.between(expected, read.network()))
                .map(Differences::describe)
                .isEmpty();

        read.network().setOrigin(eINSTANCE.createOrigin());
        read.network().getOrigin().setText(text);
        String strict = StrictInpText.of(read.network(), false, UTF_8, warning -> {});
        assertThat(strict.lines().map(line -> line.replaceFirst(";.*", ""))).noneMatch(line -> line.contains("_"));
        for (Network network : List.of(expected, read.network())) {
            network.getQuality().setTraceNode(network.getNodes().getFirst());
            network.getHydraulics().setDemandModel(DemandModel.DEMAND_DRIVEN);
            network.getTimes().setDuration(3600);
        }
        Network saved = InpReader.read("a.inp", InpWriter.text(read.network(), warning -> {}))
                .network();
        assertThat(Differences.between(expected, saved))
                .map(Differences::describe)
                .isEmpty();
    }

    @Test
    void aChangeOfUnitsThatWidensTheRangeOfPressureDrivenDemandSaysSo() {
        String text = (NETWORK + "[OPTIONS]|DEMAND MODEL PDA|REQUIRED PRESSURE 0.5").replace('|', '\n');

        assertThat(ImportUnitConversion.apply(InpReader.read("", text).network(), PressureUnits.KPA))
                .isEmpty();
        assertThat(ImportUnitConversion.apply(InpReader.read("", text).network(), PressureUnits.BAR))
                .singleElement()
                .asString()
                .contains("raised to 0.1 bar");
    }
}
