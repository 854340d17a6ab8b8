package org.karez.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.editing.field.Field;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.KarezFactory;
import org.karez.model.Networks;
import org.karez.model.customer.CustomerDemands;
import org.karez.model.text.Texts;
import org.karez.ui.tables.grid.Cells;
import org.karez.ui.tables.grid.Grid;
import org.karez.ui.tables.grid.TextRows;
import org.karez.ui.widget.EditDialog;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The demand categories of a junction. */
final class DemandDialog extends EditDialog {
    private static final Texts TEXTS = TablesView.TEXTS;

    private final Junction junction;
    private final List<Field> fields = Category.demandFields();
    private final TextRows rows;
    private Grid grid;

    DemandDialog(Draft draft, Junction junction) {
        super(TEXTS.get("demands", Category.titleOf(junction)), draft);
        this.junction = junction;
        List<Cells.Column> columns = fields.stream()
                .map(field -> Cells.Column.of(field.label(), field.unit(draft, null), field.isNumeric()))
                .toList();
        rows = new TextRows(
                () -> columns,
                entry -> fields.get(entry.column()).parse(draft, KarezFactory.eINSTANCE.createDemand(), entry.text()),
                () -> {});
        rows.set(junction.getDemands().stream()
                .map(demand ->
                        fields.stream().map(field -> field.text(draft, demand)).toList())
                .toList());
    }

    @Override
    protected void fill(Composite area) {
        grid = Widgets.filling(new Grid(area, rows), 520, 220);
        grid.stretchColumns();
        grid.moveTo(0);
        Widgets.setText(Widgets.paragraph(area, Theme.MUTED), TEXTS.get("demands.help"));
    }

    @Override
    protected boolean commit() {
        if (!grid.commit() || rows.halfFilled(1).isPresent()) {
            rows.halfFilled(1).ifPresent(grid::complain);
            return false;
        }
        List<Demand> demands = new ArrayList<>();
        for (List<String> row : rows.filled(1)) {
            demands.add(KarezFactory.eINSTANCE.createDemand());
            IntStream.range(0, row.size())
                    .forEach(i -> fields.get(i)
                            .parse(draft, demands.getLast(), row.get(i))
                            .run());
        }
        CustomerDemands.keepOrigins(junction.getDemands(), demands);
        if (!EcoreUtil.equals(demands, junction.getDemands())) {
            draft.edit(title(), () -> Networks.refill(junction.getDemands(), demands));
        }
        return true;
    }
}
