package org.karez.extension;

/**
 * The application that the plug-ins extend. The loader knows nothing of its problems and languages, so the application
 * declares one implementation of this at the point {@code org.karez.extension.host}. The language packs are looked up
 * in the bundle that declares it.
 */
public interface Host {
    /** Returns what to throw when the code of a plug-in's extension has thrown {@code failure}. */
    RuntimeException failureOf(String plugin, String extension, Throwable failure);
}
