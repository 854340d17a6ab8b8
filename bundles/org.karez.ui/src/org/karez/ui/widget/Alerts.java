package org.karez.ui.widget;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Texts;

/** Tells the user what went wrong, and asks questions. */
public final class Alerts {
    static final Texts TEXTS = new Texts(Alerts.class);

    private Alerts() {}

    /** The window that a dialog belongs over. */
    public static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    /** Asks a question. Returns the index of the answer, or -1 if the dialog was closed. The first is the default. */
    public static int ask(String title, String question, String... answers) {
        return new MessageDialog(shell(), title, null, question.replace("&", "&&"), MessageDialog.QUESTION, 0, answers)
                .open();
    }

    /** Asks a question that has one answer besides Cancel. */
    public static boolean confirm(String title, String question, String answer) {
        return ask(title, question, answer, IDialogConstants.CANCEL_LABEL) == 0;
    }

    public static void problem(Problem problem) {
        String text = (placeOf(problem) + "\n\n" + problem.cause() + "\n\n" + problem.remedy()).strip();
        MessageDialog.open(
                problem.isError() ? MessageDialog.ERROR : MessageDialog.WARNING,
                shell(),
                "Karez",
                text.replace("&", "&&"),
                SWT.NONE);
    }

    /** Shows some problems, or nothing if there are none. */
    public static void problems(String title, String lead, List<Problem> problems) {
        if (!problems.isEmpty()) {
            new ProblemsDialog(title, lead, problems).ask();
        }
    }

    /** Shows some rows. With an answer it is a question, and returns whether that was given. */
    public static boolean list(String title, String lead, List<RowList.Row> rows, int lines, String answer) {
        return new ThemedDialog(title) {
            @Override
            protected void fill(Composite area) {
                Widgets.setText(Widgets.paragraph(area, Theme.TEXT), lead);
                RowList<RowList.Row> list = new RowList<>(area, lines, Function.identity());
                list.setItems(rows, "");
                Widgets.filling(
                        list, lines == 1 ? 520 : 760, list.rowHeight() * Math.clamp(rows.size(), 2, 12 / lines) + 4);
            }

            @Override
            protected void createButtonsForButtonBar(Composite bar) {
                createButton(bar, OK, answer == null ? IDialogConstants.OK_LABEL : answer, true)
                        .setFocus();
                if (answer != null) {
                    createButton(bar, CANCEL, IDialogConstants.CANCEL_LABEL, false);
                }
            }
        }.ask();
    }

    public static RowList.Row rowOf(Problem problem) {
        Location place = problem.location();
        String line = place == null || place.line() == 0 ? "" : TEXTS.get("line", place.line());
        String code = problem.code() == 0 ? "" : TEXTS.get("code", problem.code());
        return new RowList.Row(
                Icons.get(problem.isError() ? "error" : "warning"),
                problem.cause(),
                (line + "   " + code).strip(),
                problem.remedy());
    }

    private static String placeOf(Problem problem) {
        Location place = problem.location();
        return place == null ? "" : place.line() == 0 ? place.file() : TEXTS.get("place", place.file(), place.line());
    }

    /** Reports a failure. It is also logged unless it is an ordinary problem with the user's input. */
    public static void failure(Throwable failure) {
        if (failure instanceof ProblemException known) {
            problem(known.problem());
        } else if (failure instanceof OutOfMemoryError) {
            problem(outOfMemory());
        } else {
            ILog.get().error(failure.toString(), failure);
            Display display = Display.getCurrent();
            // A fault in painting would come again behind each dialog.
            if (display.getData(Alerts.class.getName()) == null
                    && !PlatformUI.getWorkbench().isClosing()) {
                display.setData(Alerts.class.getName(), failure);
                problem(WidgetFault.INTERNAL.error(Platform.getLogFileLocation().toOSString()));
                display.setData(Alerts.class.getName(), null);
            }
        }
    }

    public static Problem outOfMemory() {
        return WidgetFault.OUT_OF_MEMORY.error(Runtime.getRuntime().maxMemory() >> 20);
    }

    /** Asks for a name. The check refuses one with a {@code ProblemException}, whose remedy is then shown. */
    public static Optional<String> askName(String title, String question, String standard, Consumer<String> check) {
        InputDialog dialog = new InputDialog(shell(), title, question, standard, text -> {
            try {
                check.accept(text);
                return null;
            } catch (ProblemException e) {
                return e.problem().remedy();
            }
        });
        return dialog.open() == InputDialog.OK ? Optional.of(dialog.getValue().strip()) : Optional.empty();
    }
}
