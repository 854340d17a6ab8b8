package org.karez.io.resource;

import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.karez.model.KarezPackage;

/**
 * Makes the EMF resources of INP files and projects. Such a resource holds one {@link org.karez.model.Network}.
 *
 * <p>Loading throws only if the file cannot be read at all. What is wrong with its lines is in the resource's errors
 * and warnings, each a {@link ProblemDiagnostic}. Saving writes the format that the extension of the resource's URI
 * names, whole or not at all. The options of both are the format's parameters, such as {@code encoding}.
 */
public final class NetworkResourceFactory implements Resource.Factory {
    /**
     * The same as in {@code plugin.xml}. EMF's extensions are case-sensitive, and older tools write INP in upper case.
     */
    private static final List<String> EXTENSIONS = List.of("inp", "INP", "karez");

    /**
     * Enters the metamodel and this factory in EMF's global registries. A program on a plain class path calls it once;
     * inside OSGi, EMF finds both by itself.
     */
    public static void register() {
        EPackage.Registry.INSTANCE.put(KarezPackage.eNS_URI, KarezPackage.eINSTANCE);
        for (String extension : EXTENSIONS) {
            Resource.Factory.Registry.INSTANCE.getExtensionToFactoryMap().put(extension, new NetworkResourceFactory());
        }
    }

    @Override
    public Resource createResource(URI uri) {
        return new NetworkResource(uri);
    }
}
