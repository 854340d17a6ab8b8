package org.karez.ui.map;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.karez.extension.Declaration;
import org.karez.extension.Extensions;
import org.karez.model.problem.ProblemException;
import org.karez.ui.widget.Icons;
import org.karez.ui.widget.PluginFailures;
import org.karez.ui.workbench.MapTool;

/** A map tool, as a plug-in declares it. */
final class ToolType {
    static final String SELECT = "org.karez.ui.map.select";

    /** The parts of the palette, from the top. */
    enum Group {
        NAVIGATION,
        DRAWING,
        OTHER,
        HIDDEN
    }

    /** The key that zooms to the whole network with every tool. */
    static final char ZOOM_TO_FIT_KEY = 'F';

    private static final int ICON_SIZE = 20;
    private static final Map<String, Integer> CURSORS = Map.of(
            "",
            SWT.CURSOR_CROSS,
            "cross",
            SWT.CURSOR_CROSS,
            "arrow",
            SWT.CURSOR_ARROW,
            "hand",
            SWT.CURSOR_HAND,
            "text",
            SWT.CURSOR_IBEAM,
            "move",
            SWT.CURSOR_SIZEALL);
    private static final List<ToolType> ALL = read();

    private final Declaration declaration;
    private final boolean builtIn;
    private Image icon;

    private ToolType(Declaration declaration) {
        this.declaration = declaration;
        builtIn = declaration.get("class").matches("org\\.karez\\.ui\\.(map|reports)\\..*");
    }

    /** The user is warned of each declaration that is left out. */
    private static List<ToolType> read() {
        Map<String, ToolType> valid = new LinkedHashMap<>();
        Extensions.of("org.karez.ui.tools", "tool").stream()
                .map(ToolType::new)
                .sorted(Comparator.comparing(type -> !type.builtIn))
                .forEach(type -> {
                    if (!type.isValid()) {
                        type.warn(ToolFault.BAD_TOOL, null);
                    } else if (valid.putIfAbsent(type.id(), type) != null) {
                        type.warn(ToolFault.DUPLICATE_TOOL, null);
                    }
                });
        return valid.values().stream()
                .sorted(Comparator.comparing(ToolType::group))
                .toList();
    }

    private boolean isValid() {
        return Stream.of("id", "name", "class")
                        .noneMatch(attribute -> declaration.get(attribute).isBlank())
                && CURSORS.containsKey(declaration.get("cursor"))
                && declaration.get("key").matches("[A-Za-z0-9]?")
                && declaration.get("group").matches("|navigation|drawing|other|hidden");
    }

    private void warn(ToolFault fault, Throwable cause) {
        PluginFailures.report(fault.warning(declaration.plugin(), id()), cause);
    }

    /** Those that have a button and a menu item, in the palette's order. */
    static List<ToolType> offered() {
        return ALL.stream().filter(type -> type.group() != Group.HIDDEN).toList();
    }

    static ToolType withId(String id) {
        return ALL.stream()
                .filter(type -> type.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new ProblemException(ToolFault.NO_SUCH_TOOL.error(id)));
    }

    /** Karez's own tools keep their keys. Of other tools with one key, the first in the palette has it. */
    static Optional<ToolType> withKey(int key) {
        String letter = String.valueOf((char) Character.toUpperCase(key));
        return key > Character.MAX_VALUE || letter.charAt(0) == ZOOM_TO_FIT_KEY
                ? Optional.empty()
                : ALL.stream()
                        .filter(type -> type.declaration.get("key").equalsIgnoreCase(letter))
                        .min(Comparator.comparing(type -> !type.builtIn));
    }

    String id() {
        return declaration.get("id");
    }

    String name() {
        return declaration.text("name");
    }

    /** With its key, if that activates it. */
    String tooltip() {
        String text = declaration.get("tooltip").isEmpty() ? name() : declaration.text("tooltip");
        String key = declaration.get("key").toUpperCase(Locale.ROOT);
        return !key.isEmpty() && withKey(key.charAt(0)).equals(Optional.of(this)) ? text + " (" + key + ")" : text;
    }

    /** Empty for a tool that needs no explaining. */
    String hint() {
        return declaration.text("hint");
    }

    Group group() {
        return declaration.get("group").isEmpty()
                ? Group.OTHER
                : Group.valueOf(declaration.get("group").toUpperCase(Locale.ROOT));
    }

    /** One of SWT's cursor constants. */
    int cursor() {
        return CURSORS.get(declaration.get("cursor"));
    }

    /** It is shared, and must not be disposed of. A tool with no usable icon gets a stand-in. */
    Image icon() {
        if (icon == null) {
            icon = readIcon().orElseGet(() -> Icons.get("options", ICON_SIZE));
        }
        return icon;
    }

    private Optional<Image> readIcon() {
        String file = declaration.get("icon");
        if (file.isEmpty()) {
            return Optional.empty();
        }
        try (InputStream stream =
                file.startsWith("platform:") ? URI.create(file).toURL().openStream() : declaration.open("icon")) {
            return Optional.of(Icons.read(id(), stream.readAllBytes(), ICON_SIZE));
        } catch (IOException | RuntimeException e) {
            warn(ToolFault.BAD_ICON, e);
            return Optional.empty();
        }
    }

    /** Throws a {@code ProblemException} that names the plug-in if its class cannot be used. */
    MapTool create() {
        return declaration.create("class", MapTool.class);
    }

    /** Runs a tool's code. What a plug-in's tool throws comes out as a {@code ProblemException}. */
    <T> T guard(Supplier<T> code) {
        return builtIn ? code.get() : declaration.call(code);
    }
}
