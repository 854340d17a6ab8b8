package org.karez.benchmark;

import java.nio.file.Path;
import org.karez.io.Project;
import org.karez.io.binary.HydraulicsReader;
import org.karez.io.binary.HydraulicsWriter;
import org.karez.io.file.PendingFile;
import org.karez.model.Network;
import org.karez.model.QualityAnalysis;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

/** Karez, through the same calls as its command line. */
final class KarezEngine implements Engine {
    private static final RunListener DEAF = new RunListener() {};

    private final Path model;
    private final Path savedHydraulics;
    private final Network withoutQuality;
    private final Simulation withQuality;
    private long iterations;

    KarezEngine(Path model, Path scratch) {
        this.model = model;
        withoutQuality = Project.open(model).network();
        withoutQuality.getQuality().setAnalysis(QualityAnalysis.NONE);
        Network network = Project.open(model).network();
        if (network.getQuality().getAnalysis() == QualityAnalysis.NONE) {
            network.getQuality().setAnalysis(QualityAnalysis.AGE);
        }
        withQuality = new Simulation(network);
        savedHydraulics = scratch.resolve("karez.hyd");
        try (PendingFile file = new PendingFile(savedHydraulics, 0)) {
            HydraulicsWriter writer = new HydraulicsWriter(file::write, withQuality);
            withQuality.run(writer);
            writer.finish();
            file.commit();
        }
    }

    @Override
    public long parse() {
        long start = System.nanoTime();
        Simulation simulation = new Simulation(Project.open(model).network());
        long taken = System.nanoTime() - start;
        if (simulation.nodes().size() != withQuality.nodes().size()) {
            throw new IllegalStateException("The model changed");
        }
        return taken;
    }

    /** A simulation orders its equations on its first run, so each is used once. */
    @Override
    public long hydraulics() {
        Simulation simulation = new Simulation(withoutQuality);
        long start = System.nanoTime();
        iterations = simulation.run(DEAF).trials();
        return System.nanoTime() - start;
    }

    @Override
    public long iterations() {
        return iterations;
    }

    /** From a hydraulics file, as EPANET's is. */
    @Override
    public long quality() {
        long start = System.nanoTime();
        try (HydraulicsReader source = new HydraulicsReader(savedHydraulics, withQuality)) {
            withQuality.replay(source, DEAF);
        }
        return System.nanoTime() - start;
    }

    /** A new process: the launcher, a cold JVM and all. */
    @Override
    public long wholeProcess(Path report, Path results) {
        return Programs.time(System.getProperty("karez.launcher"), "run", model, report, results);
    }

    @Override
    public void close() {}
}
