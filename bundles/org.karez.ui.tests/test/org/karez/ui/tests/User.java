package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.karez.editing.field.Category;
import org.karez.model.Links;
import org.karez.model.geometry.Point;
import org.karez.ui.widget.EditTarget;
import org.karez.ui.widget.RowList;

/** Works the mouse and the keys of the X server, as a person would. */
final class User {
    private User() {}

    private static void xdotool(Object... words) {
        try {
            Process process = new ProcessBuilder(
                            Stream.concat(Stream.of("xdotool"), Stream.of(words).map(String::valueOf))
                                    .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            boolean done = process.waitFor(30, TimeUnit.SECONDS) && process.exitValue() == 0;
            process.destroy();
            assertTrue(done, "xdotool " + List.of(words));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Each as xdotool names it, such as ctrl+z. */
    static void press(String... keys) {
        for (String key : keys) {
            xdotool("key", key);
            Screen.settle();
        }
    }

    /** Tabs and line ends are pressed one by one, since they move the keyboard elsewhere. */
    static void type(String text) {
        for (String part : text.split("(?<=[\t\n])|(?=[\t\n])")) {
            if (part.equals("\t") || part.equals("\n")) {
                press(part.equals("\t") ? "Tab" : "Return");
            } else {
                xdotool("type", "--", part.substring(0, 1));
                Screen.settle();
                xdotool("type", "--delay", 8, "--", part.substring(1));
                Screen.settle();
            }
        }
    }

    /** Opens a menu, goes through it by its letters, and waits for a dialog. */
    static void menu(String letters, String dialog) {
        menu(letters);
        Screen.expectFront(dialog);
    }

    static void menu(String letters) {
        press("alt+" + letters.charAt(0));
        letters.substring(1).chars().forEach(letter -> {
            Screen.pause(120);
            press(Character.toString(letter));
        });
    }

    static void hover(Point on) {
        xdotool("mousemove", (int) on.x() + 1, (int) on.y(), "mousemove", (int) on.x(), (int) on.y());
        Screen.settle();
    }

    static void click(Point on) {
        click(on, 1, 1);
    }

    static void click(Point on, int button, int times) {
        hover(on);
        xdotool("click", "--repeat", times, "--delay", 30, button);
        Screen.settle();
    }

    static void holding(String key, Runnable work) {
        xdotool("keydown", key);
        try {
            work.run();
        } finally {
            xdotool("keyup", key);
        }
    }

    static void drag(Point from, Point to) {
        drag(from, to, () -> {});
    }

    /** Does something else just before the button is released. */
    static void drag(Point from, Point to, Runnable meanwhile) {
        hover(from);
        xdotool("mousedown", 1);
        hover(from.towards(to, 0.5));
        hover(to);
        meanwhile.run();
        xdotool("mouseup", 1);
        Screen.settle();
    }

    static Point at(Control control, double x, double y) {
        return Screen.read(() -> {
            org.eclipse.swt.graphics.Point corner = control.getParent().toDisplay(control.getLocation());
            return new Point(corner.x + x, corner.y + y);
        });
    }

    static void click(Control control) {
        click(Screen.read(() -> at(control, control.getSize().x / 2.0, control.getSize().y / 2.0)));
    }

    static void clickButton(String text) {
        click(Screen.find(
                Button.class, button -> button.getText().replace("&", "").equals(text)));
    }

    /** Clicks a button that closes the only dialog. */
    static void answer(String text) {
        clickButton(text);
        Screen.expectFront(null);
    }

    static void clickTool(String tipStart) {
        Predicate<ToolItem> wanted =
                item -> Objects.toString(item.getToolTipText(), "").startsWith(tipStart);
        ToolBar bar =
                Screen.find(ToolBar.class, each -> Stream.of(each.getItems()).anyMatch(wanted));
        Rectangle box = Screen.read(() -> Stream.of(bar.getItems())
                .filter(wanted)
                .findFirst()
                .orElseThrow()
                .getBounds());
        click(at(bar, box.x + box.width / 2.0, box.y + box.height / 2.0));
    }

    static void clickTab(String titleStart) {
        Predicate<CTabItem> wanted =
                item -> item.getText().replace("*", "").strip().startsWith(titleStart);
        CTabFolder tabs =
                Screen.find(CTabFolder.class, each -> Stream.of(each.getItems()).anyMatch(wanted));
        Rectangle box = Screen.read(() -> Stream.of(tabs.getItems())
                .filter(wanted)
                .findFirst()
                .orElseThrow()
                .getBounds());
        click(at(tabs, box.x + 20, box.y + box.height / 2.0));
    }

    /** The row of any list whose item has a text in it, or in its name. */
    static Point row(String part) {
        Predicate<Object> wanted = item -> (item instanceof EObject object && Category.of(object) != null
                        ? Category.titleOf(object)
                        : item.toString())
                .contains(part);
        RowList<Object> list =
                Screen.find(RowList.class, each -> each.items().stream().anyMatch(wanted));
        return Screen.read(() -> at(
                list,
                60,
                list.yOf(list.items().stream().filter(wanted).findFirst().orElseThrow()) + 12));
    }

    /** A cell that is in sight, counted from 1; row 0 is the headings. */
    static Point cell(int row, int column) {
        NatTable table = Screen.read(() -> Screen.all(NatTable.class).getLast());
        Rectangle box = Screen.read(() -> table.getBoundsByPosition(column, row));
        return at(table, box.x + box.width / 2.0, box.y + box.height / 2.0);
    }

    /** Replaces the text of a field, and leaves the keyboard there. */
    static void fill(String key, String text) {
        click(Screen.field(key));
        press("ctrl+a");
        if (text.isEmpty()) {
            press("BackSpace");
        } else {
            type(text);
        }
    }

    /** Opens the list, and picks with the arrow keys. */
    static void choose(Control control, String start) {
        Combo combo = (Combo) control;
        int steps = Screen.read(() -> IntStream.range(0, combo.getItemCount())
                .filter(i -> combo.getItem(i).startsWith(start))
                .findFirst()
                .orElseThrow());
        click(combo);
        Screen.pause(300);
        press("Home");
        IntStream.range(0, steps).forEach(step -> press("Down"));
        press("Return");
        Screen.pause(300);
    }

    /** Types a path into the system's file dialog, which the widgets know nothing of. */
    static void giveFile(String title, Path file) {
        xdotool("search", "--sync", "--onlyvisible", "--name", "^" + title + "$", "windowactivate", "--sync");
        Screen.pause(700);
        // Whole, and from the clipboard: the dialog's own completion would get in the way of typing.
        Screen.run(() -> EditTarget.setClipboardText(file.toString()));
        xdotool("key", "--delay", 150, "ctrl+l", "ctrl+a", "ctrl+v", "sleep", 0.6, "key", "Return");
        Screen.pause(300);
    }

    /** Where a place is on the screen. */
    static Point onMap(Supplier<Point> place) {
        Canvas map = Screen.map();
        Point inside =
                Screen.read(() -> Results.map().view().orElseThrow().viewport().toScreen(place.get()));
        return at(map, Math.round(inside.x()), Math.round(inside.y()));
    }

    static Point onNode(String id) {
        return onMap(() -> Screen.node(id).getPosition());
    }

    /** A share of the way along the first stretch of a link. */
    static Point onLink(String id, double share) {
        return onMap(() -> Links.path(Screen.link(id))
                .get(0)
                .towards(Links.path(Screen.link(id)).get(1), share));
    }
}
