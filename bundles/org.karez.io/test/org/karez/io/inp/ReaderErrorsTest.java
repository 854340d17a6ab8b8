package org.karez.io.inp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.karez.io.file.FileFault;
import org.karez.model.problem.Fault;
import org.karez.model.problem.Problem;

/**
 * The codes are those that EPANET 2.3.5 gives for the same lines. It lets NaN, 1e999, a pipe with one end and two
 * conflicting valves on neighbouring lines pass, knows no limit of time, and takes a misspelt option for a bad number;
 * for those the codes are from appendix B of the manual.
 */
class ReaderErrorsTest {
    private static final String SOUND = """
            [JUNCTIONS]|A 0|B 0|[RESERVOIRS]|R 9|[TANKS]|T 5 1 0 2 3
            [PIPES]|P R A 1 1 1|C A B 1 1 1 CV|Q B T 1 1 1|[PUMPS]|U R A POWER 1|[CURVES]|K 1 1
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            202 ! x     ! [PIPES]|L A J 1 1 1|[JUNCTIONS]|J 0 x
            205 ! Day   ! [PIPES]|L A J 1 1 1|[JUNCTIONS]|J 0 1 Day
            215 ! A     ! [JUNCTIONS]|A 1
            233 ! J     ! [JUNCTIONS]|J 1
            201 ! S     ! [RESERVOIRS]|S
            209 ! -10   ! [TANKS]|S 1 2 0 5 -10
            201 ! S     ! [TANKS]|S 1 2 0
            206 ! V     ! [TANKS]|S 1 2 0 5 10 0 V
            213 ! Maybe ! [TANKS]|S 1 2 0 5 10 0 * Maybe
            225 ! S     ! [TANKS]|S 1 7 0 5 10
            225 ! S     ! [CURVES]|V 0 0|V 4 9|[TANKS]|S 1 2 0 5 10 0 V
            202 ! 0     ! [PIPES]|L A B 0 1 1
            202 ! -1    ! [PIPES]|L A B 1 1 1 -1
            202 ! NaN   ! [PIPES]|L A B NaN 1 1
            202 ! 1e999 ! [PIPES]|L A B 1e999 1 1
            213 ! Ajar  ! [PIPES]|L A B 1 1 1 0 Ajar
            203 ! b     ! [PIPES]|L A b 1 1 1
            222 ! L     ! [PIPES]|L A A 1 1 1
            201 ! L     ! [PIPES]|L A
            215 ! U     ! [PIPES]|U A B 1 1 1
            202 ! -1    ! [PUMPS]|W A B POWER 1 SPEED -1
            201 ! Lift  ! [PUMPS]|W A B Lift 1
            206 ! H     ! [PUMPS]|W A B HEAD H
            226 ! W     ! [PUMPS]|W A B SPEED 1
            227 ! W     ! [CURVES]|H 1 5|H 2 6|[PUMPS]|W A B HEAD H
            213 ! XYZ   ! [VALVES]|V A B 1 XYZ 1
            219 ! V     ! [VALVES]|V R A 1 PRV 1
            220 ! W     ! [VALVES]|V A B 1 PRV 1|W A B 1 PRV 2
            206 ! G     ! [VALVES]|V A B 1 GPV G
            209 ! -1    ! [EMITTERS]|A -1
            209 ! -1    ! [LEAKAGE]|P -1 0
            209 ! -1    ! [QUALITY]|A -1
            203 ! Z     ! [DEMANDS]|Z 1
            207 ! C     ! [STATUS]|C Open
            211 ! -1    ! [STATUS]|U -1
            204 ! Z     ! [STATUS]|Z Open
            216 ! P     ! [ENERGY]|Pump P Price 1
            217 ! -1    ! [ENERGY]|Pump U Price -1
            217 ! 0     ! [ENERGY]|Global Efficiency 0
            202 ! x     ! [PATTERNS]|Day 1 x
            201 ! H     ! [CURVES]|H 1
            213 ! Dose  ! [SOURCES]|A Dose 1
            213 ! Stir  ! [MIXING]|T Stir
            213 ! 2     ! [REACTIONS]|Order Wall 2
            213 ! 0     ! [OPTIONS]|Trials 0
            213 ! Tons  ! [OPTIONS]|Units Tons
            201 ! Untis ! [OPTIONS]|Untis LPS
            212 ! Z     ! [OPTIONS]|Quality Trace Z
            208 ! Required ! [OPTIONS]|Minimum Pressure 9|Required Pressure 5
            213 ! long  ! [TIMES]|Duration long
            213 ! Duration ! [TIMES]|Duration 1e9
            213 ! 13    ! [TIMES]|Start Clocktime 13 AM
            203 ! Z     ! [REPORT]|Nodes A Z
            204 ! Z     ! [CONTROLS]|LINK Z OPEN AT TIME 1
            207 ! LINK  ! [CONTROLS]|LINK C OPEN AT TIME 1
            213 ! NEAR  ! [CONTROLS]|LINK P OPEN IF NODE T NEAR 1
            221 ! THEN  ! [RULES]|RULE 1|THEN PIPE P STATUS IS OPEN
            203 ! Z     ! [RULES]|RULE 1|IF SYSTEM TIME > 1|THEN PIPE P STATUS IS OPEN|RULE 2|IF TANK Z LEVEL > 1
            201 ! Hue   ! [RULES]|RULE 1|IF TANK T Hue > 1
            """)
    void oneSlipIsOneErrorWithItsCodeTokenAndLine(int code, String token, String lines) {
        String text = (SOUND + lines).replace('|', '\n');
        assertThat(InpReader.read("a.inp", text).problems())
                .extracting(
                        Problem::isError,
                        Problem::code,
                        problem -> problem.location().token(),
                        problem -> problem.location().line())
                .containsExactly(tuple(true, code, token, (int) text.lines().count()));
    }

    @Test
    void allProblemsComeInOnePassWithCausesBeforeTheirConsequences() {
        List<Problem> problems = problems("[PIPES]|L A Z -5 x 1|[JUNCTIONS]|A 1|[CURVES]|H 2 2|H 1 1|[JUNTIONS]|J 1");
        assertThat(problems).extracting(Problem::code).containsExactly(299, 203, 202, 202, 215, 230);
        assertThat(problems.get(1))
                .hasToString("a.inp:17: error 203: There is no node \"Z\". Check its spelling and case, "
                        + "or add it under [JUNCTIONS], [RESERVOIRS] or [TANKS].");
    }

    @Test
    void whatChangesNoResultIsOnlyAWarning() {
        assertThat(problems("[COORDINATES]|Z 1 1|A x 1|[TAGS]|NODE Z old|[ZONES]|North A|[OPTIONS]|Colour blue"))
                .hasSize(5)
                .noneMatch(Problem::isError);
    }

    @Test
    void aNetworkOfJunctionsAloneHasNoSource() {
        assertThat(InpReader.read("a.inp", "[JUNCTIONS]\nA 0\nB 0\n[PIPES]\nP A B 1 1 1")
                        .problems())
                .extracting(Problem::code)
                .containsExactly(224);
    }

    @Test
    void somethingElseAltogetherIsOneError() {
        assertThat(InpReader.read("a.inp", "Dear all,\nthe model is attached.").problems())
                .extracting(Problem::code)
                .containsExactly(200);
    }

    @Test
    void aFloodOfErrorsIsCutShort() {
        assertThat(problems("[DEMANDS]" + "|Z 1".repeat(100_000))).hasSize(2 * ReadContext.MOST_PROBLEMS + 1);
    }

    @Test
    void everyFaultHasItsTexts() {
        for (Fault[] faults : List.of(InpFault.values(), FileFault.values())) {
            for (Fault fault : faults) {
                Problem problem = fault.error(1, 2, 3, 4);
                assertThat(problem.cause() + problem.remedy()).endsWith(".").doesNotContain("{");
            }
        }
    }

    private static List<Problem> problems(String lines) {
        return InpReader.read("a.inp", (SOUND + lines).replace('|', '\n')).problems();
    }
}
