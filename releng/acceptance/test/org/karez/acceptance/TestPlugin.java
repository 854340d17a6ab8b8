package org.karez.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A plug-in that a test writes. Its code is the exporter of a format whose ID and extension are the plug-in's ID. */
final class TestPlugin {
    private final String id;
    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> files = new TreeMap<>();
    private String statements = "";
    private String extensions = "";
    private String exporter;

    TestPlugin(String id) {
        this.id = id;
        exporter = "test." + id + ".Code";
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        header("Bundle-ManifestVersion", "2");
        header("Bundle-SymbolicName", id + ";singleton:=true");
        header("Bundle-Version", "1.0.0");
        header("Require-Bundle", "org.karez.model,org.karez.io");
    }

    String id() {
        return id;
    }

    TestPlugin header(String name, String value) {
        manifest.getMainAttributes().putValue(name, value);
        return this;
    }

    TestPlugin without(String header) {
        manifest.getMainAttributes().remove(new Attributes.Name(header));
        return this;
    }

    /** Besides the bundles of the model and of the formats. */
    TestPlugin requires(String bundles) {
        return header("Require-Bundle", "org.karez.model,org.karez.io," + bundles);
    }

    /** The statements may use the exporter's parameters, {@code network} and {@code output}, and may throw. */
    TestPlugin does(String code) {
        statements += code;
        return this;
    }

    TestPlugin uses(String className) {
        return does(className + ".class.getName();");
    }

    TestPlugin declares(String xml) {
        extensions += xml;
        return this;
    }

    /** Declares another class than its own as the exporter. */
    TestPlugin exporter(String className) {
        exporter = className;
        return this;
    }

    TestPlugin file(String name, byte[] content) {
        files.put(name, content);
        return this;
    }

    /** Compiles it against the headless archive, the plug-ins that are in the folder already, and any more jars. */
    Path writeTo(Path dropins, Path... more) throws IOException {
        Path work = Files.createDirectories(dropins.resolveSibling("sources").resolve(id));
        Path source = Files.writeString(work.resolve("Code.java"), """
                package test.%s;
                public class Code implements org.karez.io.format.Exporter {
                    public void write(org.karez.model.Network network, org.karez.io.format.Output output) {
                        try { %s } catch (Exception e) { throw new IllegalStateException(e); }
                    }
                }
                """.formatted(id, statements));
        List<Path> classPath = new ArrayList<>(List.of(more));
        for (Path folder : List.of(Product.HEADLESS.folder().resolve("lib"), Files.createDirectories(dropins))) {
            try (Stream<Path> jars = Files.list(folder)) {
                jars.filter(jar -> jar.toString().endsWith(".jar")).forEach(classPath::add);
            }
        }
        String path = classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, log, log, "-proc:none", "-cp", path, "-d", work.toString(), source.toString());
        assertThat(status).as(log.toString(UTF_8)).isZero();
        String classFile = "test/" + id + "/Code.class";
        file(classFile, Files.readAllBytes(work.resolve(classFile)));
        file("plugin.xml", """
                <plugin>
                  <extension point="org.karez.io.formats">
                    <format id="%s" name="Test" extensions="%1$s" content="data" exporter="%s"/>
                  </extension>
                  %s
                </plugin>
                """.formatted(id, exporter, extensions).getBytes(UTF_8));
        return pack(dropins.resolve(id + ".jar"));
    }

    /** Writes only its manifest and its files. */
    Path pack(Path file) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            for (Map.Entry<String, byte[]> entry : files.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return file;
    }
}
