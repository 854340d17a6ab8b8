package org.karez.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.karez.model.geometry.Point;

/** Opens menus with the mouse or the keys, and picks from them by label. */
final class Menus {
    private Menus() {}

    /** Does something that opens a menu, and returns the last one that showed. */
    static Menu opened(Runnable input) {
        AtomicReference<Menu> shown = new AtomicReference<>();
        Listener listener = event -> {
            if (event.widget instanceof Menu menu) {
                shown.set(menu);
            }
        };
        Screen.run(() -> Display.getCurrent().addFilter(SWT.Show, listener));
        input.run();
        Screen.pause(400);
        Screen.expect(true, () -> shown.get() != null);
        Screen.run(() -> Display.getCurrent().removeFilter(SWT.Show, listener));
        return shown.get();
    }

    static Menu contextMenuAt(Point place) {
        return opened(() -> User.click(place, 3, 1));
    }

    /** Of the menu bar, by the letters that lead to it. */
    static Menu submenu(String letters) {
        return opened(() -> User.menu(letters));
    }

    /** The labels of the items that are enabled, without their keys. */
    static List<String> labels(Menu menu) {
        return Screen.read(() -> Stream.of(menu.getItems())
                .filter(MenuItem::getEnabled)
                .map(item -> item.getText().replace("&", "").replaceFirst("\t.*", ""))
                .filter(label -> !label.isEmpty())
                .toList());
    }

    static void pick(Menu menu, String label) {
        List<String> labels = labels(menu);
        assertTrue(labels.contains(label), label + " is not among " + labels);
        User.press("Home");
        IntStream.range(0, labels.indexOf(label)).forEach(step -> User.press("Down"));
        User.press("Return");
        Screen.pause(200);
    }

    /** Closes a menu, and returns its labels. */
    static List<String> dismiss(Menu menu) {
        List<String> labels = labels(menu);
        User.press("Escape");
        Screen.pause(200);
        return labels;
    }
}
