package org.karez.ui.widget;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.model.Statistic;
import org.karez.model.problem.Problem;

/** Fields under their headings, showing one object or what several have in common. Each entry is an edit at once. */
public final class Form extends Composite {
    /** What a form leaves to its owner. */
    public interface Host {
        /** Puts a text that the field has accepted into the model. */
        default void set(Draft draft, Field field, List<? extends EObject> objects, String text) {
            field.set(draft, objects, text);
        }

        /** Whether a field gets a button that opens an editor. */
        default boolean canOpen(Field field) {
            return false;
        }

        /** A label that is wider, in points, takes a second line and leaves the room to the values. */
        default int widestLabel() {
            return Integer.MAX_VALUE;
        }

        default void open(Field field, List<? extends EObject> objects) {}

        /** The user has begun to type, and the runnable commits that. */
        default void typing(Runnable commit) {}

        /** The user has asked for the next object or, with -1, the one before. */
        default void page(int step) {}
    }

    private static final String TITLE = "title";

    final Host host;
    Draft draft;
    List<? extends EObject> objects = List.of();

    private final List<FormRow> rows = new ArrayList<>();
    /** The controls of each row, and the rows under each heading. */
    private final Map<FormRow, List<Control>> controls = new LinkedHashMap<>();

    private final Map<Label, List<FormRow>> headings = new LinkedHashMap<>();

    private final Label complaint;
    private FormRow complainer;
    private FormRow lastFocused;

    public Form(Composite parent, List<FieldSection> sections, Host host) {
        super(parent, SWT.NONE);
        this.host = host;
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(12, 8, 0, 10)
                .spacing(8, 3)
                .applyTo(this);
        for (FieldSection section : sections) {
            Label heading = Theme.ACCENT.writes(Widgets.label(this, section.title()));
            heading.setFont(Theme.font(0.9, SWT.BOLD));
            heading.setData(TITLE, section.title());
            GridDataFactory.fillDefaults().span(3, 1).indent(0, 10).applyTo(heading);
            headings.put(heading, new ArrayList<>());
            for (Field field : section.fields()) {
                int first = getChildren().length;
                FormRow row = new FormRow(this, field);
                rows.add(row);
                headings.get(heading).add(row);
                controls.put(
                        row,
                        Stream.of(getChildren())
                                .skip(first)
                                .filter(control -> !(control.getLayoutData() instanceof GridData data && data.exclude))
                                .toList());
                controls.get(row).forEach(control -> control.addListener(SWT.FocusIn, event -> lastFocused = row));
            }
        }
        complaint = Widgets.paragraph(this, Theme.ERROR);
        ((GridData) complaint.getLayoutData()).horizontalSpan = 3;
        Widgets.show(complaint, false);
    }

    /** What was typed and not committed is dropped. */
    public void show(Draft shownDraft, List<? extends EObject> shown) {
        lastFocused = shown.equals(objects) ? lastFocused : null;
        draft = shownDraft;
        objects = shown;
        rows.forEach(FormRow::forgetTyping);
        refresh();
    }

    /** Lets go of the model. */
    public void clear() {
        show(null, List.of());
    }

    /** Reads the model again. What is being typed stays. */
    public void refresh() {
        if (objects.isEmpty()) {
            return;
        }
        boolean moved = false;
        for (Map.Entry<Label, List<FormRow>> section : headings.entrySet()) {
            boolean anyShown = section.getValue().isEmpty();
            for (FormRow row : section.getValue()) {
                boolean shown = isShown(row.field);
                for (Control control : row.field.isOccasional() ? controls.get(row) : List.<Control>of()) {
                    moved |= Widgets.show(control, shown);
                }
                if (shown) {
                    row.refresh();
                }
                anyShown |= shown;
            }
            moved |= Widgets.show(section.getKey(), anyShown);
            if (anyShown
                    && !section.getValue().isEmpty()
                    && section.getValue().getFirst().field.needsResults()) {
                nameStatistic(section.getKey());
            }
        }
        if (moved) {
            rearrange();
        }
    }

    /** A heading of results says so if they are a statistic of the run. */
    private void nameStatistic(Label heading) {
        String title = (String) heading.getData(TITLE);
        Widgets.setText(
                heading,
                draft.results()
                        .flatMap(RunResults::moment)
                        .filter(now -> now.statistic() != Statistic.NONE)
                        .map(now -> title + ": " + now.label())
                        .orElse(title));
    }

    private boolean isShown(Field field) {
        return !field.isOccasional()
                || (field.isPresentIn(draft) && objects.stream().allMatch(field::appliesTo));
    }

    /** In the order of the rows, also those that are hidden. */
    public List<Field> fields() {
        return rows.stream().map(row -> row.field).toList();
    }

    /** Returns false, and puts the keyboard there, if something that was typed cannot be taken. */
    public boolean commit() {
        Optional<FormRow> refused = rows.stream().filter(row -> !row.commit()).findFirst();
        refused.ifPresent(FormRow::focus);
        return refused.isEmpty();
    }

    /**
     * Puts the keyboard in a field. With none of that key it goes where it last was, or else to the first field in
     * sight after the ID, so that the form does not scroll under the pointer.
     */
    public void focus(String key) {
        rows.stream()
                .filter(row -> row.field.key().equals(key))
                .findFirst()
                .or(() -> Optional.ofNullable(lastFocused).filter(this::isInSight))
                .or(() -> rows.stream()
                        .filter(row -> row.field.isEditable() && !row.field.isUnique() && isInSight(row))
                        .findFirst())
                .ifPresent(FormRow::focus);
    }

    private boolean isInSight(FormRow row) {
        Control label = controls.get(row).getFirst();
        return label.getVisible()
                && label.getLocation().y >= (getParent() instanceof ScrolledComposite area ? area.getOrigin().y : 0);
    }

    /** Shows under a row what is wrong with it; null for nothing. */
    void complain(FormRow row, Control last, Problem problem) {
        if (problem != null) {
            complainer = row;
            complaint.moveBelow(last);
            Widgets.setText(complaint, problem.cause() + " " + problem.remedy());
            Widgets.show(complaint, true);
            rearrange();
        } else if (row.equals(complainer) && Widgets.show(complaint, false)) {
            rearrange();
        }
    }

    private void rearrange() {
        layout(true);
        notifyListeners(SWT.Modify, new Event());
    }

    /** Puts a form into a scrolled area, which is its parent, and keeps the two in step. */
    public static void scroll(ScrolledComposite area, Form form) {
        Runnable fit = () -> {
            if (area.getContent() instanceof Form content) {
                area.setMinHeight(content.computeSize(Math.max(area.getClientArea().width, 200), SWT.DEFAULT).y);
            }
        };
        if (area.getContent() == null) {
            area.setExpandHorizontal(true);
            area.setExpandVertical(true);
            area.setShowFocusedControl(true);
            area.addListener(SWT.Resize, event -> fit.run());
        }
        if (!form.isListening(SWT.Modify)) {
            form.addListener(SWT.Modify, event -> fit.run());
        }
        area.setContent(form);
        fit.run();
    }
}
