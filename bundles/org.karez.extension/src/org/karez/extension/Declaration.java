package org.karez.extension;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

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

    ClassLoader loader() {
        return contributor.loader().get();
    }

    /** A new object of the class that an attribute names. A failure comes out as it does from {@link #call}. */
    public <T> T create(String attribute, Class<T> type) {
        try {
            return instantiate(attribute, type);
        } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
            throw blame(e instanceof InvocationTargetException ? e.getCause() : e);
        }
    }

    /**
     * Runs the plug-in's code. What that throws comes out as a {@code ProblemException}, unless it is a cancellation.
     */
    public <T> T call(Supplier<T> code) {
        try {
            return code.get();
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw blame(e);
        }
    }

    private <T> T instantiate(String attribute, Class<T> type) throws ReflectiveOperationException {
        return loader().loadClass(get(attribute))
                .asSubclass(type)
                .getConstructor()
                .newInstance();
    }

    private RuntimeException blame(Throwable failure) {
        try {
            return Extensions.host().instantiate("class", Host.class).failureOf(plugin(), get("id"), failure);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
