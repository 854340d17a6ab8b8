package org.karez.extension;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Dictionary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;

/** The contributors inside an OSGi framework. */
final class Bundles {
    private static final String DROPPED_IN = "karez-dropins:";

    private Bundles() {}

    static List<Contributor> contributors(Consumer<Defect> defects) {
        BundleContext context = FrameworkUtil.getBundle(Bundles.class).getBundleContext();
        installDropins(context, defects);
        List<Contributor> contributors = new ArrayList<>();
        for (Bundle bundle : context.getBundles()) {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            URL descriptor = bundle.getEntry("plugin.xml");
            if (wiring != null && descriptor != null && !isFragment(bundle)) {
                contributors.add(new Contributor(descriptor, wiring::getClassLoader));
            }
        }
        return contributors;
    }

    static List<Attributes> manifests() {
        List<Attributes> manifests = new ArrayList<>();
        for (Bundle bundle :
                FrameworkUtil.getBundle(Bundles.class).getBundleContext().getBundles()) {
            if (!bundle.getLocation().startsWith(DROPPED_IN)) {
                Attributes manifest = new Attributes();
                Dictionary<String, String> headers = bundle.getHeaders("");
                Collections.list(headers.keys()).forEach(name -> manifest.putValue(name, headers.get(name)));
                manifests.add(manifest);
            }
        }
        return manifests;
    }

    private static boolean isFragment(Bundle bundle) {
        return bundle.getHeaders("").get("Fragment-Host") != null;
    }

    /** Afresh at each start, so that removing or replacing a jar is all it takes. */
    private static void installDropins(BundleContext context, Consumer<Defect> defects) {
        Map<Bundle, Dropins.Jar> installed = new LinkedHashMap<>();
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getLocation().startsWith(DROPPED_IN)) {
                uninstall(bundle);
            }
        }
        for (Dropins.Jar jar : Dropins.find(defects)) {
            Optional<Bundle> twin = Stream.of(context.getBundles())
                    .filter(bundle -> jar.id().equals(bundle.getSymbolicName()))
                    .findFirst();
            try (InputStream stream = Files.newInputStream(jar.file())) {
                if (twin.isEmpty()) {
                    installed.put(context.installBundle(DROPPED_IN + jar.id(), stream), jar);
                } else {
                    defects.accept(Defect.Kind.LOADED_ALREADY.in(
                            jar.file(), jar.id(), twin.get().getLocation()));
                }
            } catch (IOException | BundleException e) {
                defects.accept(Defect.Kind.NOT_A_JAR.in(jar.file(), e.getMessage()));
            }
        }
        if (!installed.isEmpty()) {
            context.getBundle(0).adapt(FrameworkWiring.class).resolveBundles(installed.keySet());
        }
        installed.forEach((bundle, jar) -> {
            try {
                if (!isFragment(bundle)) {
                    bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
                } else if (bundle.getState() == Bundle.INSTALLED) {
                    defects.accept(Defect.Kind.UNRESOLVED.in(
                            jar.file(),
                            jar.id(),
                            "Fragment-Host: " + jar.manifest().getValue("Fragment-Host")));
                }
            } catch (BundleException e) {
                String need = e.getMessage()
                        .replaceFirst("(?s).*?Unresolved requirement: ", "")
                        .strip()
                        .replaceAll("\\s+", " ");
                defects.accept(Defect.Kind.UNRESOLVED.in(jar.file(), jar.id(), need));
            }
        });
    }

    private static void uninstall(Bundle bundle) {
        try {
            bundle.uninstall();
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        }
    }
}
