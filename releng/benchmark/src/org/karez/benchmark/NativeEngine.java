package org.karez.benchmark;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.NativeLongByReference;
import com.sun.jna.ptr.PointerByReference;
import java.nio.file.Path;
import java.util.Map;

/** EPANET's own library, through its toolkit. */
final class NativeEngine implements Engine {
    private static final int FIRST_ERROR = 100;
    private static final int WATER_AGE = 2;

    /** The toolkit's functions, less their prefix {@code EN_}. */
    interface Toolkit extends Library {
        static Toolkit load(Path library) {
            FunctionMapper prefixed = (loaded, method) -> "EN_" + method.getName();
            return Native.load(
                    library.toAbsolutePath().toString(), Toolkit.class, Map.of(OPTION_FUNCTION_MAPPER, prefixed));
        }

        int getversion(IntByReference version);

        int createproject(PointerByReference project);

        int deleteproject(Pointer project);

        int runproject(Pointer project, String input, String report, String results, Pointer progress);

        int open(Pointer project, String input, String report, String results);

        int close(Pointer project);

        int setreport(Pointer project, String command);

        int getstatistic(Pointer project, int type, DoubleByReference value);

        int getqualtype(Pointer project, IntByReference type, IntByReference traceNode);

        int setqualtype(Pointer project, int type, String name, String units, String traceNode);

        int solveH(Pointer project);

        int openH(Pointer project);

        int initH(Pointer project, int flags);

        int runH(Pointer project, NativeLongByReference time);

        int nextH(Pointer project, NativeLongByReference step);

        int closeH(Pointer project);

        int openQ(Pointer project);

        int initQ(Pointer project, int flags);

        int runQ(Pointer project, NativeLongByReference time);

        int nextQ(Pointer project, NativeLongByReference step);

        int closeQ(Pointer project);

        int settimeparam(Pointer project, int code, NativeLong value);

        int getcount(Pointer project, int code, IntByReference count);

        int getnodevalues(Pointer project, int code, double[] values);

        int setnodevalue(Pointer project, int node, int code, double value);

        int getlinkvalue(Pointer project, int link, int code, DoubleByReference value);

        int setlinkvalue(Pointer project, int link, int code, double value);

        int getnumdemands(Pointer project, int node, IntByReference count);

        int getbasedemand(Pointer project, int node, int category, DoubleByReference value);

        int setbasedemand(Pointer project, int node, int category, double value);

        int adddemand(Pointer project, int node, double flow, String pattern, String name);

        int addpattern(Pointer project, String id);

        int setdemandmodel(Pointer project, int model, double minimum, double required, double exponent);
    }

    private final Toolkit toolkit;
    private final String model;
    private final String log;
    private final Pointer forHydraulics;
    private final Pointer forQuality;
    private final NativeLongByReference time = new NativeLongByReference();
    private final NativeLongByReference step = new NativeLongByReference();
    private long iterations;

    NativeEngine(Toolkit toolkit, Path model, Path scratch) {
        this.toolkit = toolkit;
        this.model = model.toString();
        log = scratch.resolve("native.log").toString();
        forHydraulics = openQuietly();
        forQuality = openQuietly();
        IntByReference type = new IntByReference();
        check(toolkit.getqualtype(forQuality, type, new IntByReference()));
        if (type.getValue() == 0) {
            check(toolkit.setqualtype(forQuality, WATER_AGE, "", "", ""));
        }
        check(toolkit.solveH(forQuality));
    }

    private Pointer create() {
        PointerByReference project = new PointerByReference();
        check(toolkit.createproject(project));
        return project.getValue();
    }

    /** So that EPANET is not timed writing a log that Karez does not write. */
    private Pointer openQuietly() {
        Pointer project = create();
        check(toolkit.open(project, model, log, ""));
        check(toolkit.setreport(project, "STATUS NO"));
        check(toolkit.setreport(project, "MESSAGES NO"));
        return project;
    }

    private void dispose(Pointer project) {
        check(toolkit.close(project));
        check(toolkit.deleteproject(project));
    }

    @Override
    public long parse() {
        Pointer project = create();
        long start = System.nanoTime();
        check(toolkit.open(project, model, log, ""));
        long taken = System.nanoTime() - start;
        dispose(project);
        return taken;
    }

    /** The calls cost a few microseconds a step, which is why the iterations are counted in a run of their own. */
    @Override
    public long hydraulics() {
        if (iterations == 0) {
            DoubleByReference trials = new DoubleByReference();
            stepHydraulics(() -> {
                check(toolkit.getstatistic(forHydraulics, 0, trials));
                iterations += (long) trials.getValue();
            });
        }
        return stepHydraulics(() -> {});
    }

    private long stepHydraulics(Runnable afterStep) {
        long start = System.nanoTime();
        check(toolkit.openH(forHydraulics));
        check(toolkit.initH(forHydraulics, 0));
        do {
            check(toolkit.runH(forHydraulics, time));
            afterStep.run();
            check(toolkit.nextH(forHydraulics, step));
        } while (step.getValue().longValue() > 0);
        check(toolkit.closeH(forHydraulics));
        return System.nanoTime() - start;
    }

    @Override
    public long iterations() {
        return iterations;
    }

    @Override
    public long quality() {
        long start = System.nanoTime();
        check(toolkit.openQ(forQuality));
        check(toolkit.initQ(forQuality, 0));
        do {
            check(toolkit.runQ(forQuality, time));
            check(toolkit.nextQ(forQuality, step));
        } while (step.getValue().longValue() > 0);
        check(toolkit.closeQ(forQuality));
        return System.nanoTime() - start;
    }

    /** What EPANET's command line calls, without the start of its process. */
    @Override
    public long wholeProcess(Path report, Path results) {
        long start = System.nanoTime();
        if (!run(toolkit, Path.of(model), report, results)) {
            throw new IllegalStateException("EPANET failed on " + model);
        }
        return System.nanoTime() - start;
    }

    /** Returns whether it ran with no error. */
    static boolean run(Toolkit toolkit, Path model, Path report, Path results) {
        PointerByReference project = new PointerByReference();
        check(toolkit.createproject(project));
        int code =
                toolkit.runproject(project.getValue(), model.toString(), report.toString(), results.toString(), null);
        check(toolkit.deleteproject(project.getValue()));
        return code < FIRST_ERROR;
    }

    @Override
    public void close() {
        dispose(forHydraulics);
        dispose(forQuality);
    }

    static void check(int code) {
        if (code >= FIRST_ERROR) {
            throw new IllegalStateException("EPANET error " + code);
        }
    }
}
