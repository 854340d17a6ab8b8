package org.karez.ui.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Control;
import org.karez.ui.desk.DocumentManager;

/** The pages of the manual, and which of them is about a part of the workbench. */
public final class Manual {
    /** The key of a control's data that names its place in the manual. */
    public static final String TOPIC = "org.karez.help";

    public static final String FIRST_PAGE = "tutorial.md";

    static final List<String> PAGES = List.of(
            FIRST_PAGE,
            "workbench.md",
            "concepts.md",
            "results.md",
            "variables.md",
            "studies.md",
            "building.md",
            "zones.md",
            "customers.md",
            "basemaps.md",
            "skeletonising.md",
            "documents.md",
            "recipes.md",
            "errors.md",
            "files.md",
            "epanet.md",
            "differences.md",
            "command-line.md",
            "plugins.md",
            "languages.md",
            "installing.md",
            "programming.md",
            "server.md",
            "algorithms.md",
            "performance.md",
            "architecture.md",
            "contributing.md");

    private Manual() {}

    /** Gives a control, and all within it, a place in the manual. */
    public static <T extends Control> T about(T control, String place) {
        control.setData(TOPIC, place);
        return control;
    }

    static String topicOf(Control focused) {
        for (Control control = focused; control != null; control = control.getParent()) {
            if (control.getData(TOPIC) instanceof String place) {
                return place;
            }
        }
        return DocumentManager.current().active().isEmpty() ? FIRST_PAGE : "workbench.md";
    }

    /** Null if there is no such file. */
    static InputStream open(String file) {
        return Manual.class.getResourceAsStream("/manual/" + file);
    }

    static Map<String, String> read() {
        Map<String, String> sources = new LinkedHashMap<>();
        for (String page : PAGES) {
            try (InputStream stream = open(page)) {
                sources.put(page, new String(stream.readAllBytes(), UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return sources;
    }
}
