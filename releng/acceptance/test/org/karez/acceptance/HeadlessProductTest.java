package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlessProductTest {
    @TempDir
    static Path folder;

    private static Path karez;
    private static Shell shell;

    @BeforeAll
    static void unpack() throws Exception {
        Path place = Files.createDirectory(folder.resolve("供水 模型"));
        shell = new Shell(
                Files.createDirectory(folder.resolve("work")),
                Map.of("HOME", folder.toString(), "JAVA_HOME", System.getProperty("java.home")));
        shell.run("tar", "xzf", Shell.ROOT.resolve("releng/headless/target/karez-headless.tar.gz"), "-C", place);
        karez = place.resolve("karez/karez");
    }

    @Test
    void itHasNoSwtAndRunsTheTutorialFromAnyFolder() throws Exception {
        assertThat(karez.resolveSibling("lib").toFile().list())
                .noneMatch(jar -> jar.matches(".*(swt|karez.ui|osgi).*"));
        assertThat(shell.run(karez, "run", karez.resolveSibling("examples/tutorial.inp")))
                .contains("6 junctions");
        shell.run(karez, "report", "summary", Shell.TUTORIAL, "-o", "报告.xlsx");
        assertThat(shell.folder().resolve("报告.xlsx")).isNotEmptyFile();
        assertThat(shell.run(karez, "--help")).contains("run", "check", "convert", "report", "serve");
    }

    @Test
    void itsServerRunsAJobAndLeavesNoWorkerBehind() throws Exception {
        Process server = shell.builder(karez, "serve", "--port", "0", "--folder", "jobs")
                .redirectErrorStream(true)
                .start();
        try (HttpClient http =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
            String address = server.inputReader().readLine().replaceFirst(".*(http://127.0.0.1:\\d+) .*", "$1");
            HttpRequest upload = HttpRequest.newBuilder(URI.create(address + "/jobs"))
                    .POST(HttpRequest.BodyPublishers.ofFile(Shell.TUTORIAL))
                    .build();
            String job = address
                    + http.send(upload, HttpResponse.BodyHandlers.discarding())
                            .headers()
                            .firstValue("Location")
                            .orElseThrow();
            HttpResponse<String> answer;
            do {
                Thread.sleep(100);
                answer = http.send(
                        HttpRequest.newBuilder(URI.create(job + "/reports/summary?format=html"))
                                .build(),
                        HttpResponse.BodyHandlers.ofString());
            } while (answer.body().contains("has not finished"));
            List<ProcessHandle> workers = server.children().toList();

            server.destroyForcibly();

            assertThat(answer.body()).contains("<svg");
            assertThat(workers)
                    .hasSize(2)
                    .allSatisfy(worker -> assertThat(worker.onExit()).succeedsWithin(Duration.ofMinutes(1)));
        } finally {
            server.destroyForcibly();
        }
    }
}
