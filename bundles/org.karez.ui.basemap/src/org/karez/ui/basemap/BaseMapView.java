package org.karez.ui.basemap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.part.ViewPart;
import org.karez.basemap.BaseLayers;
import org.karez.basemap.LayerAccess;
import org.karez.basemap.LayerSettings;
import org.karez.basemap.Projections;
import org.karez.model.BaseLayer;
import org.karez.model.geometry.Box;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.EditTarget;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** The panel of the layers under the network, with their order and their opacity. */
public final class BaseMapView extends ViewPart {
    static final Texts TEXTS = new Texts(BaseMapView.class);

    private final DocumentManager documentManager = DocumentManager.current();
    private final Map<ToolItem, Predicate<BaseLayer>> tools = new HashMap<>();
    private Composite panel;
    private Button system;
    private Table table;
    private Scale opacity;
    private Label percent;
    private Label status;
    private Button allow;
    private BaseLayer chosen;
    private List<Object> summarised = List.of();
    private Optional<Box> extent = Optional.empty();

    @Override
    public void createPartControl(Composite parent) {
        Manual.about(parent, "basemaps.md");
        panel = Widgets.filling(Widgets.row(Theme.SURFACE.behind(Widgets.stack(parent)), 1, 8));
        system = Widgets.button(panel, "", () -> act(actions -> new ProjectSystemDialog(actions.document()).ask()));
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(system);
        createTools(new ToolBar(panel, SWT.FLAT));
        table = Widgets.filling(new Table(panel, SWT.CHECK | SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER), 100, 60);
        table.addListener(SWT.Selection, event -> select((TableItem) event.item, event.detail == SWT.CHECK));
        table.addListener(SWT.DefaultSelection, event -> act(actions -> actions.edit(chosen)));
        EditTarget.attach(table, action -> {
            boolean removes = action == EditTarget.Action.DELETE;
            if (removes && chosen != null) {
                act(actions -> actions.remove(chosen));
            }
            return removes;
        });
        createOpacity(Widgets.row(panel, 3, 0));
        status = Widgets.paragraph(panel, Theme.MUTED);
        allow = Widgets.wide(Widgets.button(panel, TEXTS.get("allow"), () -> act(LayerActions::allow)));
        documentManager.listen(table, event -> {
            if (event.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.MODEL)) {
                refresh();
            }
        });
        refresh();
    }

    private void createTools(ToolBar bar) {
        tool(bar, "open", "addFile", layer -> true, actions -> actions.addFile().ifPresent(layer -> chosen = layer));
        tool(
                bar,
                "globe",
                "addService",
                layer -> true,
                actions -> actions.addService().ifPresent(layer -> chosen = layer));
        tool(
                bar,
                "up",
                "up",
                layer -> layer != null && layers().indexOf(layer) > 0,
                actions -> actions.move(chosen, -1));
        tool(
                bar,
                "down",
                "down",
                layer -> layer != null && !layer.equals(layers().getLast()),
                actions -> actions.move(chosen, 1));
        tool(
                bar,
                "fit",
                "zoom",
                layer -> extent.isPresent(),
                actions -> actions.document().surface().ifPresent(map -> map.show(extent.orElseThrow())));
        tool(bar, "edit", "properties", Objects::nonNull, actions -> actions.edit(chosen));
        tool(bar, "delete", "remove", Objects::nonNull, actions -> actions.remove(chosen));
        Menu more = new Menu(bar);
        item(more, "reload", actions -> BaseLayers.reload());
        item(more, "forget", LayerActions::forget);
        Widgets.tool(bar, SWT.PUSH, Icons.get("more"), TEXTS.get("more"), () -> more.setVisible(true));
    }

    private void item(Menu menu, String key, Consumer<LayerActions> action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(TEXTS.get(key));
        item.addListener(SWT.Selection, event -> act(action.andThen(done -> summarised = List.of())));
    }

    private void tool(
            ToolBar bar, String icon, String key, Predicate<BaseLayer> applies, Consumer<LayerActions> action) {
        tools.put(Widgets.tool(bar, SWT.PUSH, Icons.get(icon), TEXTS.get(key), () -> act(action)), applies);
    }

    /** The value is taken once the slider rests, so that a drag is not a hundred steps to undo. */
    private void createOpacity(Composite row) {
        Widgets.label(row, TEXTS.get("opacity"));
        opacity = Widgets.wide(new Scale(row, SWT.HORIZONTAL));
        opacity.setMaximum(100);
        opacity.setIncrement(5);
        opacity.setPageIncrement(10);
        percent = Widgets.label(row, TEXTS.get("percent", 100));
        GridDataFactory.swtDefaults()
                .hint(percent.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(percent);
        Runnable take = () -> {
            if (!opacity.isDisposed() && chosen != null) {
                double share = opacity.getSelection() / 100.0;
                act(actions -> actions.document().edit(TEXTS.get("opacity.change"), () -> chosen.setOpacity(share)));
            }
        };
        opacity.addListener(SWT.Selection, event -> {
            percent.setText(TEXTS.get("percent", opacity.getSelection()));
            opacity.getDisplay().timerExec(150, take);
        });
    }

    private void select(TableItem item, boolean switched) {
        if (item != null) {
            chosen = (BaseLayer) item.getData();
            boolean hidden = !item.getChecked();
            act(actions -> {
                if (switched) {
                    actions.document().edit(TEXTS.get(hidden ? "hide" : "show"), () -> chosen.setHidden(hidden));
                }
            });
        }
    }

    private void act(Consumer<LayerActions> action) {
        try {
            documentManager.active().map(LayerActions::new).ifPresent(action);
        } catch (RuntimeException e) {
            Alerts.failure(e);
        }
        if (!table.isDisposed()) {
            refresh();
        }
    }

    private List<BaseLayer> layers() {
        return documentManager
                .active()
                .<List<BaseLayer>>map(document -> document.network().getBaseLayers())
                .orElse(List.of());
    }

    private void refresh() {
        List<BaseLayer> layers = layers();
        chosen = layers.isEmpty() ? null : chosen != null && layers.contains(chosen) ? chosen : layers.getFirst();
        int epsg = documentManager
                .active()
                .map(document -> Projections.systemOf(document.network()))
                .orElse(0);
        system.setText(epsg == 0 ? TEXTS.get("system.choose") : Commands.escaped(SystemSearch.labelOf(epsg)));
        system.setToolTipText(TEXTS.get("system.present", SystemSearch.labelOf(epsg)));
        table.setItemCount(layers.size());
        for (int i = 0; i < layers.size(); i++) {
            BaseLayer layer = layers.get(i);
            TableItem item = table.getItem(i);
            item.setData(layer);
            item.setText(Names.printable(LayerSettings.of(layer).name()));
            item.setChecked(!layer.isHidden());
            item.setImage(Icons.get(
                    switch (layer.getKind()) {
                        case TILE_SERVICE -> "globe";
                        case MBTILES, IMAGE -> "image";
                        case VECTOR -> "polygon";
                    }));
        }
        table.setSelection(layers.isEmpty() ? -1 : layers.indexOf(chosen));
        opacity.setEnabled(chosen != null);
        opacity.setSelection(chosen == null ? 100 : (int) Math.round(100 * chosen.getOpacity()));
        percent.setText(TEXTS.get("percent", opacity.getSelection()));
        Widgets.show(
                allow,
                documentManager
                        .active()
                        .filter(document ->
                                !new LayerActions(document).sourcesNotAllowed().isEmpty())
                        .isPresent());
        summarise(epsg);
        showState();
    }

    private void showState() {
        tools.forEach((tool, applies) -> tool.setEnabled(applies.test(chosen)));
        panel.layout(true, true);
    }

    /** Reads the chosen layer in the background, and says what it holds. */
    private void summarise(int epsg) {
        if (chosen == null) {
            summarised = List.of();
            extent = Optional.empty();
            Widgets.setText(status, TEXTS.get("empty"));
            return;
        }
        LayerSettings layer = LayerSettings.of(chosen);
        List<Object> wanted =
                List.of(layer.source(), layer.sourceLayer(), layer.epsg(), epsg, LayerAccess.allows(layer.source()));
        if (!wanted.equals(summarised)) {
            summarised = wanted;
            extent = Optional.empty();
            Widgets.setText(status, Names.of(layer.kind()));
            Background.then(status, () -> BaseLayers.summarise(layer, epsg), summary -> {
                if (wanted.equals(summarised)) {
                    extent = summary.extent().filter(box -> box.width() > 0 || box.height() > 0);
                    Widgets.setText(status, describe(layer, summary));
                    showState();
                }
            });
        }
    }

    private static String describe(LayerSettings layer, BaseLayers.Summary summary) {
        String heading = summary.epsg() == 0
                ? Names.of(layer.kind())
                : TEXTS.get("layerIn", Names.of(layer.kind()), SystemSearch.labelOf(summary.epsg()));
        return Stream.concat(
                        Stream.of(heading),
                        summary.problems().stream()
                                .limit(2)
                                .map(problem -> Names.printable(problem.cause() + " " + problem.remedy())))
                .collect(Collectors.joining("\n"));
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }
}
