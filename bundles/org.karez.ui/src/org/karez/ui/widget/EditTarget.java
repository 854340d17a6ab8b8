package org.karez.ui.widget;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** A control with its own idea of cut, copy, paste, delete and select all, which it carries as data under this name. */
public interface EditTarget {
    /** Returns whether it dealt with the command of that name. */
    boolean perform(String command);

    static void attach(Control control, EditTarget target) {
        control.setData(EditTarget.class.getName(), target);
    }

    /** Offers a command to the control that has the keyboard. */
    static boolean offer(String command) {
        return switch (Display.getCurrent().getFocusControl()) {
            case null -> false;
            case Text text -> perform(text, command);
            case Control other ->
                other.getData(EditTarget.class.getName()) instanceof EditTarget target && target.perform(command);
        };
    }

    private static boolean perform(Text text, String command) {
        switch (command) {
            case "cut" -> text.cut();
            case "copy" -> text.copy();
            case "paste" -> text.paste();
            case "selectAll" -> text.selectAll();
            case "delete" -> text.insert("");
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Null if it holds none. */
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
