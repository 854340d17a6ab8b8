package org.karez.ui.builder;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.builder.BuildReport;
import org.karez.builder.ModelBuilder;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.repair.DoubtFinder;
import org.karez.builder.update.ModelUpdate;
import org.karez.editing.Draft;
import org.karez.editing.edit.ModelReplacement;
import org.karez.model.Junction;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.geometry.Box;
import org.karez.model.geometry.Point;
import org.karez.model.text.Texts;
import org.karez.reports.content.Block;
import org.karez.reports.content.Content;
import org.karez.ui.desk.Document;
import org.karez.ui.file.DocumentOpener;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Makes the build, and shows what came of it before the user takes it. */
final class ResultStep implements WizardStep {
    private static final Texts TEXTS = BuildWizard.TEXTS;

    /**
     * @param changes those of an update, or none
     * @param completion opens the model or changes the open one, on the UI thread
     */
    private record Result(
            BuildReport report, List<Block> changes, List<SketchMap.Shapes> shapes, Box extent, Runnable completion) {}

    private final BuildWizard wizard;
    private Label headline;
    private Label warnings;
    private RowList<RowList.Row> list;
    private Button details;
    private SketchMap map;
    private Result result;

    ResultStep(BuildWizard wizard) {
        this.wizard = wizard;
    }

    @Override
    public String key() {
        return "result";
    }

    @Override
    public void create(Composite page) {
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 6).applyTo(page);
        headline = Widgets.paragraph(page, Theme.TEXT);
        headline.setFont(Theme.font(1, SWT.BOLD));
        warnings = Widgets.paragraph(page, Theme.ERROR);
        Stream.of(headline, warnings).forEach(label -> ((GridData) label.getLayoutData()).horizontalSpan = 2);
        list = Widgets.filling(new RowList<>(page, 2, row -> row), 620, 200);
        map = new SketchMap(page);
        details = Widgets.button(
                page,
                TEXTS.get("allChanges"),
                () -> new ReportDialog(
                                TEXTS.get("changes"),
                                wizard.updated,
                                new Content(TEXTS.get("changes"), wizard.updated.name(), "", result.changes),
                                null)
                        .ask());
        Widgets.show(details, wizard.updated != null);
    }

    boolean isReady() {
        return result != null;
    }

    @Override
    public void enter() {
        show(null);
        Recipe recipe = wizard.recipe.copy();
        wizard.status.work(
                TEXTS.get("building"),
                progress -> wizard.updated == null ? build(recipe, progress) : update(recipe, wizard.updated, progress),
                this::show);
    }

    private Result build(Recipe recipe, DoubleConsumer progress) {
        Network network = ModelBuilder.build(recipe, wizard.store, null, ModelBuilder.between(progress, 0, 0.9));
        String name = recipe.sources(LayerRole.PIPES)
                .getFirst()
                .file()
                .getFileName()
                .toString()
                .replaceFirst("\\.[^.]*$", "");
        Draft draft = new Draft(network);
        return resultOf(network, List.of(), () -> DocumentOpener.showUnsaved(draft, name));
    }

    /** The dialog is modal, so the open model does not change while it is copied. */
    private Result update(Recipe recipe, Document document, DoubleConsumer progress) {
        ModelUpdate update =
                new ModelUpdate(document.network(), recipe, wizard.store, ModelBuilder.between(progress, 0, 0.7));
        Network copy = Networks.copy(document.network());
        List<Block> changes =
                update.apply(copy, document.file().orElse(null), ModelBuilder.between(progress, 0.7, 0.9));
        return resultOf(copy, changes, ModelReplacement.preparing(document.draft(), TEXTS.get("title.update"), copy));
    }

    private static Result resultOf(Network network, List<Block> changes, Runnable completion) {
        Predicate<Node> supplied = DoubtFinder.suppliedNodes(network);
        Map<Boolean, List<List<Point>>> bySupply = network.getLinks().stream()
                .collect(Collectors.partitioningBy(
                        link -> supplied.test(link.getFrom()), Collectors.mapping(Links::path, Collectors.toList())));
        List<List<Point>> sources = network.getNodes().stream()
                .filter(node -> !(node instanceof Junction) && node.getPosition() != null)
                .map(node -> List.of(node.getPosition()))
                .toList();
        return new Result(
                new BuildReport(network, Optional.empty()),
                changes,
                List.of(
                        new SketchMap.Shapes(bySupply.get(true), SketchMap.CHOSEN, 1),
                        new SketchMap.Shapes(bySupply.get(false), SketchMap.TROUBLE, 2),
                        new SketchMap.Shapes(sources, SketchMap.SOURCE, 3)),
                bySupply.values().stream()
                        .flatMap(paths -> SketchMap.around(paths).stream())
                        .reduce(Box::union)
                        .orElse(null),
                completion);
    }

    private void show(Result next) {
        result = next;
        List<Block> blocks = next == null
                ? List.of()
                : Stream.concat(next.changes.stream(), next.report.headline().stream())
                        .toList();
        Widgets.setText(
                headline,
                Networks.only(Block.Figures.class, blocks).stream()
                        .map(row -> row.figures().stream()
                                .map(figure -> TEXTS.get("figure", figure.label(), figure.text())
                                        + (figure.note().isEmpty() ? "" : " (" + figure.note() + ")"))
                                .collect(Collectors.joining("     ")))
                        .collect(Collectors.joining("\n")));
        Widgets.setText(
                warnings,
                Networks.only(Block.Paragraph.class, blocks).stream()
                        .filter(Block.Paragraph::warning)
                        .limit(4)
                        .map(Block.Paragraph::text)
                        .collect(Collectors.joining("\n")));
        Widgets.show(warnings, !warnings.getText().isEmpty());
        list.setItems(
                next == null
                        ? List.of()
                        : next.report.counts().stream()
                                .map(line -> new RowList.Row(
                                        line.doubtful() ? Icons.get("warning") : null,
                                        line.label(),
                                        String.valueOf(line.count()),
                                        line.examples().isEmpty()
                                                ? line.group()
                                                : TEXTS.get("figure", line.group(), line.examples())))
                                .toList(),
                "");
        map.show(next == null ? List.of() : next.shapes, next == null ? null : next.extent);
        details.setEnabled(next != null);
        list.getParent().layout(true, true);
        list.getDisplay().asyncExec(() -> {
            if (!list.isDisposed() && next != null) {
                list.setFocus();
            }
        });
    }

    void finish() {
        result.completion.run();
    }
}
