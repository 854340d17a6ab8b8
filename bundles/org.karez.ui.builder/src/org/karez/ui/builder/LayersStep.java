package org.karez.ui.builder;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerSource;
import org.karez.builder.terrain.ElevationGrid;
import org.karez.gis.GisLayers;
import org.karez.model.geometry.Box;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.ui.command.Commands;
import org.karez.ui.file.FileChooser;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Widgets;

/** Lists the layers of the user's files, each with its role, its first rows and its place on a map. */
final class LayersStep implements WizardStep {
    private static final Texts TEXTS = BuildWizard.TEXTS;
    private static final int MOST_COLUMNS = 60;

    private final BuildWizard wizard;
    private final List<LayerEntry> entries = new ArrayList<>();
    private RowList<LayerEntry> list;
    private Combo role;
    private Button replace;
    private SketchMap map;
    private org.eclipse.swt.widgets.Table samples;
    private LayerEntry chosen;
    private List<LayerRole> roles = List.of();
    private Box extent;

    /** The coordinate system of the preview, which is that of the first layer with one. */
    private int epsg;

    LayersStep(BuildWizard wizard) {
        this.wizard = wizard;
    }

    @Override
    public String key() {
        return "layers";
    }

    @Override
    public void create(Composite page) {
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(12, 8)
                .applyTo(page);
        Composite left = Widgets.filling(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults().applyTo(left);
        Composite tools = Widgets.row(left, 2, 0);
        Widgets.button(
                tools,
                TEXTS.get("addFiles"),
                () -> read(FileChooser.toOpenSeveral(TEXTS.get("addFiles.title"), kindsOfFile()), this::add));
        replace = Widgets.button(tools, TEXTS.get("replaceFile"), this::replaceFile);
        list = Widgets.filling(new RowList<>(
                left,
                2,
                entry -> new RowList.Row(
                        null,
                        entry.title(),
                        entry.source == null
                                ? TEXTS.get("notUsed")
                                : entry.source.role().label(),
                        entry.details)));
        list.onSelect(selected -> selected.stream().findFirst().ifPresent(this::choose), entry -> entry.equals(chosen));
        Composite line = Widgets.row(left, 2, 0);
        Widgets.label(line, TEXTS.get("useAs"));
        role = BuildWizard.named(Widgets.wide(Widgets.choice(line, List.of())), "role", TEXTS.get("useAs"));
        role.addListener(SWT.Selection, event -> {
            chosen.use(role.getSelectionIndex() < 1 ? null : roles.get(role.getSelectionIndex() - 1));
            list.redraw();
            draw();
        });
        Composite right = Widgets.filling(new Composite(page, SWT.NONE));
        GridLayoutFactory.fillDefaults().applyTo(right);
        map = new SketchMap(right);
        samples = BuildWizard.named(
                new org.eclipse.swt.widgets.Table(right, SWT.BORDER | SWT.FULL_SELECTION),
                "samples",
                TEXTS.get("samples"));
        samples.setHeaderVisible(true);
        GridDataFactory.fillDefaults().grab(true, false).hint(300, 130).applyTo(samples);
    }

    static Map<String, List<String>> kindsOfFile() {
        return Map.of(
                TEXTS.get("gisFiles"),
                Stream.concat(GisLayers.extensions().stream(), ElevationGrid.EXTENSIONS.stream())
                        .toList());
    }

    @Override
    public void enter() {
        List<LayerSource> sources = List.copyOf(wizard.recipe.sources);
        if (entries.isEmpty()) {
            Map<Boolean, List<LayerSource>> byIsThere =
                    sources.stream().collect(Collectors.partitioningBy(source -> Files.isRegularFile(source.file())));
            read(byIsThere.get(true).stream().map(LayerSource::file).distinct().toList(), found -> {
                entries.addAll(found);
                byIsThere.get(false).forEach(source -> entries.add(LayerEntry.missing(source)));
                adopt(sources);
            });
        }
        adopt(sources);
    }

    /** The later steps work on copies of the recipe. */
    private void adopt(List<LayerSource> sources) {
        entries.forEach(entry ->
                entry.source = sources.stream().filter(entry::isOf).findFirst().orElse(null));
        refresh();
    }

    @Override
    public void leave() {
        wizard.recipe.sources.clear();
        entries.stream()
                .map(entry -> entry.source)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(LayerSource::role))
                .forEach(wizard.recipe.sources::add);
    }

    private void read(List<Path> files, Consumer<List<LayerEntry>> use) {
        int known = epsg;
        if (!files.isEmpty()) {
            wizard.status.work(
                    TEXTS.get("reading"),
                    progress -> {
                        List<LayerEntry> found = new ArrayList<>();
                        for (Path file : files) {
                            progress.accept((double) files.indexOf(file) / files.size());
                            found.addAll(LayerEntry.read(file, wizard.store));
                        }
                        found.forEach(entry -> entry.paths = entry.pathsIn(systemOf(known, found)));
                        return found;
                    },
                    found -> {
                        epsg = systemOf(known, found);
                        use.accept(found);
                    });
        }
    }

    private static int systemOf(int known, List<LayerEntry> found) {
        return known != 0
                ? known
                : found.stream()
                        .mapToInt(entry -> entry.layer == null ? 0 : entry.layer.epsg())
                        .filter(code -> code != 0)
                        .findFirst()
                        .orElse(0);
    }

    private void add(List<LayerEntry> found) {
        List<LayerEntry> added = found.stream()
                .filter(entry -> entries.stream().noneMatch(old -> old.file.equals(entry.file)))
                .toList();
        entries.addAll(added);
        chosen = added.isEmpty() ? chosen : added.getFirst();
        refresh();
    }

    /** The layers of the other file take the roles and the mappings of those with the same names. */
    private void replaceFile() {
        List<LayerEntry> old =
                entries.stream().filter(entry -> entry.file.equals(chosen.file)).toList();
        read(
                FileChooser.toOpen(TEXTS.get("replaceFile.title"), kindsOfFile()).stream()
                        .toList(),
                found -> {
                    for (LayerEntry entry : found) {
                        entry.source = old.stream()
                                .filter(each -> each.name.equalsIgnoreCase(entry.name)
                                        || (old.size() == 1 && found.size() == 1))
                                .findFirst()
                                .map(each -> each.source)
                                .orElse(null);
                        if (entry.source != null) {
                            entry.source.moveTo(entry.file, entry.name);
                        }
                    }
                    entries.removeAll(old);
                    add(found);
                });
    }

    private void refresh() {
        list.setItems(List.copyOf(entries), TEXTS.get("noLayers"));
        List<LayerEntry> pipes = entries.stream()
                .filter(entry -> entry.source != null && entry.source.role() == LayerRole.PIPES)
                .toList();
        extent = (pipes.isEmpty() ? entries : pipes)
                .stream()
                        .flatMap(entry -> SketchMap.around(entry.paths).stream())
                        .reduce(Box::union)
                        .orElse(null);
        choose(entries.contains(chosen) ? chosen : entries.isEmpty() ? null : entries.getFirst());
    }

    private void choose(LayerEntry entry) {
        chosen = entry;
        roles = entry == null ? List.of() : entry.possibleRoles();
        role.setItems(
                Stream.concat(Stream.of(TEXTS.get("notUsed")), roles.stream().map(LayerRole::label))
                        .toArray(String[]::new));
        role.select(entry == null || entry.source == null ? 0 : roles.indexOf(entry.source.role()) + 1);
        Stream.of(role, replace).forEach(control -> control.setEnabled(entry != null));
        list.redraw();
        showSamples(
                entry == null
                        ? List.of()
                        : entry.columns.stream().limit(MOST_COLUMNS).toList(),
                entry == null ? List.of() : entry.samples);
        draw();
    }

    private void showSamples(List<String> columns, List<Map<String, String>> rows) {
        samples.removeAll();
        Stream.of(samples.getColumns()).forEach(TableColumn::dispose);
        columns.forEach(
                column -> new TableColumn(samples, SWT.NONE).setText(Commands.escaped(Names.shortened(column))));
        for (Map<String, String> row : columns.isEmpty() ? List.<Map<String, String>>of() : rows) {
            new TableItem(samples, SWT.NONE)
                    .setText(columns.stream()
                            .map(column -> Widgets.oneLine(Names.shortened(row.getOrDefault(column, ""))))
                            .toArray(String[]::new));
        }
        Stream.of(samples.getColumns()).forEach(TableColumn::pack);
    }

    private void draw() {
        List<SketchMap.Shapes> shapes = new ArrayList<>();
        entries.stream()
                .filter(entry -> entry.source != null && !entry.equals(chosen))
                .forEach(entry -> shapes.add(new SketchMap.Shapes(entry.paths, SketchMap.FAINT, 1)));
        if (chosen != null) {
            shapes.add(new SketchMap.Shapes(chosen.paths, SketchMap.CHOSEN, chosen.paths.size() < 200 ? 3 : 1.5));
        }
        map.show(shapes, extent);
    }
}
