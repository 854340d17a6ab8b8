package org.karez.ui.basemap;

import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.ColorSelector;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.karez.basemap.BaseLayers;
import org.karez.basemap.LayerSettings;
import org.karez.basemap.TileTemplate;
import org.karez.model.BaseLayer;
import org.karez.model.BaseLayerKind;
import org.karez.model.KarezFactory;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/** The properties of a layer, or of a new tile service. It changes a copy, and reads or fetches nothing. */
final class LayerPropertiesDialog extends ThemedDialog {
    private static final Texts TEXTS = BaseMapView.TEXTS;

    private final boolean isNew;
    private BaseLayer layer;
    private Text name;
    private Text source;
    private Text attribution;
    private Spinner maximumZoom;
    private Label status;

    /** The layer is null for a new tile service. */
    LayerPropertiesDialog(String title, BaseLayer original) {
        super(title);
        isNew = original == null;
        layer = isNew ? KarezFactory.eINSTANCE.createBaseLayer() : EcoreUtil.copy(original);
    }

    BaseLayer layer() {
        return layer;
    }

    private boolean isService() {
        return layer.getKind() == BaseLayerKind.TILE_SERVICE;
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), isService() ? "basemaps.md#tile-services" : "basemaps.md#layers");
        LayerSettings settings = LayerSettings.of(layer);
        Widgets.lead(area, isService() ? TEXTS.get("service.lead") : Names.of(layer.getKind()));
        Composite form = Widgets.row(area, 2, 0);
        if (isNew) {
            Widgets.label(form, TEXTS.get("service"));
            Combo presets = Widgets.wide(Widgets.choice(form, List.of(TEXTS.get("service.other"), "OpenStreetMap")));
            presets.addListener(SWT.Selection, event -> usePreset(presets.getSelectionIndex() == 1));
        }
        name = field(form, "name", settings.name(), SWT.NONE);
        source = field(
                form,
                isService() ? "address" : "file",
                settings.source(),
                SWT.LEFT_TO_RIGHT | (isService() ? SWT.NONE : SWT.READ_ONLY));
        if (isService()) {
            source.setMessage("https://tiles.example.com/{z}/{x}/{y}.png");
            source.setFocus();
        } else {
            Widgets.label(form, "");
            Widgets.button(
                    form,
                    TEXTS.get("browse"),
                    () -> LayerActions.chooseFile(title(), Set.of(layer.getKind()))
                            .ifPresent(file -> source.setText(
                                    file.toAbsolutePath().normalize().toString())));
        }
        attribution = field(form, "attribution", settings.attribution(), SWT.NONE);
        if (isService()) {
            Widgets.label(form, TEXTS.get("maximumZoom"));
            maximumZoom = new Spinner(form, SWT.BORDER);
            maximumZoom.setValues(layer.getMaximumZoom(), 0, 24, 0, 1, 1);
        } else if (!settings.isTiled()) {
            fillForFile(form);
        }
        status = Widgets.paragraph(area, Theme.TEXT);
        source.addListener(SWT.Modify, event -> status.setText(""));
        ((GridData) status.getLayoutData()).heightHint = isService() ? 60 : 0;
    }

    private void usePreset(boolean openStreetMap) {
        name.setText(openStreetMap ? "OpenStreetMap" : "");
        source.setText(openStreetMap ? TileTemplate.OPENSTREETMAP : "");
        attribution.setText(openStreetMap ? TileTemplate.OPENSTREETMAP_ATTRIBUTION : "");
        maximumZoom.setSelection(19);
        Widgets.setText(status, openStreetMap ? TEXTS.get("service.policy") : "");
    }

    private void fillForFile(Composite form) {
        Widgets.label(form, TEXTS.get("system"));
        Button system = Widgets.wide(new Button(form, SWT.PUSH));
        Runnable show = () -> system.setText(
                layer.getEpsg() == 0
                        ? TEXTS.get("system.ofFile")
                        : Commands.escaped(SystemSearch.labelOf(layer.getEpsg())));
        system.addListener(SWT.Selection, event -> {
            SystemSearch.ask(layer.getEpsg(), TEXTS.get("system.ofFile")).ifPresent(layer::setEpsg);
            show.run();
        });
        show.run();
        if (layer.getKind() == BaseLayerKind.VECTOR) {
            Widgets.label(form, TEXTS.get("colour"));
            ColorSelector colour = new ColorSelector(form);
            colour.setColorValue(Theme.color(layer.getColour() & 0xffffff).getRGB());
            colour.addListener(event -> {
                RGB picked = colour.getColorValue();
                layer.setColour(picked.red << 16 | picked.green << 8 | picked.blue);
            });
        }
    }

    private static Text field(Composite form, String key, String value, int style) {
        Widgets.label(form, TEXTS.get(key));
        Text text = new Text(form, SWT.BORDER | style);
        GridDataFactory.fillDefaults().grab(true, false).hint(400, SWT.DEFAULT).applyTo(text);
        text.setText(value);
        return text;
    }

    @Override
    protected void okPressed() {
        if (isService()) {
            try {
                BaseLayer service = BaseLayers.ofService(
                        name.getText(), source.getText(), attribution.getText(), maximumZoom.getSelection());
                service.setHidden(layer.isHidden());
                service.setOpacity(isNew ? service.getOpacity() : layer.getOpacity());
                layer = service;
            } catch (ProblemException e) {
                Widgets.setText(status, e.problem().cause() + " " + e.problem().remedy());
                source.setFocus();
                return;
            }
        } else {
            layer.setName(
                    name.getText().isBlank() ? layer.getName() : name.getText().strip());
            layer.setSource(source.getText());
            layer.setAttribution(attribution.getText().strip());
        }
        super.okPressed();
    }
}
