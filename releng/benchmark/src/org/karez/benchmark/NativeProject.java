package org.karez.benchmark;

import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;

/** A model that is open in native EPANET, for plain loops of runs. Nodes and links count from zero. */
final class NativeProject implements AutoCloseable {
    // EPANET's codes.
    static final int DEMAND = 9;
    static final int PRESSURE = 11;
    static final int QUALITY = 12;
    static final int ROUGHNESS = 2;
    static final int INITIAL_STATUS = 4;

    final NativeEngine.Toolkit toolkit;
    final Pointer project;
    private final NativeLongByReference time = new NativeLongByReference();
    private final NativeLongByReference step = new NativeLongByReference();
    private final int nodes;

    NativeProject(NativeEngine.Toolkit toolkit, Path model, long duration) {
        this.toolkit = toolkit;
        PointerByReference made = new PointerByReference();
        toolkit.createproject(made);
        project = made.getValue();
        NativeEngine.check(toolkit.open(project, model.toString(), "/dev/null", ""));
        toolkit.setreport(project, "STATUS NO");
        toolkit.setreport(project, "MESSAGES NO");
        toolkit.settimeparam(project, 0, new NativeLong(duration));
        IntByReference count = new IntByReference();
        toolkit.getcount(project, 0, count);
        nodes = count.getValue();
    }

    double[] nodeValues(int code) {
        double[] values = new double[nodes];
        toolkit.getnodevalues(project, code, values);
        return values;
    }

    void scaleLink(int link, int code, double factor) {
        DoubleByReference value = new DoubleByReference();
        toolkit.getlinkvalue(project, link + 1, code, value);
        NativeEngine.check(toolkit.setlinkvalue(project, link + 1, code, value.getValue() * factor));
    }

    void scaleDemands(int junction, double factor) {
        IntByReference count = new IntByReference();
        DoubleByReference value = new DoubleByReference();
        toolkit.getnumdemands(project, junction + 1, count);
        for (int i = 1; i <= count.getValue(); i++) {
            toolkit.getbasedemand(project, junction + 1, i, value);
            toolkit.setbasedemand(project, junction + 1, i, value.getValue() * factor);
        }
    }

    /** Gives a junction a demand that follows no pattern, and returns what sets that. */
    DoubleConsumer hydrant(int junction) {
        toolkit.addpattern(project, "Flat");
        NativeEngine.check(toolkit.adddemand(project, junction + 1, 0, "Flat", ""));
        IntByReference count = new IntByReference();
        toolkit.getnumdemands(project, junction + 1, count);
        return flow -> toolkit.setbasedemand(project, junction + 1, count.getValue(), flow);
    }

    /** Solves the present time, and returns it. */
    long solve() {
        NativeEngine.check(toolkit.runH(project, time));
        return time.getValue().longValue();
    }

    /** A value of all nodes at each hydraulic time. */
    SortedMap<Long, double[]> run(int code) {
        SortedMap<Long, double[]> values = new TreeMap<>();
        NativeEngine.check(toolkit.openH(project));
        toolkit.initH(project, 0);
        do {
            values.put(solve(), nodeValues(code));
            toolkit.nextH(project, step);
        } while (step.getValue().longValue() > 0);
        toolkit.closeH(project);
        return values;
    }

    SortedMap<Long, double[]> runQuality() {
        SortedMap<Long, double[]> values = new TreeMap<>();
        NativeEngine.check(toolkit.solveH(project));
        toolkit.openQ(project);
        toolkit.initQ(project, 0);
        do {
            NativeEngine.check(toolkit.runQ(project, time));
            values.put(time.getValue().longValue(), nodeValues(QUALITY));
            toolkit.nextQ(project, step);
        } while (step.getValue().longValue() > 0);
        toolkit.closeQ(project);
        return values;
    }

    @Override
    public void close() {
        toolkit.deleteproject(project);
    }
}
