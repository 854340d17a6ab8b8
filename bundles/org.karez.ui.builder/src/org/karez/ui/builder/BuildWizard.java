package org.karez.ui.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.karez.builder.recipe.LayerStore;
import org.karez.builder.recipe.Proposal;
import org.karez.builder.recipe.Recipe;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Document;
import org.karez.ui.help.Manual;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.ThemedDialog;
import org.karez.ui.widget.Widgets;

/**
 * Leads from GIS files to a model: layers, columns, settings and the result. It also updates a model that it has built.
 */
final class BuildWizard extends ThemedDialog {
    static final Texts TEXTS = new Texts(BuildWizard.class);

    /** The key of the data that names a control, for tests and for assistive tools. */
    static final String KEY = "build";

    final LayerStore store = new LayerStore();

    /** Null for a new model. */
    final Document updated;

    Recipe recipe;
    StatusStrip status;

    private final ResultStep result = new ResultStep(this);
    private final List<WizardStep> steps =
            List.of(new LayersStep(this), new ColumnsStep(this), new SettingsStep(this), result);
    private final List<Label> titles = new ArrayList<>();
    private final StackLayout pages = new StackLayout();
    private Composite deck;
    private Label lead;
    private int current;

    BuildWizard(Recipe recipe, Document updated) {
        super(TEXTS.get(updated == null ? "title" : "title.update"));
        this.recipe = recipe;
        this.updated = updated;
    }

    static <T extends Control> T named(T control, String key, String label) {
        control.setData(KEY, key);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = label));
        return control;
    }

    @Override
    protected void fill(Composite area) {
        Manual.about(area, "building.md");
        Composite header = Widgets.row(area, steps.size(), 0);
        ((GridLayout) header.getLayout()).horizontalSpacing = 28;
        for (WizardStep step : steps) {
            titles.add(Widgets.label(header, TEXTS.get("step", titles.size() + 1, TEXTS.get(step.key()))));
            titles.getLast().setFont(Theme.font(1.1, SWT.BOLD));
        }
        lead = Widgets.paragraph(area, Theme.TEXT);
        deck = Widgets.filling(new Composite(area, SWT.NONE), 1200, 480);
        deck.setLayout(pages);
        status = new StatusStrip(area, this::refreshButtons);
        steps.forEach(step -> step.create(new Composite(deck, SWT.NONE)));
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        createButton(bar, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
        createButton(bar, IDialogConstants.BACK_ID, TEXTS.get("back"), false);
        createButton(bar, IDialogConstants.NEXT_ID, TEXTS.get("next"), false);
        createButton(bar, IDialogConstants.OK_ID, TEXTS.get(updated == null ? "finish" : "finish.update"), false);
    }

    @Override
    public void create() {
        super.create();
        turnTo(0);
    }

    void refreshButtons() {
        if (getButton(IDialogConstants.OK_ID) != null) {
            boolean last = current == steps.size() - 1;
            getButton(IDialogConstants.BACK_ID).setEnabled(current > 0 && !status.isBusy());
            getButton(IDialogConstants.NEXT_ID).setEnabled(!last && !status.isBusy());
            getButton(IDialogConstants.OK_ID).setEnabled(last && result.isReady());
            deck.setEnabled(!status.isBusy());
        }
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == IDialogConstants.BACK_ID || button == IDialogConstants.NEXT_ID) {
            try {
                steps.get(current).leave();
            } catch (ProblemException e) {
                status.show(e.problem());
                return;
            }
            int next = current + (button == IDialogConstants.NEXT_ID ? 1 : -1);
            if (next > current) {
                propose(() -> turnTo(next));
            } else {
                turnTo(next);
            }
        } else {
            super.buttonPressed(button);
        }
    }

    /** Settles what is open in the recipe, in the background. */
    void propose(Runnable then) {
        Recipe copy = recipe.copy();
        status.work(
                TEXTS.get("reading"),
                progress -> {
                    Proposal.complete(copy, store);
                    return copy;
                },
                completed -> {
                    recipe = completed;
                    then.run();
                });
    }

    private void turnTo(int step) {
        current = step;
        IntStream.range(0, titles.size()).forEach(i -> (i == step ? Theme.ACCENT : Theme.MUTED).writes(titles.get(i)));
        Widgets.setText(lead, TEXTS.get(steps.get(step).key() + ".lead"));
        pages.topControl = deck.getChildren()[step];
        status.clear();
        steps.get(step).enter();
        deck.getParent().layout(true, true);
        refreshButtons();
        if (step == 0 || !getButton(IDialogConstants.NEXT_ID).setFocus()) {
            deck.setFocus();
        }
    }

    /** A recipe takes a while to make, so Escape does not discard it unasked. */
    @Override
    protected void handleShellCloseEvent() {
        if (current == 0 || Alerts.confirm(title(), TEXTS.get("discard"), TEXTS.get("discard.yes"))) {
            super.handleShellCloseEvent();
        }
    }

    /** Opens the wizard, and then the new model or the update. */
    void run() {
        if (ask() && result.isReady()) {
            result.finish();
        }
    }
}
