package org.karez.io.binary;

import java.nio.ByteBuffer;
import java.util.function.Consumer;
import org.karez.simulation.NetworkState;
import org.karez.simulation.RunListener;
import org.karez.simulation.Simulation;

/** Streams a run into a hydraulics file. Each time is held back until the next one tells how long it lasted. */
public final class HydraulicsWriter implements RunListener {
    private static final byte END_MARK = 0x1a;

    private final Consumer<ByteBuffer> file;
    private final int nodes;
    private final int links;
    private final ByteBuffer step;

    public HydraulicsWriter(Consumer<ByteBuffer> file, Simulation simulation) {
        this.file = file;
        nodes = simulation.nodes().size();
        links = simulation.links().size();
        step = HydraulicsLayout.step(simulation);
        file.accept(HydraulicsLayout.header(simulation));
    }

    @Override
    public void state(NetworkState state) {
        if (state.time() == step.getInt(0)) {
            // A time that is balanced again replaces itself.
            step.clear();
        }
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
        file.accept(ByteBuffer.wrap(new byte[] {END_MARK}));
    }

    private void flush(int seconds) {
        if (step.position() > 0) {
            file.accept(step.putInt(seconds).flip());
            step.clear();
        }
    }
}
