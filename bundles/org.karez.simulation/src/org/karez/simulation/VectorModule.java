package org.karez.simulation;

import org.karez.solver.hydraulics.Lanes;

/**
 * Finds the JDK's Vector API. A JVM that is started with that module prints a warning and starts more slowly, so the
 * launchers export {@code jdk.internal.module} instead, and it is loaded here on first need.
 */
final class VectorModule {
    static final boolean IS_THERE = load();

    private VectorModule() {}

    private static boolean load() {
        String name = "jdk.incubator.vector";
        try {
            if (ModuleLayer.boot().findModule(name).isEmpty()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, name);
            }
            return Lanes.hasVectors();
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
