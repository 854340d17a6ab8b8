package org.karez.ui.tables;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.karez.editing.Draft;
import org.karez.editing.field.Category;
import org.karez.io.text.TypedNumbers;
import org.karez.model.IsolationValve;
import org.karez.model.Pipe;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.topology.IsolationValves;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.ui.help.Manual;
import org.karez.ui.tables.grid.Cells;
import org.karez.ui.tables.grid.Grid;
import org.karez.ui.tables.grid.TextRows;
import org.karez.ui.widget.EditDialog;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The isolation valves of a pipe. */
final class IsolationValveDialog extends EditDialog {
    private static final Texts TEXTS = TablesView.TEXTS;
    private static final int DISTANCE = 0;
    private static final int STATE = 1;
    private static final int ID = 2;

    private final Pipe pipe;
    private final List<List<String>> before;
    private final TextRows rows;
    private Grid grid;

    IsolationValveDialog(Draft draft, Pipe pipe) {
        super(TEXTS.get("valves", Category.titleOf(pipe)), draft);
        this.pipe = pipe;
        List<Cells.Column> columns = List.of(
                Cells.Column.of(
                        TEXTS.get("valves.distance"), UnitLabels.of(Quantity.LENGTH, Units.of(draft.network())), true),
                Cells.Column.of(TEXTS.get("valves.state"), "", false),
                Cells.Column.of(TEXTS.get("valves.id"), "", false));
        rows = new TextRows(() -> columns, this::check, () -> {});
        before = IsolationValves.on(pipe).stream()
                .map(valve -> List.of(
                        Numbers.plain(IsolationValves.distanceOf(valve)),
                        IsolationValves.stateOf(valve).label(),
                        valve.getId()))
                .toList();
        rows.set(before);
    }

    private void check(Cells.Entry entry) {
        if (entry.column() == DISTANCE) {
            positionOf(entry.text());
        } else if (entry.column() == STATE) {
            IsolationValves.State.parse(entry.text().strip());
        }
    }

    private double positionOf(String distance) {
        return IsolationValves.positionAt(pipe, TypedNumbers.parse(TEXTS.get("valves.distance"), distance));
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "zones.md#isolation-valves");
        grid = Widgets.filling(new Grid(area, rows), 520, 180);
        grid.stretchColumns();
        grid.moveTo(0);
        Widgets.setText(
                Widgets.paragraph(area, Theme.MUTED),
                TEXTS.get(
                        "valves.help",
                        pipe.getFrom() == null ? "" : pipe.getFrom().getId(),
                        Numbers.plain(pipe.getLength()),
                        String.join(
                                ", ",
                                Stream.of(IsolationValves.State.values())
                                        .map(IsolationValves.State::label)
                                        .toList())));
    }

    @Override
    protected boolean commit() {
        if (!grid.commit() || rows.halfFilled(1).isPresent()) {
            rows.halfFilled(1).ifPresent(grid::complain);
            return false;
        }
        List<IsolationValve> valves = rows.filled(1).stream()
                .map(row -> IsolationValves.create(
                        row.get(ID), positionOf(row.get(DISTANCE)), IsolationValves.State.parse(row.get(STATE))))
                .toList();
        Supplier<String> ids =
                IsolationValves.freeIds(Stream.concat(IsolationValves.in(draft.network()).stream(), valves.stream())
                        .toList());
        valves.stream().filter(valve -> valve.getId().isEmpty()).forEach(valve -> valve.setId(ids.get()));
        try {
            if (!rows.filled(1).equals(before)) {
                draft.edit(title(), () -> IsolationValves.assign(pipe, valves));
            }
            return true;
        } catch (ProblemException e) {
            grid.complain(e.problem());
            return false;
        }
    }
}
