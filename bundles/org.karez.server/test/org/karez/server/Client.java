package org.karez.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** A server on a free port of the loopback address, and requests to it. */
final class Client implements AutoCloseable {
    /** It does not balance, and is allowed a million trials at each of millions of steps. */
    static final String ENDLESS = line(1) + "Trials 1000000\nHeaderror 1e-300\nFlowchange 1e-300\n[EMITTERS]\nJ 3\n"
            + "[TIMES]\nDuration 200000\nReport Timestep 1000\nPattern Timestep 1000\nHydraulic Timestep 0:02\n";

    record Answer(int status, HttpHeaders headers, byte[] bytes) {
        String text() {
            return new String(bytes, UTF_8);
        }

        Map<?, ?> json() throws IOException {
            return Json.parse(text());
        }
    }

    final Service service;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    Client(Path folder, ServerLimits limits, String token) {
        service = new Service("127.0.0.1", 0, token, folder, limits);
    }

    static ServerLimits limits(int workers, int queue, int seconds, int kept) {
        return new ServerLimits(
                200_000, workers, queue, Duration.ofSeconds(seconds), 96_000_000, 1_000_000, kept, 100_000_000);
    }

    /** The flow in its pipe P is the demand. */
    static String line(int demand) {
        return "[JUNCTIONS]\nJ 10 " + demand
                + "\n[RESERVOIRS]\nR 100\n[PIPES]\nP R J 100 900 120\n[TIMES]\nDuration 2\n[OPTIONS]\nUnits LPS\n";
    }

    Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(service.address() + path)).method(method, body);
        HttpResponse<byte[]> response = http.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofByteArray());
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    Answer send(String method, String path) throws IOException, InterruptedException {
        return send(method, path, HttpRequest.BodyPublishers.noBody());
    }

    Answer get(String path) throws IOException, InterruptedException {
        return send("GET", path);
    }

    Answer post(String model) throws IOException, InterruptedException {
        return send("POST", "/jobs", HttpRequest.BodyPublishers.ofString(model));
    }

    /** Returns the job's path. */
    String submit(String model) throws IOException, InterruptedException {
        Answer answer = post(model);
        assertThat(answer.status()).as(answer.text()).isEqualTo(202);
        return answer.headers().firstValue("Location").orElseThrow();
    }

    /** Asks until the job has none of these states. */
    Answer past(String job, String... states) throws IOException, InterruptedException {
        Answer answer = get(job);
        while (answer.status() == 200 && List.of(states).contains(answer.json().get("state"))) {
            Thread.sleep(20);
            answer = get(job);
        }
        return answer;
    }

    Answer finished(String job) throws IOException, InterruptedException {
        return past(job, "queued", "running");
    }

    @Override
    public void close() {
        http.shutdownNow();
        service.close();
    }
}
