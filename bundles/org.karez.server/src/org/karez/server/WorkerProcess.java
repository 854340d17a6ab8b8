package org.karez.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleConsumer;

/** The server's end of a {@link Worker}. The process is started when it is needed, and again after it was stopped. */
final class WorkerProcess {
    /** The exit status of a JVM that has run out of memory. */
    private static final int OUT_OF_MEMORY = 3;

    private static final ScheduledThreadPoolExecutor ALARMS = new ScheduledThreadPoolExecutor(
            1, Thread.ofPlatform().daemon().name("Karez time limits").factory());

    static {
        ALARMS.setRemoveOnCancelPolicy(true);
    }

    private final ServerLimits limits;
    private Process process;
    private boolean abandoned;

    WorkerProcess(ServerLimits limits) {
        this.limits = limits;
    }

    /** Must be called before each order. */
    synchronized void prepare() {
        if (abandoned || (process != null && !process.isAlive())) {
            process = null;
        }
        abandoned = false;
    }

    /** Stops the present order, also if it has not begun yet. Any thread may call it. */
    synchronized void abandon() {
        abandoned = true;
        if (process != null) {
            process.destroyForcibly();
        }
    }

    private synchronized Process process() throws IOException {
        if (abandoned) {
            throw new InterruptedIOException();
        }
        if (process == null) {
            List<String> command = new ArrayList<>(List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx" + limits.memory() / 1024 + "k",
                    "-Dkarez.dropins=" + System.getProperty("karez.dropins", ""),
                    "-Duser.language=" + Locale.getDefault().getLanguage()));
            command.addAll(fixedOptions());
            command.addAll(List.of("-cp", System.getProperty("java.class.path"), Worker.class.getName()));
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().remove("KAREZ_TOKEN");
            process = builder.start();
        }
        return process;
    }

    /** Each line of the table has an option and then its uses. */
    private static List<String> fixedOptions() throws IOException {
        try (InputStream table = WorkerProcess.class.getResourceAsStream("/jvm-options.table")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> List.of(line.split(" +")))
                    .filter(words ->
                            words.contains("worker") && words.getFirst().startsWith("-"))
                    .map(List::getFirst)
                    .toList();
        }
    }

    /** Returns the worker's answer, or a failure that says why there is none. */
    Map<?, ?> work(Map<String, Object> order, DoubleConsumer progress) throws InterruptedException {
        AtomicBoolean late = new AtomicBoolean();
        Future<?> alarm = ALARMS.schedule(
                () -> {
                    late.set(true);
                    abandon();
                },
                limits.runTime().toMillis(),
                TimeUnit.MILLISECONDS);
        Process started = null;
        try {
            started = process();
            started.getOutputStream().write(Json.bytes(order));
            started.getOutputStream().flush();
            return answer(started.inputReader(UTF_8), progress);
        } catch (IOException e) {
            int status = started == null ? -1 : ended(started);
            return Worker.failure(List.of(
                    late.get()
                            ? ServerFault.OUT_OF_TIME.error(limits.runTime().toMillis() / 1e3)
                            : status == OUT_OF_MEMORY
                                    ? ServerFault.OUT_OF_MEMORY.error(limits.memory() / 1e6)
                                    : ServerFault.WORKER_DIED.error(status)));
        } finally {
            alarm.cancel(false);
        }
    }

    private static Map<?, ?> answer(BufferedReader lines, DoubleConsumer progress) throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith("{")) {
                return Json.parse(line);
            }
            if (line.matches("[01]\\.\\d+")) {
                progress.accept(Double.parseDouble(line));
            }
        }
        throw new EOFException();
    }

    /**
     * Returns a worker's exit status. Ctrl-C ends the workers too, so it then waits for the server to stop before their
     * jobs would fail.
     */
    private int ended(Process started) throws InterruptedException {
        started.waitFor(1, TimeUnit.SECONDS);
        int status = started.destroyForcibly().waitFor();
        if (List.of(129, 130, 143).contains(status)) {
            Thread.sleep(2000);
        }
        return status;
    }
}
