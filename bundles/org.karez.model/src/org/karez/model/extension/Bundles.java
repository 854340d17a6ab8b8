package org.karez.model.extension;

import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The contributors inside an OSGi framework. */
final class Bundles {
    private Bundles() {}

    static List<Contributor> contributors() {
        List<Contributor> contributors = new ArrayList<>();
        for (Bundle bundle :
                FrameworkUtil.getBundle(Bundles.class).getBundleContext().getBundles()) {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            URL descriptor = bundle.getEntry("plugin.xml");
            if (wiring != null && descriptor != null) {
                contributors.add(new Contributor(descriptor, wiring::getClassLoader));
            }
        }
        return contributors;
    }
}
