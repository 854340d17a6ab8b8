package org.karez.ui.widget;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ST;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** A control with its own idea of cut, copy, paste, delete and select all, which it carries as data under this name. */
public interface EditTarget {
    /** The commands that go to the control with the keyboard focus first. */
    enum Action {
        CUT,
        COPY,
        PASTE,
        DELETE,
        SELECT_ALL
    }

    /** Returns whether the control dealt with the command. If not, it applies to the document's selection. */
    boolean perform(Action action);

    static void attach(Control control, EditTarget target) {
        control.setData(EditTarget.class.getName(), target);
    }

    /** Offers a command to the control that has the keyboard focus, which may be in a plug-in's view. */
    static boolean offer(Action action) {
        return switch (Display.getCurrent().getFocusControl()) {
            case null -> false;
            case Control own
            when own.getData(EditTarget.class.getName()) instanceof EditTarget target -> target.perform(action);
            case Text text ->
                perform(action, text::cut, text::copy, text::paste, () -> text.insert(""), text::selectAll);
            case StyledText text ->
                perform(
                        action,
                        text::cut,
                        text::copy,
                        text::paste,
                        () -> text.invokeAction(ST.DELETE_NEXT),
                        text::selectAll);
            case Combo combo
            when (combo.getStyle() & SWT.READ_ONLY) == 0 ->
                perform(
                        action,
                        combo::cut,
                        combo::copy,
                        combo::paste,
                        () -> {},
                        () -> combo.setSelection(new org.eclipse.swt.graphics.Point(
                                0, combo.getText().length())));
            case Spinner spinner -> perform(action, spinner::cut, spinner::copy, spinner::paste, () -> {}, () -> {});
            default -> false;
        };
    }

    /** The operations are in the order of the actions. */
    @SuppressWarnings("EnumOrdinal")
    private static boolean perform(Action action, Runnable... operations) {
        operations[action.ordinal()].run();
        return true;
    }

    /** The clipboard's text, or null if it has none. */
    static String clipboardText() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        try {
            return (String) clipboard.getContents(TextTransfer.getInstance());
        } finally {
            clipboard.dispose();
        }
    }

    static void setClipboardText(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text.isEmpty() ? "\n" : text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
