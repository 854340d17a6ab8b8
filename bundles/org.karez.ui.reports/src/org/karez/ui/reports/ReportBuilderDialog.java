package org.karez.ui.reports;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.ReportPlan;
import org.karez.model.ReportSection;
import org.karez.model.text.Texts;
import org.karez.reports.draw.PageLayout;
import org.karez.reports.write.Pictures;
import org.karez.studies.saved.ProjectReports;
import org.karez.studies.saved.SavedViews;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.file.FileChooser;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.EditDialog;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.RowList;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/** Edits the cover and the sections of the project's report. */
final class ReportBuilderDialog extends EditDialog {
    private static final Texts TEXTS = ReportPane.TEXTS;
    private static final int WRITE_ID = IDialogConstants.CLIENT_ID;

    private final Document document;
    private final Network network;
    private final Map<EAttribute, Text> sectionTexts = new HashMap<>();
    private final List<Control> forChosen = new ArrayList<>();
    private ReportPlan plan;
    private ReportPlan opened;
    private ReportSection chosen;
    private RowList<ReportSection> list;
    private Spinner rowLimit;
    private Button logo;
    private boolean showing;
    private boolean wantsPdf;

    ReportBuilderDialog(Document document) {
        super(TEXTS.get("builder"), document.draft());
        this.document = document;
        network = document.network();
    }

    /** Whether it was closed with the button that writes the report. */
    boolean wantsPdf() {
        return wantsPdf;
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(getShell(), "documents.md#the-report-builder");
        draft.edit(title(), () -> plan = ProjectReports.planOf(network));
        opened = EcoreUtil.copy(plan);
        fillCover(Widgets.row(area, 4, 0));
        Widgets.line(area);
        Composite columns = Widgets.filling(Widgets.row(area, 3, 0));
        list = Widgets.filling(new RowList<>(columns, 2, this::rowOf), 340, 330);
        list.onSelect(
                sections -> choose(sections.isEmpty() ? chosen : sections.getFirst()), each -> each.equals(chosen));
        fillButtons(Widgets.row(columns, 1, 0));
        fillSection(Widgets.filling(Widgets.row(columns, 2, 0)));
        choose(plan.getSections().stream().findFirst().orElse(null));
    }

    private void fillCover(Composite cover) {
        for (EAttribute line : List.of(
                Literals.REPORT_PLAN__TITLE,
                Literals.REPORT_PLAN__CLIENT,
                Literals.REPORT_PLAN__JOB_REFERENCE,
                Literals.REPORT_PLAN__AUTHOR,
                Literals.REPORT_PLAN__CHECKER)) {
            Text text = field(cover, line, SWT.SINGLE, () -> plan);
            text.setText(Objects.toString(plan.eGet(line), ""));
            text.setMessage(line.equals(Literals.REPORT_PLAN__TITLE) ? ProjectReports.usualTitle() : "");
        }
        Theme.MUTED.writes(Widgets.label(cover, TEXTS.get("builder.logo")));
        logo = Widgets.button(cover, "", this::changeLogo);
    }

    private void fillButtons(Composite buttons) {
        GridDataFactory.fillDefaults().applyTo(buttons);
        Button add = Widgets.wide(Widgets.button(
                buttons, TEXTS.get("builder.addView"), () -> buttons.getMenu().setVisible(true)));
        add.setEnabled(!network.getSavedViews().isEmpty());
        Commands.contextMenu(
                buttons,
                menu -> network.getSavedViews()
                        .forEach(view -> menu.add(
                                Commands.item(view.getName(), true, () -> insert(ProjectReports.sectionFor(view))))));
        Widgets.wide(Widgets.button(buttons, TEXTS.get("builder.addText"), () -> {
            insert(eINSTANCE.createReportSection());
            sectionTexts.get(Literals.REPORT_SECTION__HEADING).setFocus();
        }));
        forChosen.add(Widgets.wide(Widgets.button(buttons, TEXTS.get("builder.up"), () -> move(-1))));
        forChosen.add(Widgets.wide(Widgets.button(buttons, TEXTS.get("builder.down"), () -> move(1))));
        forChosen.add(Widgets.wide(Widgets.button(buttons, TEXTS.get("builder.remove"), this::remove)));
    }

    private void fillSection(Composite section) {
        sectionTexts.put(
                Literals.REPORT_SECTION__HEADING,
                field(section, Literals.REPORT_SECTION__HEADING, SWT.SINGLE, () -> chosen));
        sectionTexts.put(
                Literals.REPORT_SECTION__TEXT,
                Widgets.filling(
                        field(
                                section,
                                Literals.REPORT_SECTION__TEXT,
                                SWT.MULTI | SWT.WRAP | SWT.V_SCROLL,
                                () -> chosen),
                        300,
                        160));
        forChosen.addAll(sectionTexts.values());
        Theme.MUTED.writes(Widgets.label(section, TEXTS.get("builder.rowLimit")));
        Composite limit = Widgets.row(section, 2, 0);
        rowLimit = new Spinner(limit, SWT.BORDER);
        rowLimit.setValues(0, 0, PageLayout.MOST_ROWS, 0, 10, 100);
        rowLimit.addListener(
                SWT.Modify, event -> set(chosen, Literals.REPORT_SECTION__ROW_LIMIT, rowLimit.getSelection()));
        Theme.MUTED.writes(Widgets.label(limit, TEXTS.get("builder.rowLimit.hint")));
    }

    private Text field(Composite parent, EAttribute property, int style, Supplier<EObject> owner) {
        String label = TEXTS.get("builder." + property.getName());
        GridDataFactory.swtDefaults()
                .align(SWT.BEGINNING, (style & SWT.MULTI) == 0 ? SWT.CENTER : SWT.BEGINNING)
                .applyTo(Theme.MUTED.writes(Widgets.label(parent, label)));
        Text text = Widgets.wide(new Text(parent, SWT.BORDER | style));
        ((GridData) text.getLayoutData()).widthHint = 200;
        text.setData("parameter", property.getName());
        text.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = label));
        text.addListener(
                SWT.Modify, event -> set(owner.get(), property, text.getText().isEmpty() ? null : text.getText()));
        return text;
    }

    private void set(EObject owner, EAttribute property, Object value) {
        if (!showing && owner != null && !Objects.equals(owner.eGet(property), value)) {
            draft.edit(title(), () -> owner.eSet(property, value));
            list.redraw();
        }
    }

    private RowList.Row rowOf(ReportSection section) {
        String heading = ProjectReports.headingOf(section);
        RowList.Row row = Optional.ofNullable(section.getViewName())
                .flatMap(name -> SavedViews.named(network, name))
                .map(view -> SavedViewsDialog.rowOf(view, document))
                .orElseGet(() -> new RowList.Row(Icons.get("label"), "", "", Objects.toString(section.getText(), "")));
        return new RowList.Row(
                row.icon(), heading.isEmpty() ? TEXTS.get("builder.text") : heading, row.aside(), row.below());
    }

    private void choose(ReportSection section) {
        chosen = section;
        list.setItems(List.copyOf(plan.getSections()), TEXTS.get("builder.none"));
        list.reveal(chosen);
        showing = true;
        sectionTexts.forEach(
                (property, text) -> text.setText(chosen == null ? "" : Objects.toString(chosen.eGet(property), "")));
        sectionTexts
                .get(Literals.REPORT_SECTION__HEADING)
                .setMessage(chosen == null ? "" : Objects.toString(chosen.getViewName(), ""));
        rowLimit.setSelection(chosen == null ? 0 : chosen.getRowLimit());
        showing = false;
        forChosen.forEach(control -> control.setEnabled(chosen != null));
        rowLimit.setEnabled(chosen != null && chosen.getViewName() != null);
        logo.setText(TEXTS.get(plan.getLogo() == null ? "builder.logo.choose" : "builder.logo.remove"));
        logo.requestLayout();
    }

    /** A new section goes after the chosen one. */
    private void insert(ReportSection section) {
        draft.edit(title(), () -> plan.getSections().add(plan.getSections().indexOf(chosen) + 1, section));
        choose(section);
    }

    private void move(int steps) {
        int place = Math.clamp(
                plan.getSections().indexOf(chosen) + steps,
                0,
                plan.getSections().size() - 1);
        draft.edit(title(), () -> plan.getSections().move(place, chosen));
        choose(chosen);
    }

    private void remove() {
        List<ReportSection> sections = plan.getSections();
        int place = sections.indexOf(chosen);
        draft.edit(title(), () -> sections.remove(place));
        choose(sections.isEmpty() ? null : sections.get(Math.min(place, sections.size() - 1)));
    }

    /** Escape and the window's close button are easily hit by mistake, and a report's text may be long. */
    @Override
    protected void handleShellCloseEvent() {
        if (EcoreUtil.equals(plan, opened)
                || Alerts.confirm(
                        TEXTS.get("builder.discard.title"),
                        TEXTS.get("builder.discard"),
                        TEXTS.get("builder.discard.yes"))) {
            super.handleShellCloseEvent();
        }
    }

    private void changeLogo() {
        String label = TEXTS.get("builder.logo");
        if (plan.getLogo() != null) {
            set(plan, Literals.REPORT_PLAN__LOGO, null);
        } else {
            FileChooser.toOpen(
                            label, Map.of(TEXTS.get("builder.pictures"), List.of("png", "jpg", "jpeg", "gif", "bmp")))
                    .flatMap(file -> Background.modal(label, progress -> Pictures.load(file)))
                    .ifPresent(bytes -> set(plan, Literals.REPORT_PLAN__LOGO, bytes));
        }
        choose(chosen);
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, WRITE_ID, TEXTS.get("builder.pdf"), false);
        super.createButtonsForButtonBar(parent);
    }

    @Override
    protected void buttonPressed(int id) {
        wantsPdf = id == WRITE_ID;
        super.buttonPressed(wantsPdf ? IDialogConstants.OK_ID : id);
    }
}
