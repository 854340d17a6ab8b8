package org.karez.io.binary;

import java.nio.ByteBuffer;
import org.karez.io.file.PendingFile;
import org.karez.simulation.NetworkState;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

/** Streams a run into a hydraulics file. Each time is held back until the next one tells how long it lasted. */
public final class HydraulicsWriter implements RunListener {
    private static final byte END_MARK = 0x1a;

    private final PendingFile file;
    private final int nodes;
    private final int links;
    private final ByteBuffer step;

    public HydraulicsWriter(PendingFile file, Simulation simulation) {
        this.file = file;
        nodes = simulation.nodes().size();
        links = simulation.links().size();
        step = HydraulicsLayout.step(simulation);
        file.write(HydraulicsLayout.header(simulation));
    }

    @Override
    public void state(NetworkState state) {
        flush((int) state.time() - step.getInt(0));
        step.putInt((int) state.time());
        for (int node = 0; node < nodes; node++) {
            step.putFloat(state.demand(node));
        }
        for (int node = 0; node < nodes; node++) {
            step.putFloat(state.head(node));
        }
        for (int link = 0; link < links; link++) {
            step.putFloat(state.flow(link));
        }
        for (int link = 0; link < links; link++) {
            step.putFloat(Codes.ofStatus(state.status(link).ordinal()));
        }
        for (int link = 0; link < links; link++) {
            step.putFloat(Float.isNaN(state.setting(link)) ? HydraulicsLayout.NO_SETTING : state.setting(link));
        }
    }

    /** Completes the file, but does not commit it. */
    public void finish() {
        flush(0);
        file.write(ByteBuffer.wrap(new byte[] {END_MARK}));
    }

    private void flush(int seconds) {
        if (step.position() > 0) {
            file.write(step.putInt(seconds).flip());
            step.clear();
        }
    }
}
