package org.karez.ui.command;

import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.karez.editing.edit.KindConversion;
import org.karez.editing.field.Category;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Link;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.ui.desk.Document;
import org.karez.ui.widget.Alerts;
import org.karez.ui.workbench.OpenProject;

/** Converts the selected nodes or links to the kind in the parameter {@code kind}, such as {@code TANK}. */
public final class ConvertHandler extends DocumentHandler {
    static final String KIND = "kind";

    /** Whether the selection has a node, or a link, that is not of the given kind already. */
    static boolean canConvert(OpenProject project, EClass kind) {
        EReference family = Networks.familyOf(kind);
        return project.selection().stream()
                .anyMatch(each -> family.equals(each.eContainingFeature()) && !kind.equals(each.eClass()));
    }

    @Override
    protected boolean appliesTo(Document document) {
        return document.selection().stream().anyMatch(each -> each instanceof Node || each instanceof Link);
    }

    @Override
    protected void run(Document document, ExecutionEvent event) {
        EClass kind = Category.valueOf(event.getParameter(KIND)).kind();
        if (canConvert(document, kind) && confirmLossOfDemands(document, kind)) {
            document.select(KindConversion.convert(document.draft(), document.selected(Element.class), kind));
        }
    }

    private static boolean confirmLossOfDemands(Document document, EClass kind) {
        long withOutflow = document.selected(Junction.class).stream()
                .filter(junction -> junction.getEmitterCoefficient() != 0
                        || junction.getDemands().stream().anyMatch(demand -> demand.getBaseFlow() != 0))
                .count();
        boolean loses = withOutflow > 0 && (kind.equals(Literals.TANK) || kind.equals(Literals.RESERVOIR));
        String question = Commands.TEXTS.get("convert.demands", Category.JUNCTION.count((int) withOutflow));
        return !loses
                || Alerts.confirm(Commands.TEXTS.get("convert.title"), question, Commands.TEXTS.get("convert.yes"));
    }
}
