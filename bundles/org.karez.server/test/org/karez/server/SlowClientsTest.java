package org.karez.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Clients that stall, drip or wait. Where a timeout is not the subject, it is longer than the test may take. */
@Timeout(120)
class SlowClientsTest {
    private static final int NEVER = 1000;
    private static final String MODEL = Client.line(5);
    private static final String LAST_CHUNK = "\r\n0\r\n\r\n";

    @TempDir
    Path folder;

    private Client client;
    private final List<Connection> connections = new ArrayList<>();

    private void start(int queue, int uploads, int downloads, int idleSeconds, long minimumRate) {
        TransferLimits transfers = new TransferLimits(uploads, downloads, Duration.ofSeconds(idleSeconds), minimumRate);
        client = new Client(
                folder,
                new ServerLimits(
                        200_000,
                        1,
                        queue,
                        Duration.ofSeconds(NEVER),
                        96_000_000,
                        9_000_000,
                        10,
                        100_000_000,
                        transfers),
                null);
    }

    @AfterEach
    void stop() throws IOException {
        for (Connection connection : connections) {
            connection.close();
        }
        client.close();
    }

    private Connection connect() throws IOException {
        connections.add(new Connection(client.service));
        return connections.getLast();
    }

    private Connection stalledUpload() throws IOException {
        return connect().beginUpload(MODEL.length()).send(MODEL.substring(0, 10));
    }

    private void awaitHealth(String key, int count) throws Exception {
        while (!client.get("/health").json().get(key).equals(count)) {
            Thread.sleep(20);
        }
    }

    private void assertNothingIsStored() {
        assertThat(folder.toFile().list()).containsExactly("lock");
    }

    /** The path of about 100 MB of results, which is far more than the sockets' buffers hold. */
    private String largeResults() throws Exception {
        String job = client.submit(MODEL.replace("Duration 2", "Duration 20000"));
        assertThat(client.finished(job).text()).contains("\"done\"");
        return job + "/results?" + "element=J&".repeat(600) + "variable=pressure";
    }

    @Test
    void stalledUploadsAreCountedAndHoldUpNoOtherRequestOrJob() throws Exception {
        start(10, 200, 50, NEVER, 10_000);
        for (int i = 0; i < 120; i++) {
            stalledUpload();
        }
        awaitHealth("uploading", 120);

        assertThat(client.get("/health").text()).contains("\"queued\":0,\"running\":0");
        assertThat(client.finished(client.submit(MODEL)).text()).contains("\"done\"");
        assertThat(connections.getFirst().send(MODEL.substring(10)).answer()).startsWith("HTTP/1.1 202");
    }

    @Test
    void oneUploadTooManyIsToldWhyWithoutHavingToFinish() throws Exception {
        start(10, 2, 50, NEVER, 10_000);
        Connection first = stalledUpload();
        stalledUpload();
        awaitHealth("uploading", 2);

        assertThat(stalledUpload().answer()).contains("HTTP/1.1 429", "Retry-After", "Uploads in progress: 2");
        assertThat(connect().beginUpload(100, "Expect: 100-continue\r\n").answer())
                .startsWith("HTTP/1.1 429");
        assertThat(client.post(";".repeat(200_000)).status()).isEqualTo(429);
        first.close();
        awaitHealth("uploading", 1);
        assertThat(client.post(MODEL).status()).isEqualTo(202);
    }

    @Test
    void anUploadThatEndsAfterTheQueueHasFilledIsRefusedAndNotKept() throws Exception {
        start(1, 200, 50, NEVER, 10_000);
        Connection late = stalledUpload();
        awaitHealth("uploading", 1);
        client.past(client.submit(Client.ENDLESS), "queued");
        client.submit(MODEL);

        assertThat(late.send(MODEL.substring(10)).answer()).contains("HTTP/1.1 429", "Jobs waiting: 1");
        assertThat(client.get("/health").text()).contains("\"queued\":1,\"running\":1,\"uploading\":0");
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void aStalledUploadTimesOutAndLeavesNoFile() throws Exception {
        start(10, 200, 50, 2, 10_000);
        Connection stalled = stalledUpload();

        assertThat(stalled.answer()).contains("HTTP/1.1 408", "nothing arrived for 2 seconds", "--idle-timeout");
        assertThat(stalled.input().read()).isEqualTo(-1);
        assertThat(client.get("/health").text()).contains("\"uploading\":0");
        assertNothingIsStored();
    }

    @Test
    void aConnectionThatStallsInItsHeadersIsClosed() throws Exception {
        start(10, 200, 50, 1, 10_000);

        assertThat(connect().send("POST /jobs HTTP/1.1\r\nHost: loc").answer()).doesNotContain("HTTP/1.1 2");
    }

    @Test
    void aDripIsRefusedHoweverFastItBegan() throws Exception {
        start(10, 200, 50, 3, 100);
        Connection drip = connect().beginUpload(200_000).send(";".repeat(190_000));
        while (drip.input().available() == 0) {
            drip.send(";");
            Thread.sleep(200);
        }

        assertThat(drip.answer()).contains("HTTP/1.1 408", "0.1 kB/s", "--min-rate");
        assertNothingIsStored();
    }

    @Test
    void anUploadAboveTheMinimumRateMayTakeLongerThanTheIdleTimeout() throws Exception {
        start(10, 200, 50, 3, 100);
        Connection steady = connect().beginUpload(MODEL.length() + 25_000).send(MODEL);
        for (int i = 0; i < 25; i++) {
            Thread.sleep(200);
            steady.send(";".repeat(1000));
        }

        assertThat(steady.answer()).startsWith("HTTP/1.1 202");
    }

    @Test
    void anUploadThatIsCutShortNeverBecomesAJob() throws Exception {
        start(10, 200, 50, NEVER, 10_000);
        Connection cut = connect().beginUpload(MODEL.length() + 1).send(MODEL);
        cut.endOutput();

        assertThat(cut.answer()).contains("HTTP/1.1 408", "interrupted");
        assertNothingIsStored();
    }

    @Test
    void partialUploadsGoWhenTheServerStopsOrAfterACrashWhenItStarts() throws Exception {
        start(10, 200, 50, NEVER, 10_000);
        stalledUpload();
        awaitHealth("uploading", 1);
        client.close();
        assertNothingIsStored();

        Files.writeString(Files.createDirectory(folder.resolve("a".repeat(32))).resolve(Job.MODEL), "[JUNC");
        start(10, 200, 50, NEVER, 10_000);
        assertNothingIsStored();
    }

    @Test
    void stalledDownloadsAreCountedAndHoldUpNoOtherRequest() throws Exception {
        start(10, 200, 80, NEVER, 10_000);
        String results = largeResults();
        for (int i = 0; i < 70; i++) {
            connect().get(results);
        }
        awaitHealth("downloading", 70);

        assertThat(client.get(results + "&time=1").status()).isEqualTo(200);
        for (Connection connection : connections) {
            connection.close();
        }
        awaitHealth("downloading", 0);
    }

    @Test
    void aStalledDownloadIsCutOffAndDoesNotLookWhole() throws Exception {
        start(10, 200, 50, 2, 1);
        String results = largeResults();
        Connection stalled = connect().get(results);
        assertThat(stalled.input().readNBytes(12)).asString(UTF_8).isEqualTo("HTTP/1.1 200");
        awaitHealth("downloading", 0);

        assertThat(endOf(stalled, 0)).doesNotEndWith(LAST_CHUNK);
    }

    @Test
    void aDownloadBelowTheMinimumRateIsCutOffAndDoesNotLookWhole() throws Exception {
        start(10, 200, 50, 3, 1_000_000_000);
        String results = largeResults();

        assertThat(endOf(connect().get(results), 20)).isNotEmpty().doesNotEndWith(LAST_CHUNK);
    }

    /** Reads until the server closes the connection, with a pause after every 64 kB. */
    private static String endOf(Connection connection, int pauseMilliseconds) throws Exception {
        String end = "";
        for (byte[] part; (part = connection.input().readNBytes(1 << 16)).length > 0; ) {
            end += new String(part, UTF_8);
            end = end.substring(Math.max(end.length() - 20, 0));
            Thread.sleep(pauseMilliseconds);
        }
        return end;
    }

    @Test
    void aDownloadThatFindsNoPlaceIsToldWhy() throws Exception {
        start(10, 200, 1, 3, 1);
        String results = largeResults();
        Connection steady = connect().get(results);
        awaitHealth("downloading", 1);
        Connection second = connect().get(results + "&time=1");
        while (second.input().available() == 0) {
            steady.input().skipNBytes(1 << 16);
            Thread.sleep(20);
        }

        assertThat(second.answer()).contains("HTTP/1.1 429", "Downloads in progress: 1");
    }

    /** The worker is held up by a named pipe in the place of the stored run. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void reportsWaitForTheirWorkerPastTheIdleTimeoutAndThoseBeyondTheLimitAreRefused() throws Exception {
        start(10, 200, 50, 2, 10_000);
        String job = client.submit(MODEL);
        client.finished(job);
        Path pipe = folder.resolve(job.substring("/jobs/".length())).resolve("run.cache");
        Files.delete(pipe);
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        String report = job + "/reports/summary?format=csv";
        for (int i = 0; i <= Jobs.WAITING_REPORTS; i++) {
            connect().get(report);
        }
        List<Connection> waiting = List.copyOf(connections);
        awaitHealth("reporting", waiting.size());

        assertThat(connect().get(report).answer()).contains("HTTP/1.1 429", "24 reports are waiting");
        assertThat(connect().answer())
                .as("a connection that idles until it is closed")
                .isEmpty();
        try (OutputStream unused = Files.newOutputStream(pipe)) {
            Files.delete(pipe);
        }
        for (Connection connection : waiting) {
            assertThat(connection.input().readAllBytes())
                    .asString(UTF_8)
                    .startsWith("HTTP/1.1 200")
                    .endsWith(LAST_CHUNK);
        }
        assertThat(client.get("/health").text()).contains("\"reporting\":0");
        assertThat(folder.toFile().list()).hasSize(2);
    }
}
