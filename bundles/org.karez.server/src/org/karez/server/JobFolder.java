package org.karez.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.karez.io.file.FileFault;
import org.karez.model.problem.ProblemException;

/** The folder in which one server keeps its jobs. */
final class JobFolder implements AutoCloseable {
    private static final String JOB = "[0-9a-f]{32}";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path root;
    private final FileChannel lock;

    JobFolder(Path folder) {
        root = folder.toAbsolutePath();
        try {
            lock = FileChannel.open(
                    Files.createDirectories(root).resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!takeLock()) {
                lock.close();
                throw new ProblemException(ServerFault.FOLDER_IN_USE.error(root));
            }
        } catch (IOException e) {
            throw new ProblemException(ServerFault.FOLDER.error(root, FileFault.reason(e)), e);
        }
    }

    private boolean takeLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }

    /** Loads the jobs, oldest first. Incomplete uploads are removed; unreadable jobs are left alone, with a warning. */
    List<Job> load() {
        List<Job> jobs = new ArrayList<>();
        for (Path folder : entries(root)) {
            if (!folder.getFileName().toString().matches(JOB)) {
                continue;
            }
            try {
                tidy(folder);
                jobs.add(Job.load(folder));
            } catch (NoSuchFileException e) {
                remove(folder);
            } catch (IOException | RuntimeException e) {
                System.err.println(ServerFault.FOLDER.warning(folder, e.getMessage()));
            }
        }
        jobs.sort(Comparator.comparing(job -> job.submitted));
        return jobs;
    }

    /** Creates a job's folder, with a name that cannot be guessed. */
    Path create() throws IOException {
        byte[] name = new byte[16];
        RANDOM.nextBytes(name);
        return Files.createDirectory(root.resolve(HexFormat.of().formatHex(name)));
    }

    /** Removes what a worker that was stopped has left half written. */
    static void tidy(Path folder) {
        entries(folder).stream()
                .filter(file -> file.toString().endsWith(".tmp"))
                .forEach(file -> file.toFile().delete());
    }

    /**
     * Deletes a job's folder. The request file goes first, so that what a failure leaves behind is not taken for a job.
     */
    static void remove(Path folder) {
        Stream.of(List.of(folder.resolve(Job.REQUEST)), entries(folder), List.of(folder))
                .flatMap(List::stream)
                .forEach(file -> file.toFile().delete());
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
