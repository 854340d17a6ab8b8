package org.karez.ui.dialog;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.karez.editing.field.Category;
import org.karez.io.inp.InpReader;
import org.karez.model.Demand;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.EditDialog;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** A project's title and notes, and what it is made of. */
public final class SummaryDialog extends EditDialog {
    private static final Texts TEXTS = ProjectDialog.TEXTS;

    private Text heading;
    private Text notes;

    public SummaryDialog(Document document) {
        super(TEXTS.get("summary"), document.draft());
    }

    @Override
    protected void fill(Composite area) {
        Network network = draft.network();
        List<String> title = network.getTitle();
        Widgets.label(area, TEXTS.get("summary.title"));
        heading = Widgets.wide(new Text(area, SWT.BORDER));
        heading.setText(title.isEmpty() ? "" : title.getFirst());
        Widgets.label(area, TEXTS.get("summary.notes"));
        notes = Widgets.filling(new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL), 760, 110);
        notes.setText(title.stream().skip(1).collect(Collectors.joining(notes.getLineDelimiter())));

        Composite figures = Widgets.row(area, 4, 0);
        Category.elements()
                .forEach(category -> figure(
                        figures, category.title(), category.objects(network).size()));
        Units units = Units.of(network);
        double length = Networks.only(Pipe.class, network.getLinks()).stream()
                .mapToDouble(Pipe::getLength)
                .sum();
        double demand = Networks.only(Junction.class, network.getNodes()).stream()
                .flatMap(junction -> junction.getDemands().stream())
                .mapToDouble(Demand::getBaseFlow)
                .sum();
        figure(
                figures,
                TEXTS.get("summary.length"),
                Numbers.fixed(length, 0) + " " + UnitLabels.of(Quantity.LENGTH, units));
        figure(
                figures,
                TEXTS.get("summary.demand"),
                Numbers.plain(Numbers.rounded(demand, 6)) + " " + UnitLabels.of(Quantity.FLOW, units));
        figure(figures, TEXTS.get("summary.formula"), Names.of(units.formula()));
        figure(
                figures,
                TEXTS.get("summary.quality"),
                Names.of(network.getQuality().getAnalysis()));
        figure(
                figures,
                TEXTS.get("summary.duration"),
                Numbers.shortClock(network.getTimes().getDuration()));
    }

    private static void figure(Composite grid, String name, Object value) {
        Theme.MUTED.writes(Widgets.label(grid, name));
        Widgets.wide(Theme.TEXT.writes(Widgets.label(grid, value.toString())));
    }

    @Override
    protected boolean commit() {
        List<String> lines = (heading.getText() + "\n" + notes.getText())
                .lines()
                .map(InpReader::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        draft.edit(title(), () -> Networks.refill(draft.network().getTitle(), lines));
        return true;
    }
}
