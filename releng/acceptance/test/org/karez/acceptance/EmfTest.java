package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@EnabledOnOs(OS.LINUX)
class EmfTest {
    /** Only a plain class path needs a call to Karez. The code names no class of the model. */
    @ParameterizedTest
    @EnumSource
    void aPluginLoadsAndSavesAModelWithEmfAlone(Product product, @TempDir Path folder) throws Exception {
        new TestPlugin("emf")
                .does(product == Product.HEADLESS ? "org.karez.io.resource.NetworkResourceFactory.register();" : "")
                .does("""
                        var from = org.eclipse.emf.common.util.URI.createFileURI("%s");
                        for (String name : java.util.List.of("a.karez", "b.INP", "c.inp")) {
                            var resource = new org.eclipse.emf.ecore.resource.impl.ResourceSetImpl()
                                    .getResource(from, true);
                            System.out.println(resource.getContents().get(0).eClass().getName() + resource.getErrors());
                            from = org.eclipse.emf.common.util.URI.createFileURI(name);
                            resource.setURI(from);
                            resource.save(null);
                        }""".formatted(Shell.TUTORIAL))
                .writeTo(folder.resolve("dropins"));

        String output =
                product.run(new Shell(folder).with("KAREZ_DROPINS", "dropins"), "convert", Shell.TUTORIAL, "a.emf");

        assertThat(output.lines()).startsWith("Network[]", "Network[]", "Network[]");
        assertThat(folder.resolve("c.inp")).hasSameBinaryContentAs(Shell.TUTORIAL);
    }

    /** EMF's registry would have the package anyway once Karez has used it, so this asks Eclipse's registry. */
    @Test
    void theWorkbenchDeclaresTheMetamodelToEmf(@TempDir Path folder) throws Exception {
        Path[] eclipse;
        try (Stream<Path> bundles = Files.list(Product.WORKBENCH.folder().resolve("workbench/plugins"))) {
            eclipse = bundles.filter(jar -> jar.toString().matches(".*equinox.(registry|common)_.*"))
                    .toArray(Path[]::new);
        }
        new TestPlugin("registry")
                .requires("org.eclipse.core.runtime")
                .does("""
                for (var declared : org.eclipse.core.runtime.RegistryFactory.getRegistry()
                        .getConfigurationElementsFor("org.eclipse.emf.ecore.generated_package")) {
                    if (org.karez.model.KarezPackage.eNS_URI.equals(declared.getAttribute("uri"))) {
                        Object found = Class.forName(declared.getAttribute("class")).getField("eINSTANCE").get(null);
                        System.out.println(found == network.eClass().getEPackage());
                    }
                }""")
                .writeTo(folder.resolve("dropins"), eclipse);
        Shell shell = new Shell(folder).with("KAREZ_DROPINS", "dropins");

        assertThat(Product.WORKBENCH.run(shell, "convert", Shell.TUTORIAL, "a.registry"))
                .startsWith("true\n");
    }
}
