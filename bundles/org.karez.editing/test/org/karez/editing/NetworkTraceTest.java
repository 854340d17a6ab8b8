package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.karez.editing.NetworkTrace.Kind;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;

/**
 * The reservoir R feeds A, which feeds B and, through the long pipe AC and the short ones AB and CB, also C. C fills
 * the tank T, which feeds D. E is a dead end with no demand. The pipe AB closes at 1:00. CB is drawn against its flow.
 */
class NetworkTraceTest {
    private final Draft draft =
            Drafts.of("[RESERVOIRS] / R 60 / [TANKS] / T 20 5 0 20 50 0 / [JUNCTIONS] / A 0 0 / B 0 1 / C 0 1"
                    + " / D 0 1 / E 0 0 / [PIPES] / RA R A 100 200 100 / AB A B 100 200 100 / CB C B 100 200 100"
                    + " / AC A C 900 200 100 / CT C T 100 100 100 / TD T D 100 100 100 / BE B E 100 100 100"
                    + " / [CONTROLS] / LINK AB CLOSED AT TIME 1 / [TIMES] / DURATION 1 / [OPTIONS] / UNITS LPS");

    private List<String> trace(Kind kind, String... ids) {
        List<Element> starts = Stream.of(ids)
                .map(id -> draft.ids().find(id.length() == 1 ? Literals.NODE : Literals.LINK, id))
                .toList();
        return new NetworkTrace(draft)
                .from(starts, kind).stream().map(Element::getId).toList();
    }

    @Test
    void aTraceFollowsTheFlowOfTheTimeShownAndEndsAtStorage() {
        RunResults results = Drafts.run(draft);
        assertThat(trace(Kind.DOWNSTREAM, "B")).containsExactlyInAnyOrder("B", "CB", "C", "CT", "T");
        assertThat(trace(Kind.UPSTREAM, "B")).containsExactlyInAnyOrder("B", "AB", "A", "RA", "R");
        assertThat(trace(Kind.UPSTREAM, "TD")).containsExactlyInAnyOrder("TD", "T");
        assertThat(trace(Kind.DOWNSTREAM, "T")).containsExactlyInAnyOrder("T", "TD", "D");

        results.show(1);
        assertThat(trace(Kind.DOWNSTREAM, "B")).containsExactly("B");
        assertThat(trace(Kind.UPSTREAM, "B")).containsExactlyInAnyOrder("B", "CB", "C", "AC", "A", "RA", "R");
    }

    @Test
    void theShortestPathAvoidsWhatIsClosedAtTheTime() {
        assertThat(trace(Kind.SHORTEST_PATH, "A", "C")).containsExactly("A", "AB", "B", "CB", "C");

        Drafts.run(draft).show(1);
        assertThat(trace(Kind.SHORTEST_PATH, "A", "C")).containsExactly("A", "AC", "C");
        assertThat(trace(Kind.CONNECTED, "E")).hasSize(13).doesNotContain("AB");
    }

    @Test
    void staleResultsAreNotTraced() {
        Drafts.run(draft);
        Drafts.set(draft, Drafts.link(draft, "TD"), "status", "Closed");

        assertThatThrownBy(() -> trace(Kind.UPSTREAM, "D")).hasMessageContaining("needs current results");
        assertThatThrownBy(() -> trace(Kind.SHORTEST_PATH, "R", "D")).hasMessageContaining("No open links");
        assertThat(trace(Kind.CONNECTED, "D")).containsExactly("D");
    }
}
