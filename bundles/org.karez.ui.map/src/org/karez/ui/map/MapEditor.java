package org.karez.ui.map;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.karez.map.Contours;
import org.karez.map.LayerType;
import org.karez.map.MapStyle;
import org.karez.model.text.Texts;
import org.karez.reports.ReportType;
import org.karez.reports.content.Content;
import org.karez.simulation.variables.Variables;
import org.karez.ui.command.ContextMenus;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentInput;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.PrintablePart;
import org.karez.ui.file.DocumentSaver;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The editor of a document: its map, with the tools beside it and the bar above. */
public final class MapEditor extends EditorPart implements ISaveablePart2, PrintablePart {
    static final Texts TEXTS = new Texts(MapEditor.class);

    private static final String CONTEXT_MENU = "org.karez.ui.map.contextMenu";

    private Document document;
    private MapCanvas map;
    private MapBar bar;
    private QueryBar query;

    static Optional<MapEditor> of(Document document) {
        return Optional.ofNullable((MapEditor) DocumentManager.page().findEditor(new DocumentInput(document)));
    }

    MapCanvas map() {
        return map;
    }

    MapState state() {
        return map.state;
    }

    Document document() {
        return document;
    }

    /** Gives some of the map's options one value, as an edit that can be undone. */
    void setStyles(Object value, MapStyle... styles) {
        document.edit(
                TEXTS.get("options"), () -> Stream.of(styles).forEach(style -> style.set(document.network(), value)));
    }

    /** Switches a layer on or off, as an edit that can be undone. */
    void setVisible(LayerType layer, boolean visible) {
        document.edit(
                TEXTS.get(visible ? "layer.show" : "layer.hide", layer.name()),
                () -> layer.setVisible(document.network(), visible));
    }

    void openQuery() {
        // Were the map activated later, it would take the keyboard, and letters would choose tools.
        getSite().getPage().activate(this);
        query.show(true);
    }

    /** Contours are of the nodes' value, and links lose their colours so as not to be taken for them. */
    void showContours(Contours.Style style) {
        MapState state = map.state;
        if (style != Contours.Style.NONE) {
            state.nodeColours.choose(state.nodeColours
                    .measure()
                    .orElse(document.draft().results().isPresent() ? Variables.PRESSURE : Variables.ELEVATION));
            state.linkColours.choose(null);
            bar.update();
            LayerType.withId(LayerType.CONTOURS).ifPresent(layer -> setVisible(layer, true));
        }
        state.contouring.choose(style);
    }

    @Override
    public Optional<Content> content() {
        return Optional.of(ReportType.contentOf(
                TEXTS.get("figure"), document.network(), document.name(), List.of(MapCapture.figure(map.state))));
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        document = ((DocumentInput) input).document();
        setPartName(document.name());
        site.setSelectionProvider(document.selectionProvider());
    }

    @Override
    public void createPartControl(Composite parent) {
        Manual.about(parent, "workbench.md#map");
        Theme.PANEL.behind(Widgets.stack(parent));
        MapState state = new MapState(document, parent);
        bar = new MapBar(parent, state);
        query = new QueryBar(parent, state);
        new Banner(parent, state);
        Widgets.line(parent);
        Composite body = Widgets.filling(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(body);
        map = new MapCanvas(body, state);
        ContextMenus.register(getSite(), CONTEXT_MENU, map.menu());
        document.setSurface(state);
        document.listen(parent, notice -> {
            if (notice.is(DocumentEvent.Kind.MODEL, DocumentEvent.Kind.FILE)) {
                setPartName(document.name());
                firePropertyChange(IEditorPart.PROP_DIRTY);
            }
        });
    }

    @Override
    public boolean isDirty() {
        return document.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!DocumentSaver.save(document));
    }

    @Override
    public int promptToSaveOnClose() {
        int answer = Alerts.ask(
                TEXTS.get("close.title"),
                TEXTS.get("close", document.name()),
                TEXTS.get("close.yes"),
                TEXTS.get("close.no"),
                IDialogConstants.CANCEL_LABEL);
        return answer == 0 ? DocumentSaver.save(document) ? NO : CANCEL : answer == 1 ? NO : CANCEL;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        DocumentSaver.saveAs(document);
    }

    @Override
    public void setFocus() {
        map.canvas().setFocus();
    }

    @Override
    public void dispose() {
        document.close();
        super.dispose();
    }
}
