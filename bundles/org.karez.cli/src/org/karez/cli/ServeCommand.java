package org.karez.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.karez.io.file.InputFile;
import org.karez.server.ServerLimits;
import org.karez.server.Service;
import org.karez.server.TransferLimits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code karez serve}. */
@Command(name = "serve", sortOptions = false, showDefaultValues = true)
public final class ServeCommand extends BuiltinCommand {
    private static final long KILOBYTE = 1000;
    private static final double MEGABYTE = 1e6;
    private static final int MINIMUM_MEMORY = 64;

    @Option(names = "--port", paramLabel = "N", descriptionKey = "port")
    int port = 8470;

    @Option(names = "--host", paramLabel = "ADDRESS", descriptionKey = "host")
    String host = "127.0.0.1";

    @Option(names = "--token-file", paramLabel = "FILE", descriptionKey = "tokenFile")
    Path tokenFile;

    @Option(names = "--folder", paramLabel = "FOLDER", descriptionKey = "jobFolder")
    Path folder;

    @Option(names = "--workers", paramLabel = "N", descriptionKey = "workers")
    int workers = Runtime.getRuntime().availableProcessors();

    @Option(names = "--max-queue", paramLabel = "N", descriptionKey = "maxQueue")
    int queue = 100;

    @Option(names = "--max-upload", paramLabel = "MB", descriptionKey = "maxUpload")
    int upload = 100;

    @Option(names = "--parallel-uploads", paramLabel = "N", descriptionKey = "parallelUploads")
    int uploads = TransferLimits.DEFAULT_UPLOADS;

    @Option(names = "--parallel-downloads", paramLabel = "N", descriptionKey = "parallelDownloads")
    int downloads = TransferLimits.DEFAULT_DOWNLOADS;

    @Option(names = "--idle-timeout", paramLabel = "SECONDS", descriptionKey = "idleTimeout")
    int idleSeconds = TransferLimits.DEFAULT_IDLE_SECONDS;

    @Option(names = "--min-rate", paramLabel = "KB/S", descriptionKey = "minRate")
    int minimumRate = (int) (TransferLimits.DEFAULT_MINIMUM_RATE / KILOBYTE);

    @Option(names = "--max-time", paramLabel = "SECONDS", descriptionKey = "maxTime")
    int seconds = 600;

    @Option(names = "--max-memory", paramLabel = "MB", descriptionKey = "maxMemory")
    int memory = 2000;

    @Option(names = "--max-results", paramLabel = "MB", descriptionKey = "maxResults")
    int results = 2000;

    @Option(names = "--keep", paramLabel = "N", descriptionKey = "keepJobs")
    int keptJobs = 1000;

    @Option(names = "--keep-size", paramLabel = "MB", descriptionKey = "keepSize")
    int keptSize = 20_000;

    @Spec
    CommandSpec command;

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0
                || port > 65_535
                || queue < 0
                || memory < MINIMUM_MEMORY
                || IntStream.of(
                                workers,
                                upload,
                                seconds,
                                results,
                                keptJobs,
                                keptSize,
                                uploads,
                                downloads,
                                idleSeconds,
                                minimumRate)
                        .anyMatch(limit -> limit < 1)) {
            throw UsageErrors.wrong(command.commandLine(), "serve.range", MINIMUM_MEMORY);
        }
        ServerLimits limits = new ServerLimits(
                bytes(upload),
                workers,
                queue,
                Duration.ofSeconds(seconds),
                bytes(memory),
                bytes(results),
                keptJobs,
                bytes(keptSize),
                new TransferLimits(uploads, downloads, Duration.ofSeconds(idleSeconds), minimumRate * KILOBYTE));
        Path jobs = folder != null
                ? folder
                : Optional.ofNullable(System.getenv("KAREZ_HOME"))
                        .map(Path::of)
                        .orElse(Path.of(System.getProperty("user.home"), ".karez"))
                        .resolve("jobs");
        Service service = new Service(host, port, token(), jobs, limits);
        Runtime.getRuntime().addShutdownHook(new Thread(service::close));
        console.out().println(Console.TEXTS.get("serve.listening", service.address(), jobs));
        service.join();
        return Karez.DONE;
    }

    private static long bytes(int megabytes) {
        return (long) (megabytes * MEGABYTE);
    }

    /** The access token, or null. It never comes from an argument, which every user of the machine can see. */
    private String token() {
        String token = tokenFile == null
                ? System.getenv("KAREZ_TOKEN")
                : new String(new InputFile(tokenFile).first(4096), UTF_8).replace("\ufeff", "");
        if (tokenFile != null && token.isBlank()) {
            throw UsageErrors.wrong(command.commandLine(), "serve.emptyToken", tokenFile);
        }
        return token == null || token.isBlank() ? null : token.strip();
    }
}
