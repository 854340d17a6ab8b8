package org.karez.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * releng/api.txt has a line for each thing that programs and plug-ins may rely on. A line may be added, by copying
 * target/api.txt over it, but none may be changed or removed.
 */
class ApiTest {
    /** Only Karez implements these, as their Javadoc says, so they may gain methods. */
    private static final String IMPLEMENTED_BY_KAREZ =
            ".*\\.(Site.*|Values|MapGraphics|MapView|MapPointer|MapToolSite|OpenProject|ProjectService|ResultClock)";

    @Test
    void allThatWasReleasedIsStillThereAndAllThatIsNewIsListed() throws Exception {
        Set<String> present = new TreeSet<>();
        List<Path> jars;
        try (Stream<Path> files = Files.list(ROOT.resolve("bundles/org.karez.cli/target/launcher/lib"))) {
            jars = new ArrayList<>(files.toList());
        }
        // The workbench's own bundles, and the platform that they name.
        try (Stream<Path> files = Files.list(Product.WORKBENCH.folder().resolve("workbench/plugins"))) {
            files.filter(file -> file.getFileName().toString().matches("(org.karez.(ui|editing)|org.eclipse.).*\\.jar"))
                    .forEach(jars::add);
        }
        List<URL> places = new ArrayList<>();
        for (Path jar : jars) {
            places.add(jar.toUri().toURL());
        }
        try (URLClassLoader loader =
                new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            for (Path jar : jars.stream()
                    .filter(file -> file.getFileName().toString().startsWith("org.karez."))
                    .toList()) {
                describe(jar, loader, present);
            }
        }
        Files.write(Path.of("target/api.txt"), present);
        assertThat(present)
                .as("the libraries that the workbench may replace")
                .noneMatch(line -> line.matches(".*org\\.eclipse\\.(gef|draw2d|nebula).*"));
        Set<String> released = new TreeSet<>(Files.readAllLines(ROOT.resolve("releng/api.txt")));

        assertThat(released.stream().filter(line -> !present.contains(line)))
                .as("released, and now gone or changed")
                .isEmpty();
        assertThat(present.stream().filter(line -> !released.contains(line)))
                .as("exported, and not yet in releng/api.txt")
                .isEmpty();
    }

    private static void describe(Path file, ClassLoader loader, Set<String> lines) throws Exception {
        try (JarFile jar = new JarFile(file.toFile())) {
            List<String> exported = List.of(
                    Objects.toString(jar.getManifest().getMainAttributes().getValue("Export-Package"), "")
                            .split(","));
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName().replace('/', '.');
                if (name.endsWith(".exsd")) {
                    describeSchema(name, new String(jar.getInputStream(entry).readAllBytes(), UTF_8), lines);
                } else if (name.matches("[^-]*\\.class")
                        && exported.contains(name.replaceFirst("\\.[^.]+\\.class", ""))) {
                    describe(loader.loadClass(name.replaceFirst("\\.class$", "")), lines);
                }
            }
        }
    }

    /** What an element requires is one line, so that requiring more changes it. */
    private static void describeSchema(String schema, String text, Set<String> lines) {
        for (String element :
                List.of(text.split("<element name=\"")).subList(1, text.split("<element name=\"").length)) {
            String name = schema + " " + element.substring(0, element.indexOf('"'));
            Pattern.compile("<(?:attribute name|enumeration value|element ref)=\"([^\"]+)\"")
                    .matcher(element)
                    .results()
                    .forEach(part -> lines.add(name + " has " + part.group(1)));
            lines.add(name + " requires "
                    + Pattern.compile("<attribute name=\"([^\"]+)\"[^>]*use=\"required\"")
                            .matcher(element)
                            .results()
                            .map(part -> part.group(1))
                            .sorted()
                            .toList());
        }
    }

    private static void describe(Class<?> type, Set<String> lines) {
        // The numbers of the metamodel's features are EMF's own business.
        if (!isApi(type) || type.getName().contains("KarezPackage")) {
            return;
        }
        String name = type.getName() + " ";
        lines.add(name + (type.isInterface() ? "interface" : "class"));
        Stream.concat(Stream.of(type.getInterfaces()), Stream.ofNullable(type.getSuperclass()))
                .filter(parent -> parent != Object.class && isApi(parent))
                .forEach(parent -> lines.add(name + "is " + parent.getName()));
        List<AccessibleObject> members = Stream.<AccessibleObject[]>of(
                        type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(((Member) member).getModifiers())
                        && !((Member) member).isSynthetic()
                        && !isInternal(member))
                .filter(member -> !(member instanceof Executable code)
                        || Stream.of(code.getParameterTypes()).allMatch(ApiTest::isApi))
                .filter(member -> !(member instanceof Method method)
                        || (isApi(method.getReturnType())
                                && !method.getName().matches("equals|hashCode|toString|values|valueOf")))
                .toList();
        members.forEach(member -> lines.add(name + signature(member)));
        // Others implement these, so one more method that they must have would break them.
        if (type.isInterface()
                && !type.isSealed()
                && !type.getPackageName().equals("org.karez.model")
                && !type.getName().matches(IMPLEMENTED_BY_KAREZ)) {
            lines.add(name + "requires "
                    + Stream.of(type.getMethods())
                            .filter(method -> Modifier.isAbstract(method.getModifiers()))
                            .map(Method::getName)
                            .sorted()
                            .toList());
        }
    }

    private static String signature(AccessibleObject member) {
        String text = member instanceof Field field ? field.toGenericString() : ((Executable) member).toGenericString();
        return text.replace(((Member) member).getDeclaringClass().getName() + ".", "")
                .replaceAll("(public|abstract|default|final|synchronized) |(java\\.(lang|util)|org\\.karez)\\.", "");
    }

    private static boolean isApi(Class<?> type) {
        if (type.isArray() || !type.getName().startsWith("org.karez.")) {
            return !type.isArray() || isApi(type.getComponentType());
        }
        return Modifier.isPublic(type.getModifiers())
                && !isInternal(type)
                && isExported(type)
                && (type.getEnclosingClass() == null || isApi(type.getEnclosingClass()));
    }

    private static boolean isExported(Class<?> type) {
        try (JarFile jar = new JarFile(
                Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI())
                        .toFile())) {
            return List.of(Objects.toString(
                                    jar.getManifest().getMainAttributes().getValue("Export-Package"), "")
                            .split(","))
                    .contains(type.getPackageName());
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isInternal(AnnotatedElement element) {
        return Stream.of(element.getAnnotations())
                .anyMatch(mark -> mark.annotationType().getSimpleName().equals("Internal"));
    }
}
