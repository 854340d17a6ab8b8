package org.karez.ui.desk;

import java.nio.file.Path;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.karez.editing.Draft;
import org.karez.simulation.results.Variable;
import org.osgi.service.prefs.BackingStoreException;

/** The user's choices that hold for all models, each with its default. */
public enum Preference {
    /** The theme: 0 follows the system, 1 is light and 2 is dark. */
    THEME("0"),
    BOLD_TEXT("false"),
    FLASH("true"),
    HOVER("true"),
    CONFIRM_DELETE("false"),
    BACKUPS("true"),
    SCRATCH_FOLDER(""),
    OVERVIEW("true"),
    LEGENDS("true"),
    NODE_LEGEND("true"),
    LINK_LEGEND("true"),
    TIME_LEGEND("true"),
    /** The animation speed: 0 is slow, 1 normal and 2 fast. */
    ANIMATION_PACE("1"),
    RECENT_FILES(""),
    LAST_FOLDER(""),
    WINDOW_WIDTH("1440"),
    WINDOW_HEIGHT("900"),
    WINDOW_MAXIMISED("false");

    private final String standard;

    Preference(String standard) {
        this.standard = standard;
    }

    private static IEclipsePreferences store() {
        return InstanceScope.INSTANCE.getNode("org.karez.ui");
    }

    public String standard() {
        return standard;
    }

    public String text() {
        return get(name(), standard);
    }

    public boolean isOn() {
        return Boolean.parseBoolean(text());
    }

    public int whole() {
        return store().getInt(name(), Integer.parseInt(standard));
    }

    public void set(Object value) {
        put(name(), value.toString());
    }

    public static String get(String key, String standard) {
        return store().get(key, standard);
    }

    /** Sets a preference, which is written to disk shortly afterwards. */
    public static void put(String key, String value) {
        store().put(key, value);
        Job.createSystem(key, monitor -> {
                    try {
                        store().flush();
                    } catch (BackingStoreException e) {
                        ILog.get().warn(e.toString(), e);
                    }
                })
                .schedule();
    }

    public static String decimalsKey(Variable variable) {
        return "DECIMALS_" + variable.name();
    }

    public static int decimals(Variable variable) {
        return Math.clamp(store().getInt(decimalsKey(variable), Draft.usualDecimals(variable)), 0, 8);
    }

    static Path scratchFolder() {
        return Path.of(SCRATCH_FOLDER.text().isEmpty() ? System.getProperty("java.io.tmpdir") : SCRATCH_FOLDER.text());
    }
}
