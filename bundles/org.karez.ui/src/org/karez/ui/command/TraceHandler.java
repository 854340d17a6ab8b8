package org.karez.ui.command;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.karez.editing.NetworkTrace;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.text.Numbers;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;
import org.karez.model.units.Units;
import org.karez.simulation.results.Moment;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;

/** Selects what a trace from the selection reaches. The parameter {@code kind} says which way it goes. */
public final class TraceHandler extends DocumentHandler {
    @Override
    protected boolean appliesTo(Document document) {
        return document.selection().stream().anyMatch(each -> each instanceof Node || each instanceof Link);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        NetworkTrace.Kind kind = NetworkTrace.Kind.valueOf(event.getParameter("kind"));
        List<Element> starts = document.selected(Element.class).stream()
                .filter(each -> each instanceof Node || each instanceof Link)
                .toList();
        NetworkTrace trace = new NetworkTrace(document.draft());
        Background.modal(Commands.TEXTS.get("trace"), progress -> trace.from(starts, kind))
                .ifPresent(reached -> {
                    document.select(reached);
                    double length = Networks.only(Pipe.class, List.copyOf(reached)).stream()
                            .mapToDouble(Pipe::getLength)
                            .sum();
                    document.describeSelection(Commands.TEXTS.get(
                            "trace.done",
                            Commands.TEXTS.get("trace." + kind),
                            trace.moment().map(Moment::label).orElseGet(() -> Commands.TEXTS.get("trace.initial")),
                            Numbers.fixed(length, 0),
                            UnitLabels.of(Quantity.LENGTH, Units.of(document.network()))));
                });
    }
}
