package org.karez.ui.dialog;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.karez.editing.Draft;
import org.karez.editing.control.Clause;
import org.karez.editing.control.Statement;
import org.karez.editing.control.Statement.Block;
import org.karez.io.inp.ControlText;
import org.karez.model.text.Texts;
import org.karez.ui.widget.Theme;
import org.karez.ui.widget.Widgets;

/**
 * A form for the control or rule at the text's cursor. The text is the only record: the form follows it, and writes
 * each change straight into the line concerned, where it can be undone as typing can.
 */
final class ControlForm {
    private static final Texts TEXTS = ProjectDialog.TEXTS;
    private static final int MAXIMUM_CLAUSES = 40;

    private final ControlText section;
    private final Draft draft;
    private final SourceViewer viewer;
    private final StyledText text;
    private final ScrolledComposite scroller;
    private final Composite body;
    private final Label note;
    private final List<ClauseFields> clauses = new ArrayList<>();
    private final Map<Block, Button> adders = new EnumMap<>(Block.class);
    private Statement statement = new Statement(List.of());

    /** Whether the form itself is changing the text. */
    private boolean writing;

    private boolean followScheduled;

    /** A new control or rule acts on the link with the given ID, if there is one. */
    ControlForm(Composite parent, ControlText section, Draft draft, SourceViewer viewer, Optional<String> link) {
        this.section = section;
        this.draft = draft;
        this.viewer = viewer;
        text = viewer.getTextWidget();
        Composite panel = Widgets.row(parent, 1, 0);
        GridDataFactory.fillDefaults()
                .hint(section == ControlText.RULES ? 690 : 500, 100)
                .applyTo(panel);
        Composite buttons = Widgets.row(panel, 5, 0);
        Widgets.button(buttons, TEXTS.get(section + ".new"), () -> insert(Statement.append(section, lines(), link)));
        if (section == ControlText.RULES) {
            for (Block block : List.of(Block.IF, Block.THEN, Block.ELSE, Block.PRIORITY)) {
                adders.put(
                        block,
                        Widgets.button(
                                buttons,
                                TEXTS.get("form.add." + block),
                                () -> insert(current().add(block))));
            }
        }
        note = Widgets.paragraph(panel, Theme.MUTED);
        ((GridData) note.getLayoutData()).widthHint = 400;
        scroller = Widgets.filling(new ScrolledComposite(panel, SWT.V_SCROLL | SWT.H_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        body = Theme.PANEL.behind(Widgets.row(scroller, 1, 9));
        scroller.setContent(body);
        text.addCaretListener(event -> followSoon());
        text.addListener(SWT.Modify, event -> followSoon());
        follow();
    }

    private List<String> lines() {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return text.getLine(index);
            }

            @Override
            public int size() {
                return text.getLineCount();
            }
        };
    }

    private Statement current() {
        return Statement.at(section, lines(), text.getLineAtOffset(text.getCaretOffset()));
    }

    private void followSoon() {
        if (!writing && !followScheduled) {
            followScheduled = true;
            text.getDisplay().asyncExec(() -> {
                followScheduled = false;
                if (!text.isDisposed()) {
                    follow();
                }
            });
        }
    }

    /** Shows the statement at the cursor. Fields are kept where they can be, as making them is slow. */
    private void follow() {
        statement = current();
        int count = Math.min(statement.lines().size(), MAXIMUM_CLAUSES);
        int kept = 0;
        while (kept < Math.min(count, clauses.size())
                && clauses.get(kept).kind()
                        == statement.lines().get(kept).clause().kind()) {
            kept++;
        }
        while (clauses.size() > kept) {
            clauses.removeLast().panel.dispose();
        }
        for (int i = 0; i < count; i++) {
            int index = i;
            Statement.Line line = statement.lines().get(i);
            if (i >= kept) {
                clauses.add(new ClauseFields(
                        body, draft, line.clause().kind(), clause -> write(index, clause), () -> remove(index)));
            }
            clauses.get(i).show(line.clause(), statement.canRemove(line));
        }
        adders.forEach((block, button) -> button.setEnabled(statement.canAdd(block)));
        Widgets.setText(note, count == 0 ? TEXTS.get(section + ".none") : TEXTS.get("form.tooLong", MAXIMUM_CLAUSES));
        Widgets.show(note, count == 0 || count < statement.lines().size());
        note.getParent().layout();
        fit();
    }

    private void fit() {
        scroller.setMinSize(body.computeSize(SWT.DEFAULT, SWT.DEFAULT));
        body.layout(true, true);
    }

    private void write(int index, Clause clause) {
        int number = statement.lines().get(index).number();
        writing = true;
        apply(new Statement.Edit(number, 1, List.of(clause.text(draft.ids()))));
        moveCursor(number);
        writing = false;
        fit();
    }

    private void insert(Statement.Edit edit) {
        writing = true;
        apply(edit);
        moveCursor(edit.first() + edit.lines().size() - 1);
        writing = false;
        follow();
        for (int i = 0; i < clauses.size(); i++) {
            int number = statement.lines().get(i).number();
            boolean last = number == edit.first() + edit.lines().size() - 1;
            if (number >= edit.first() && (last || clauses.get(i).hasBlank())) {
                clauses.get(i).focus();
                return;
            }
        }
    }

    /** The form follows later, as the button that was pressed may go with its clause. */
    private void remove(int index) {
        Statement present = current();
        viewer.getUndoManager().beginCompoundChange();
        present.remove(present.lines().get(index)).forEach(this::apply);
        viewer.getUndoManager().endCompoundChange();
        moveCursor(present.lines().getFirst().number());
    }

    private void moveCursor(int line) {
        text.setSelection(text.getOffsetAtLine(line));
    }

    private void apply(Statement.Edit edit) {
        int start = offsetOf(edit.first());
        String before = edit.first() == text.getLineCount() ? "\n" : "";
        String lines = edit.lines().isEmpty() ? "" : String.join("\n", edit.lines()) + "\n";
        text.replaceTextRange(start, offsetOf(edit.first() + edit.count()) - start, before + lines);
    }

    private int offsetOf(int line) {
        return line < text.getLineCount() ? text.getOffsetAtLine(line) : text.getCharCount();
    }
}
