package org.karez.model.extension;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.karez.model.problem.ProblemException;

/** An element within an extension. */
public final class Declaration {
    private final Contributor contributor;
    private final String name;
    private final Map<String, String> attributes;
    private final List<Declaration> children;

    Declaration(Contributor contributor, String name, Map<String, String> attributes, List<Declaration> children) {
        this.contributor = contributor;
        this.name = name;
        this.attributes = attributes;
        this.children = children;
    }

    /** Empty if it has no such attribute. */
    public String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    /** An attribute in the user's language. */
    public String text(String attribute) {
        return contributor.translate(get(attribute));
    }

    public List<Declaration> children(String element) {
        return children.stream().filter(child -> child.name.equals(element)).toList();
    }

    /** The symbolic name of the plug-in that declares it. */
    public String plugin() {
        return contributor.header(
                "Bundle-SymbolicName", contributor.descriptor().toString());
    }

    String version() {
        return contributor.header("Bundle-Version", "");
    }

    List<String> childIds() {
        return children.stream().map(child -> child.get("id")).toList();
    }

    /** The file of the plug-in that an attribute names. */
    public InputStream open(String attribute) throws IOException {
        return contributor.open(get(attribute));
    }

    /** A new object of the class that an attribute names. */
    public <T> T create(String attribute, Class<T> type) {
        try {
            return contributor
                    .loader()
                    .get()
                    .loadClass(get(attribute))
                    .asSubclass(type)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
            throw blame(e instanceof InvocationTargetException ? e.getCause() : e);
        }
    }

    /** Runs the plug-in's code. What that throws, other than a problem, comes out as the plug-in's fault. */
    public <T> T call(Supplier<T> code) {
        try {
            return code.get();
        } catch (ProblemException | CancellationException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw blame(e);
        }
    }

    private ProblemException blame(Throwable failure) {
        return new ProblemException(ExtensionFault.PLUGIN_FAILED.error(plugin(), get("id"), failure), failure);
    }
}
