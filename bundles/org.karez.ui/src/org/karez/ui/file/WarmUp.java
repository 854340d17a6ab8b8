package org.karez.ui.file;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IPluginContribution;
import org.karez.editing.check.LiveChecks;
import org.karez.map.Scene;
import org.karez.ui.desk.DocumentInput;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Loads the code for opening a model while the user is still choosing one. */
public final class WarmUp {
    private WarmUp() {}

    public static void start() {
        Bundle editor = Platform.getBundle(((IPluginContribution) DocumentInput.editor()).getPluginId());
        Job.createSystem(DocumentOpener.TEXTS.get("open.title"), monitor -> {
                    LiveChecks.of(
                            DocumentOpener.readExample("town.inp").history().snapshot(), "");
                    Stream.of(FrameworkUtil.getBundle(Scene.class), editor).forEach(WarmUp::loadClasses);
                    // Often enough for the reader to be compiled.
                    IntStream.range(0, 30).forEach(round -> DocumentOpener.readExample("town.inp"));
                })
                .schedule();
    }

    private static void loadClasses(Bundle bundle) {
        String name = bundle.getSymbolicName();
        for (String file : bundle.adapt(BundleWiring.class)
                .listResources(name.replace('.', '/'), "*.class", BundleWiring.LISTRESOURCES_LOCAL)) {
            try {
                bundle.loadClass(
                        file.substring(0, file.length() - ".class".length()).replace('/', '.'));
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
