package org.karez.map.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.karez.io.inp.InpReader;
import org.karez.model.problem.ProblemSink;

/** The main runs along y = 0 from x = 0 to 100, so each gap follows from the dead end's coordinates. */
class NearMissDistanceTest {
    private static List<String> warnings(String flowUnits, String mapUnits, String end) {
        String text = String.join(
                "\n",
                "[JUNCTIONS]\nA 0\nB 0\nC 0\nD 0\nEnd 0",
                "[RESERVOIRS]\nR 50",
                "[PIPES]\nMain R A 100 100 100\nP2 A B 100 100 100\nP3 B C 100 100 100",
                "P4 C D 100 100 100\nP5 D End 100 100 100",
                "[COORDINATES]\nR 0 0\nA 100 0\nB 100 200\nC 0 200\nD 0 100\nEnd " + end,
                "[OPTIONS]\nUNITS " + flowUnits,
                "[BACKDROP]\nUNITS " + mapUnits);
        List<String> causes = new ArrayList<>();
        new NearMissCheck()
                .inspect(
                        InpReader.read("", text).network(),
                        new ProblemSink((problem, fix) -> causes.add(problem.cause())));
        return causes;
    }

    @Test
    void theGapToAPipeIsMeasuredAtRightAngles() {
        assertThat(warnings("LPS", "METERS", "50 0.2"))
                .containsExactly("Junction \"End\" is a dead end only 0.2 m from Pipe \"Main\".");
    }

    @Test
    void theGapToANodeIsMeasuredToThatNode() {
        assertThat(warnings("LPS", "METERS", "0.3 0.4"))
                .containsExactly("Junction \"End\" is a dead end only 0.5 m from Reservoir \"R\".");
    }

    @Test
    void theGapIsInTheModelsUnitOfLength() {
        assertThat(warnings("GPM", "METERS", "50 0.6096"))
                .singleElement()
                .asString()
                .contains("only 2 ft from");
    }

    @Test
    void aMapWithNoUnitGivesTheGapInMapUnits() {
        assertThat(warnings("LPS", "NONE", "50 0.2")).singleElement().asString().contains("only 0.2 map units from");
    }
}
