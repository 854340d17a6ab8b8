package org.karez.ui.command;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.e4.core.services.events.IEventBroker;
import org.eclipse.e4.ui.workbench.UIEvents;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.karez.model.text.Texts;
import org.karez.ui.desk.Desk;
import org.karez.ui.desk.Notice;

/** Karez's commands, by the part of their ID that follows {@code org.karez.ui.}. */
public final class Commands {
    static final Texts TEXTS = new Texts(Commands.class);
    private static final String PREFIX = "org.karez.ui.";

    private Commands() {}

    /** Keeps the buttons and menus of a window in step with the desk. */
    public static void follow(IWorkbenchWindow window) {
        Runnable relabel = () -> {
            if (!window.getWorkbench().isClosing()) {
                refresh("undo", "redo");
            }
        };
        Desk.current().listen(window.getShell(), notice -> {
            if (notice.is(
                    Notice.Kind.DOCUMENT,
                    Notice.Kind.MODEL,
                    Notice.Kind.SELECTION,
                    Notice.Kind.RUN,
                    Notice.Kind.FILE)) {
                window.getService(IEventBroker.class)
                        .post(UIEvents.REQUEST_ENABLEMENT_UPDATE_TOPIC, UIEvents.ALL_ELEMENT_ID);
            }
            if (notice.is(Notice.Kind.DOCUMENT, Notice.Kind.MODEL)) {
                // Their texts show only in the menu, so they can wait until the edit has been painted.
                window.getShell().getDisplay().timerExec(200, relabel);
            }
        });
    }

    /** Has their menu items ask again for their texts and check marks. */
    public static void refresh(String... names) {
        Stream.of(names).forEach(name -> service().refreshElements(PREFIX + name, null));
    }

    private static ICommandService service() {
        return PlatformUI.getWorkbench().getService(ICommandService.class);
    }

    /** Does nothing if it is not possible now. */
    public static void run(String name) {
        try {
            if (service().getCommand(PREFIX + name).isEnabled()) {
                PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(PREFIX + name, null);
            }
        } catch (CommandException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives a control a context menu of those commands that are possible when it opens. An empty name is a line. */
    public static void contextMenu(Control control, Consumer<IMenuManager> first, String... names) {
        MenuManager manager = new MenuManager();
        manager.setRemoveAllWhenShown(true);
        manager.addMenuListener(menu -> {
            first.accept(menu);
            for (String name : names) {
                if (name.isEmpty()) {
                    menu.add(new Separator());
                } else if (service().getCommand(PREFIX + name).isEnabled()) {
                    menu.add(new CommandContributionItem(new CommandContributionItemParameter(
                            PlatformUI.getWorkbench().getWorkbenchWindows()[0],
                            null,
                            PREFIX + name,
                            CommandContributionItem.STYLE_PUSH)));
                }
            }
        });
        control.setMenu(manager.createContextMenu(control));
        control.addDisposeListener(event -> manager.dispose());
    }

    /** A menu item that is no command. Its label may be a user's text. */
    public static IContributionItem item(String label, boolean enabled, Runnable work) {
        // JFace takes what follows the last tab, or else the last @, for a key.
        Action action = new Action(label.replace("&", "&&") + (label.contains("@") ? "\t" : "")) {
            @Override
            public void run() {
                Desk.current().commitTyping();
                work.run();
            }
        };
        action.setEnabled(enabled);
        return new ActionContributionItem(action);
    }
}
