package org.karez.ui.reports;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.karez.model.Networks;
import org.karez.model.SavedView;
import org.karez.reports.ReportType;
import org.karez.reports.content.Content;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.ResultsPart;
import org.karez.ui.widget.Icons;

/** A graph or a table in a tab under the map. */
public final class ReportView extends ViewPart implements ResultsPart, KeepablePart {
    private static final String ID = "org.karez.ui.reports.view";

    private Composite parent;
    private ReportPane pane;
    private boolean table;

    /** Those that are open keep their elements from now on, and the new one follows the selection. */
    static ReportView open(Document document, ReportType type) throws PartInitException {
        all().forEach(view -> view.pane.stopFollowing());
        DocumentManager.current().show(document);

        ReportView view = (ReportView)
                DocumentManager.page().showView(ID, UUID.randomUUID().toString(), IWorkbenchPage.VIEW_ACTIVATE);
        view.setPartName(type.name());
        view.table = type.kind() == ReportType.Kind.TABLE;
        view.setTitleImage(Icons.get(type.kind() == ReportType.Kind.TABLE ? "table" : "graph"));
        view.setTitleToolTip(new ReportInput(document, type).getToolTipText());
        view.pane = new ReportPane(
                view.parent, document, type, () -> DocumentManager.page().hideView(view));
        view.parent.layout();
        view.setFocus();
        return view;
    }

    @Override
    public boolean showsTable() {
        return table;
    }

    void load(SavedView saved) {
        setPartName(saved.getName());
        pane.load(saved);
    }

    @Override
    public void keep() {
        pane.keep().ifPresent(this::setPartName);
    }

    private static List<ReportView> all() {
        return Networks.only(
                        ReportView.class,
                        Stream.of(DocumentManager.page().getViewReferences())
                                .map(each -> each.getPart(false))
                                .toList())
                .stream()
                .filter(view -> view.pane != null)
                .toList();
    }

    @Override
    public void createPartControl(Composite area) {
        parent = area;
        getSite().setSelectionProvider(DocumentManager.current().selectionProvider());
    }

    @Override
    public Optional<Content> content() {
        return Optional.ofNullable(pane).flatMap(ReportPane::content);
    }

    @Override
    public void setFocus() {
        if (pane == null) {
            parent.setFocus();
        } else {
            pane.setFocus();
        }
    }
}
