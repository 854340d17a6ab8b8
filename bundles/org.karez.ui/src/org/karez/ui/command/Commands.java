package org.karez.ui.command;

import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.karez.model.text.Texts;
import org.karez.ui.desk.DocumentEvent;
import org.karez.ui.desk.DocumentManager;

/** Runs commands from code, and makes menu items for them. */
public final class Commands {
    static final Texts TEXTS = new Texts(Commands.class);
    public static final String SAVE = "org.karez.ui.save";
    public static final String RELOAD = "org.karez.ui.reload";
    public static final String EDIT = "org.karez.ui.edit";
    public static final String RUN = "org.karez.ui.run";
    public static final String STOP = "org.karez.ui.stop";
    public static final String OPTIONS = "org.karez.ui.options";
    public static final String PLAY = "org.karez.ui.clock.play";
    public static final String REWIND = "org.karez.ui.clock.rewind";

    static final String CONTROLS = "org.karez.ui.controls";
    static final String RULES = "org.karez.ui.rules";
    static final String CONVERT = "org.karez.ui.convert";
    static final String SHOW_VIEW = "org.karez.ui.show";

    private Commands() {}

    /** Keeps the buttons and menus of a window up to date with the open documents. */
    public static void follow(IWorkbenchWindow window) {
        Runnable relabel = () -> {
            if (!window.getWorkbench().isClosing()) {
                refresh("org.karez.ui.undo");
                refresh("org.karez.ui.redo");
            }
        };
        service().addExecutionListener(new CommandFailureReporter());
        DocumentManager.current().listen(window.getShell(), notice -> {
            if (notice.is(
                    DocumentEvent.Kind.DOCUMENT,
                    DocumentEvent.Kind.MODEL,
                    DocumentEvent.Kind.SELECTION,
                    DocumentEvent.Kind.RUN,
                    DocumentEvent.Kind.FILE)) {
                window.getService(IEventBroker.class)
                        .post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
            }
            if (notice.is(DocumentEvent.Kind.DOCUMENT, DocumentEvent.Kind.MODEL)) {
                // Their texts show only in the menu, so they can wait until the edit has been painted.
                window.getShell().getDisplay().timerExec(200, relabel);
            }
        });
    }

    /** Has the menu items of a command ask again for their texts and check marks. */
    public static void refresh(String id) {
        service().refreshElements(id, null);
    }

    private static ICommandService service() {
        return PlatformUI.getWorkbench().getService(ICommandService.class);
    }

    /** Runs the command of an ID, unless it is disabled. */
    public static void run(String id) {
        if (!service().getCommand(id).isDefined()) {
            throw new IllegalArgumentException("There is no command " + id);
        }
        try {
            if (service().getCommand(id).isEnabled()) {
                PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(id, null);
            }
        } catch (CommandException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives a control a context menu that is filled each time it opens. */
    public static MenuManager contextMenu(Control control, Consumer<IMenuManager> filler) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(filler::accept);
        control.setMenu(manager.createContextMenu(control));
        control.addDisposeListener(event -> manager.dispose());
        return manager;
    }

    /** A menu item for a command with parameters. The last argument sets its label, icon or style. */
    public static IContributionItem item(
            String id, Map<String, String> parameters, Consumer<CommandContributionItemParameter> appearance) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                PlatformUI.getWorkbench().getWorkbenchWindows()[0], null, id, CommandContributionItem.STYLE_PUSH);
        item.parameters = parameters;
        appearance.accept(item);
        return new CommandContributionItem(item);
    }

    /** A text as the label of a menu item, in which an ampersand would otherwise mark the mnemonic. */
    public static String escaped(String text) {
        return text.replace("&", "&&");
    }

    /** A menu item that has no command. Its label may be a user's text. */
    public static IContributionItem item(String label, boolean enabled, Runnable work) {
        // JFace takes what follows the last tab, or else the last @, for a key.
        Action action = new Action(escaped(label) + (label.contains("@") ? "\t" : "")) {
            @Override
            public void run() {
                DocumentManager.current().commitTyping();
                work.run();
            }
        };
        action.setEnabled(enabled);
        return new ActionContributionItem(action);
    }
}
