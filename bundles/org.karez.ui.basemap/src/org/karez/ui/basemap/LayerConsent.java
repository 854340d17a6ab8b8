package org.karez.ui.basemap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.karez.basemap.LayerAccess;
import org.karez.basemap.LayerSettings;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.widget.Alerts;
import org.karez.ui.workbench.OpenProject;
import org.karez.ui.workbench.ProjectListener;
import org.osgi.service.prefs.BackingStoreException;

/**
 * Remembers which files and tile services the user has chosen or allowed, and allows those in the projects that name
 * them.
 */
public final class LayerConsent implements IStartup {
    private static final IEclipsePreferences REMEMBERED = InstanceScope.INSTANCE.getNode("org.karez.ui.basemap");

    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
            DocumentManager.current().projects().forEach(LayerConsent::restore);
            DocumentManager.current().addListener(new ProjectListener() {
                @Override
                public void projectOpened(OpenProject project) {
                    restore(project);
                }
            });
        });
    }

    private static void restore(OpenProject project) {
        project.network().getBaseLayers().stream()
                .map(layer -> LayerSettings.of(layer).source())
                .filter(source -> REMEMBERED.getBoolean(keyOf(source), false))
                .forEach(source -> LayerAccess.allow(source, project.file()));
    }

    /** An address may hold a secret key, so only its digest is stored. */
    private static String keyOf(String source) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(source.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static void give(String source, OpenProject project) {
        LayerAccess.allow(source, project.file());
        REMEMBERED.putBoolean(keyOf(source), true);
        store(false);
    }

    static void withdrawAll() {
        LayerAccess.forbidAll();
        store(true);
    }

    private static void store(boolean emptied) {
        try {
            if (emptied) {
                REMEMBERED.clear();
            }
            REMEMBERED.flush();
        } catch (BackingStoreException e) {
            Alerts.failure(e);
        }
    }
}
