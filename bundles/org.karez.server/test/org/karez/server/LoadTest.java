package org.karez.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class LoadTest {
    private static final int CLIENTS = 16;

    /** A worker that kept anything of its jobs would overflow its small heap, and fail one. */
    @Test
    @Timeout(300)
    void ofFiveHundredJobsNoneIsLostOrMixedUpAndMemoryStaysFlat(@TempDir Path folder) throws Exception {
        ServerLimits limits =
                new ServerLimits(200_000, 2, 8, Duration.ofSeconds(100), 24_000_000, 1_000_000, 1000, 100_000_000);
        try (Client client = new Client(folder, limits, null);
                ExecutorService clients = Executors.newFixedThreadPool(CLIENTS)) {
            send(client, clients, 1, 100);
            long early = heapInUse();

            send(client, clients, 101, 500);

            assertThat(heapInUse() - early).isLessThan(3_000_000);
            assertThat((List<?>) client.get("/jobs").json().get("jobs")).hasSize(400);
            assertThat(folder.toFile().list()).hasSize(401);
            assertThat(client.get("/health").text()).contains("\"queued\":0,\"running\":0");
        }
    }

    private static void send(Client client, ExecutorService clients, int first, int last) throws Exception {
        List<Callable<Integer>> jobs = IntStream.rangeClosed(first, last)
                .<Callable<Integer>>mapToObj(number -> () -> job(client, number))
                .toList();
        for (Future<Integer> job : clients.invokeAll(jobs)) {
            job.get();
        }
    }

    /** Each has 100 kB of comments, and its number in its flow or in its error. */
    private static int job(Client client, int number) throws Exception {
        boolean bad = number % 3 == 0;
        String model = (bad ? Client.line(1).replace("P R J", "P R Z" + number) : Client.line(number))
                + (";" + "-".repeat(999) + "\n").repeat(100);
        Client.Answer accepted = client.post(model);
        while (accepted.status() == 429) {
            Thread.sleep(50);
            accepted = client.post(model);
        }
        assertThat(accepted.status()).isEqualTo(202);
        String job = "/jobs/" + accepted.json().get("id");
        assertThat(client.finished(job).text()).contains(bad ? "\\\"Z" + number + "\\\"" : "\"done\"");
        if (!bad) {
            List<?> rows = (List<?>) client.get(job + "/results?variable=flow&element=P&time=2")
                    .json()
                    .get("values");
            assertThat(((Number) ((List<?>) rows.getFirst()).getFirst()).doubleValue())
                    .isCloseTo(number, within(0.01));
        }
        if (number % 5 == 0) {
            assertThat(client.send("DELETE", job).status()).isEqualTo(204);
        }
        return number;
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
