package org.karez.ui.basemap;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.EList;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.karez.basemap.BaseLayers;
import org.karez.basemap.BaseMapLayer;
import org.karez.basemap.LayerAccess;
import org.karez.basemap.LayerSettings;
import org.karez.basemap.TileCache;
import org.karez.gis.GisLayers;
import org.karez.map.LayerType;
import org.karez.model.BaseLayer;
import org.karez.model.BaseLayerKind;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.file.FileChooser;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** What the user does to the layers of a project. */
record LayerActions(Document document) {
    private static final Texts TEXTS = BaseMapView.TEXTS;

    private EList<BaseLayer> layers() {
        return document.network().getBaseLayers();
    }

    static Optional<Path> chooseFile(String title, Set<BaseLayerKind> kinds) {
        Map<String, List<String>> filters = new LinkedHashMap<>();
        Map<BaseLayerKind, List<String>> extensions = new EnumMap<>(Map.of(
                BaseLayerKind.MBTILES,
                List.of("mbtiles"),
                BaseLayerKind.IMAGE,
                BaseLayers.IMAGE_EXTENSIONS,
                BaseLayerKind.VECTOR,
                GisLayers.extensions()));
        extensions.keySet().retainAll(kinds);
        if (extensions.size() > 1) {
            filters.put(
                    TEXTS.get("files"),
                    extensions.values().stream().flatMap(List::stream).toList());
        }
        extensions.forEach((kind, list) -> filters.put(Names.of(kind), list));
        return FileChooser.toOpen(title, filters);
    }

    /** Returns the top layer that was added. Of a file's several layers only the first few are switched on. */
    Optional<BaseLayer> addFile() {
        String title = TEXTS.get("addFile");
        int present = layers().size();
        return chooseFile(title, Set.of(BaseLayerKind.values()))
                .flatMap(file -> Background.modal(title, progress -> {
                    List<BaseLayer> found = BaseLayers.ofFile(file, present);
                    LayerSettings first = LayerSettings.of(found.getFirst());
                    LayerAccess.allow(first.source(), Optional.empty());
                    BaseLayers.requireReadable(first);
                    progress.accept(1);
                    return found;
                }))
                .map(found -> {
                    found.stream().skip(BaseLayers.MOST_SHOWN_OF_FILE).forEach(layer -> layer.setHidden(true));
                    return add(title, found);
                });
    }

    Optional<BaseLayer> addService() {
        LayerPropertiesDialog dialog = new LayerPropertiesDialog(TEXTS.get("addService"), null);
        return dialog.ask() ? Optional.of(add(TEXTS.get("addService"), List.of(dialog.layer()))) : Optional.empty();
    }

    /** Vectors go above images, and those above tiles, so that a new layer hides as little as it can. */
    private BaseLayer add(String label, List<BaseLayer> added) {
        BaseLayer first = added.getFirst();
        LayerConsent.give(first.getSource(), document);
        int place = (int) layers().stream()
                .takeWhile(layer -> layer.getKind().getValue() > first.getKind().getValue())
                .count();
        document.edit(label, () -> {
            layers().addAll(place, added);
            LayerType.withId(BaseMapLayer.ID).orElseThrow().setVisible(document.network(), true);
        });
        return first;
    }

    /** A source that the user has typed or chosen here is allowed. One that came with the project is not. */
    void edit(BaseLayer layer) {
        LayerPropertiesDialog dialog = new LayerPropertiesDialog(TEXTS.get("properties"), layer);
        if (dialog.ask()) {
            BaseLayer edited = dialog.layer();
            if (!edited.getSource().equals(LayerSettings.of(layer).source().strip())) {
                LayerConsent.give(edited.getSource(), document);
            }
            document.edit(
                    TEXTS.get("change"),
                    () -> layer.eClass().getEAllAttributes().forEach(each -> layer.eSet(each, edited.eGet(each))));
        }
    }

    void move(BaseLayer layer, int by) {
        document.edit(TEXTS.get("reorder"), () -> layers().move(layers().indexOf(layer) + by, layer));
    }

    void remove(BaseLayer layer) {
        document.edit(TEXTS.get("remove"), () -> layers().remove(layer));
    }

    List<String> sourcesNotAllowed() {
        return layers().stream()
                .filter(layer -> !layer.isHidden())
                .map(layer -> LayerSettings.of(layer).source())
                .filter(source -> !LayerAccess.allows(source))
                .distinct()
                .toList();
    }

    /** Shows each source in full, as the end of a long one is what may matter. */
    void allow() {
        List<String> sources = sourcesNotAllowed();
        ThemedDialog question = new ThemedDialog(TEXTS.get("allow.title")) {
            @Override
            protected void fill(Composite area) {
                Widgets.lead(area, TEXTS.get("allow.lead"));
                Widgets.filling(
                                new Text(
                                        area,
                                        SWT.MULTI
                                                | SWT.WRAP
                                                | SWT.READ_ONLY
                                                | SWT.V_SCROLL
                                                | SWT.BORDER
                                                | SWT.LEFT_TO_RIGHT),
                                520,
                                140)
                        .setText(sources.stream().map(Names::printable).collect(Collectors.joining("\n\n")));
            }

            @Override
            protected void createButtonsForButtonBar(Composite parent) {
                createButton(parent, IDialogConstants.OK_ID, TEXTS.get("allow.yes"), false);
                createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, true);
            }
        };
        if (question.ask()) {
            sources.forEach(source -> LayerConsent.give(source, document));
        }
    }

    void forget() {
        String title = TEXTS.get("forget");
        if (Alerts.confirm(title, TEXTS.get("forget.question"), TEXTS.get("forget.yes"))) {
            LayerConsent.withdrawAll();
            Background.modal(title, progress -> {
                TileCache.usual().clear();
                BaseLayers.reload();
                return true;
            });
        }
    }
}
