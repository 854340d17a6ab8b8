package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.editing.field.GroupEdit;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.Networks;

/** A junction's base demand is that of all its categories. */
class DemandsTest {
    private final Draft draft = Drafts.of("[JUNCTIONS] / A 0 / B 0 / C 0 / [PATTERNS] / Homes 1 / Shops 1 / [DEMANDS]"
            + " / A 0 Homes / A 1.5 Shops / B 1 Homes / B 3 Shops / C 2 Homes / C -2 Shops");
    private final Field demand = Category.JUNCTION.field("baseDemand").orElseThrow();
    private final Field pattern = Category.JUNCTION.field("demandPattern").orElseThrow();

    private List<String> column(Field field) {
        return draft.objects(Category.JUNCTION).stream()
                .map(junction -> field.text(draft, junction))
                .toList();
    }

    private List<Double> categories() {
        return Networks.only(Junction.class, draft.network().getNodes()).stream()
                .flatMap(junction -> junction.getDemands().stream())
                .map(Demand::getBaseFlow)
                .toList();
    }

    @Test
    void theSumIsShownWithThePatternsThatDrawWater() {
        assertThat(column(demand)).containsExactly("1.5", "4", "0");
        assertThat(column(pattern)).containsExactly("Shops", "Homes, Shops", "Homes, Shops");
    }

    @Test
    void aGroupEditScalesEveryCategory() {
        new GroupEdit(demand, GroupEdit.Operation.MULTIPLY, "2").apply(draft, draft.objects(Category.JUNCTION));

        assertThat(categories()).containsExactly(0.0, 3.0, 2.0, 6.0, 4.0, -4.0);
    }

    @Test
    void aNewSumKeepsTheSharesOfTheCategories() {
        demand.set(draft, draft.objects(Category.JUNCTION), "10");

        assertThat(categories()).containsExactly(0.0, 10.0, 2.5, 7.5, 12.0, -2.0);
    }

    @Test
    void onePatternDoesNotReplaceSeveral() {
        List<EObject> junctions = draft.objects(Category.JUNCTION);

        assertThatThrownBy(() -> pattern.set(draft, junctions, "Homes")).hasMessageContaining("Homes, Shops");
        pattern.set(draft, junctions.subList(0, 1), "Homes");

        assertThat(column(pattern)).containsExactly("Homes", "Homes, Shops", "Homes, Shops");
    }
}
