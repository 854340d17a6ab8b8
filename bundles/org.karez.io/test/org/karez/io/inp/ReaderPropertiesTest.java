package org.karez.io.inp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.karez.io.Ran;
import org.karez.io.Samples;
import org.karez.io.text.Decimals;
import org.karez.model.problem.Problem;

class ReaderPropertiesTest {
    @Property(seed = "8", tries = 3000, shrinking = ShrinkingMode.OFF)
    void aDamagedFileGivesLocatedErrorsOrARun(@ForAll long seed) {
        String text = Damage.text(seed);
        InpReader.Result result = InpReader.read("a.inp", text);
        for (Problem problem : result.problems()) {
            assertThat(problem.location().line())
                    .isBetween(0, (int) text.lines().count());
            assertThat(problem.remedy()).isNotBlank();
        }
        if (result.problems().stream().noneMatch(Problem::isError)) {
            result.network()
                    .getTimes()
                    .setDuration(Math.min(result.network().getTimes().getDuration(), 7200));
            result.network().getHydraulics().setTrials(40);
            result.network().getHydraulics().setExtraTrials(0);
            Ran ran = Ran.of(result.network());
            assertThat(ran.outcome().failed() || ran.outcome().steps() > 0).isTrue();
        }
    }

    /** Sections that define nodes or links keep their order among themselves, as that numbers the results. */
    @Property(seed = "9", tries = 20, shrinking = ShrinkingMode.OFF)
    void theOrderOfSectionsDoesNotMatter(@ForAll long seed) {
        String town = Samples.town().replace("[END]", "");
        List<String> sections = new ArrayList<>(List.of(town.split("(?m)^(?=\\[(?!TANKS|PUMPS|VALVES))")));
        Collections.shuffle(sections, new Random(seed));
        assertThat(Ran.of(String.join("", sections)).everything())
                .isEqualTo(Ran.of(town).everything());
    }

    @Property(seed = "10", tries = 5000)
    void aNumberIsReadAsJavaReadsIt(
            @ForAll @CharRange(from = '0', to = '9') @Chars({'.', '-', '+', 'e'}) @StringLength(max = 22) String word) {
        double expected;
        try {
            expected = Double.parseDouble(word);
        } catch (NumberFormatException e) {
            expected = Double.NaN;
        }
        assertThat((Object) Decimals.parse(word)).isEqualTo(Double.isFinite(expected) ? expected : Double.NaN);
    }
}
