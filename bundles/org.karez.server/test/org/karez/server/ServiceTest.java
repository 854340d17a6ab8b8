package org.karez.server;

import static java.net.URLEncoder.encode;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.simulation.Simulation;
import org.karez.simulation.results.NetworkResults;
import org.karez.simulation.results.ResultStore;
import org.karez.simulation.results.RunArchive;

@Timeout(180)
class ServiceTest {
    private static final Path MIXED = Path.of("../org.karez.toolkit/test/calls/mixed.inp");

    @TempDir
    Path folder;

    private Client start(ServerLimits limits) {
        return new Client(folder.resolve("jobs"), limits, null);
    }

    private static void assertRefused(Client.Answer answer, int status, String words) throws IOException {
        assertThat(answer.status()).as(answer.text()).isEqualTo(status);
        Map<?, ?> problem = (Map<?, ?>) ((List<?>) answer.json().get("problems")).getFirst();
        assertThat(problem.get("cause") + " " + problem.get("remedy")).contains(words);
    }

    @Test
    void aJobThatCannotBeStoredIsRefusedWithTheCause() throws Exception {
        try (Client client = start(Client.limits(1, 5, 60, 10))) {
            Files.move(folder.resolve("jobs"), folder.resolve("elsewhere"));

            assertRefused(client.post(Client.line(1)), 500, "cannot store the job");
        }
    }

    /** The tank of 10 m diameter loses 36 m3 an hour. The junction 1 and the pipe 1 share an ID. */
    @Test
    void aJobGivesAnyVariableOfTheElementsThatMeetAQuery() throws Exception {
        try (Client client = start(Client.limits(1, 5, 60, 10))) {
            String job = client.submit("""
                    [JUNCTIONS]
                    1 0 4
                    2 5 6
                    [TANKS]
                    T 20 4 1 5 10 0
                    [PIPES]
                    1 T 1 10 200 100
                    ;@values link:1 material=CI
                    2 1 2 10 200 100
                    [TIMES]
                    Duration 2
                    [OPTIONS]
                    Units LPS
                    """);
            client.finished(job);
            String results = job + "/results?";

            assertThat(client.get(results + "variable=level&time=2").text())
                    .contains("\"unit\":\"m\",\"elements\":[\"T\"]", "[[3.083");
            assertThat(client.get(results + "variable=material&time=0").text()).contains("[[\"CI\",null]]");
            assertThat(client.get(results + "variable=flow&query=" + encode("material = CI and max(flow) > 9", UTF_8))
                            .json()
                            .get("elements"))
                    .isEqualTo(List.of("1"));
            assertThat(client.get(results + "time=1&query=" + encode("pressure < 20", UTF_8))
                            .json()
                            .get("elements"))
                    .isEqualTo(List.of("2"));
            assertThat(client.get(results + "variable=type&element=1&time=0&query=length%3E0")
                            .text())
                    .contains("[[\"pipe\"]]");
            assertThat(client.get(job + "/reports/results?format=csv&variables=material&elements=length%3E0&to=0")
                            .text()
                            .lines())
                    .containsExactly("\ufefftime_s,type,id,material", "0,pipe,1,CI", "0,pipe,2,");
            assertRefused(client.get(results + "query=materal%3DCI"), 422, "At character 1");
            assertRefused(client.get(results + "query=pressure%3C20"), 422, "min(pressure)");
            assertRefused(client.get(results + "variable=level&element=2"), 404, "tank");
        }
    }

    @Test
    void aJobGivesValuesAndEveryReportAlsoAfterARestart() throws Exception {
        String job;
        String log;
        try (Client client = start(Client.limits(1, 5, 60, 10))) {
            job = client.submit(Files.readString(MIXED));
            assertThat(client.finished(job).text()).contains("\"state\":\"done\"", "\"periods\":7");
            // The PRV holds 35 m, and 38 m from 2:00.
            assertThat(client.get(job + "/results?element=E&from=1&to=2:00").text())
                    .startsWith("{\"variable\":\"pressure\",\"unit\":\"m\",\"elements\":[\"E\"],\"times\":[3600,7200],")
                    .containsPattern("\\[(35.0|34.99)\\d*],\\[(38.0|37.99)\\d*]");
            assertThat(client.get(job + "/results?variable=status&element=Boost&element=Reduce&time=5")
                            .text())
                    .contains("[[\"open\",\"active\"]]");
            assertThat((List<?>)
                            client.get(job + "/results?variable=flow").json().get("elements"))
                    .hasSize(14);
            Map<String, String> needs = Map.of(
                    "series",
                    "&elements=E",
                    "profile",
                    "&nodes=A,F",
                    "node-history",
                    "&nodes=E",
                    "link-history",
                    "&links=P1",
                    "pump",
                    "&pumps=Lift");
            for (Object report : (List<?>) client.get("/reports").json().get("reports")) {
                String id = (String) ((Map<?, ?>) report).get("id");
                Client.Answer answer = client.get(job + "/reports/" + id + "?format=text" + needs.getOrDefault(id, ""));
                assertThat(answer.status()).as(id + answer.text()).isEqualTo(id.equals("calibration") ? 422 : 200);
            }
            assertThat(client.get(job + "/reports/summary?format=pdf&paper=letter")
                            .text())
                    .startsWith("%PDF");
            log = client.get(job + "/reports/status?format=csv").text();
            assertThat(log).contains("Help");
        }
        try (Client client = start(Client.limits(1, 5, 60, 10))) {
            assertThat(client.get(job + "/results?element=E&time=2").text()).containsPattern("38.0|37.99");
            Path cache = folder.resolve(job.substring(1)).resolve("run.cache");
            Project project = Project.open(MIXED);
            try (InputStream archive = Files.newInputStream(cache);
                    StoredResults stored = new StoredResults(cache.getParent())) {
                Simulation simulation = new Simulation(project.network());
                NetworkResults results = new NetworkResults(simulation.nodes(), simulation.links(), stored);
                assertThat(RunArchive.read(project.network(), results, new ResultStore(1 << 20), archive))
                        .isPresent();
            }
            Files.writeString(cache, "Of another version");
            assertThat(client.get(job + "/reports/status?format=csv").text()).isEqualTo(log);
            assertThat(client.send("DELETE", job).status()).isEqualTo(204);
            assertRefused(client.get(job), 404, "no job");
            assertThat(folder.resolve("jobs").toFile().list()).containsExactly("lock");
        }
    }

    @Test
    void whatWillNotDoIsRefusedWithItsCause() throws Exception {
        try (Client client = start(Client.limits(1, 5, 60, 10))) {
            String job = client.submit(Client.line(5));
            String bad = client.submit(Client.line(5).replace("P R J", "P R Z"));

            assertThat(client.finished(bad).text())
                    .contains("failed", "\"code\":203,\"line\":6")
                    .doesNotContain(folder.toString());
            assertThat(client.finished(client.submit("EPANET Pattern Data\nDay\n1\n"))
                            .text())
                    .contains("does not hold a whole model");
            assertThat(client.finished(client.submit(Client.line(5).replace("Duration 2", "Duration 90000")))
                            .text())
                    .contains("more than the 1 MB");
            assertRefused(client.get(bad + "/results"), 409, "no results");
            assertRefused(client.post(""), 400, "no model");
            assertRefused(
                    client.send(
                            "POST",
                            "/jobs",
                            HttpRequest.BodyPublishers.ofString("x"),
                            "Content-Type",
                            "multipart/form-data"),
                    415,
                    "form");
            assertRefused(client.post(";".repeat(200_001)), 413, "0.2 MB");
            assertRefused(
                    client.send(
                            "POST",
                            "/jobs",
                            HttpRequest.BodyPublishers.ofInputStream(
                                    () -> new ByteArrayInputStream(new byte[200_001]))),
                    413,
                    "0.2 MB");
            assertRefused(client.get(job + "/results?variable=colour"), 400, "pressure, level");
            assertRefused(client.get(job + "/results?node=J"), 400, "variable, element");
            assertRefused(client.get(job + "/results?time=soon"), 400, "6:30");
            assertRefused(client.get(job + "/results?time=0:30"), 404, "0:30");
            assertRefused(client.get(job + "/results?element=P"), 404, "no node \"P\"");
            assertRefused(client.get(job + "/reports/none"), 404, "/reports");
            assertRefused(client.get(job + "/reports/series?elements=Q"), 422, "\"Q\"");
            assertRefused(client.send("POST", job + "/cancel"), 409, "finished");
            assertRefused(client.send("PUT", "/jobs"), 405, "POST, GET");
            assertRefused(client.get("/"), 404, "/openapi.json");
            assertRefused(
                    client.send("GET", "/jobs", HttpRequest.BodyPublishers.noBody(), "Origin", "null"),
                    403,
                    "web pages");
        }
    }

    @Test
    void anEndlessJobEndsAtItsLimitOrWhenCancelledAndHarmsNoOther() throws Exception {
        try (Client client = start(Client.limits(2, 1, 8, 10))) {
            String endless = client.submit(Client.ENDLESS);
            assertThat(client.finished(client.submit(Client.line(5))).text()).contains("done");
            assertRefused(client.get(endless + "/results"), 409, "not finished");
            String second = client.submit(Client.ENDLESS);
            client.past(second, "queued");
            String waiting = client.submit(Client.line(6));

            Client.Answer full = client.post(Client.line(7));
            assertRefused(full, 429, "waiting");
            assertThat(full.headers().firstValue("Retry-After")).isPresent();
            assertThat(client.send("POST", second + "/cancel").text()).contains("cancelled");
            assertThat(client.finished(waiting).text()).contains("done");
            assertThat(client.finished(endless).text()).contains("failed", "after the 8 seconds");
            assertThat(client.get(second).text()).contains("cancelled");
        }
        assertThat(ProcessHandle.current()
                        .children()
                        .filter(child -> child.onExit()
                                        .completeOnTimeout(null, 20, TimeUnit.SECONDS)
                                        .join()
                                == null))
                .isEmpty();
    }

    @Test
    void aJobThatNeedsTooMuchMemoryFailsAlone() throws Exception {
        try (Client client = start(
                new ServerLimits(50_000_000, 1, 5, Duration.ofSeconds(100), 24_000_000, 1_000_000, 10, 100_000_000))) {
            String nodes = IntStream.range(0, 400_000)
                    .mapToObj(i -> "N" + i + " 0 1\n")
                    .collect(Collectors.joining());

            assertThat(client.finished(client.submit(Client.line(5) + "[JUNCTIONS]\n" + nodes))
                            .text())
                    .contains("more than the 24 MB of memory");
            assertThat(client.finished(client.submit(Client.line(5))).text()).contains("done");
        }
    }

    @Test
    void unfinishedJobsRunAfterARestartAndTheOldestMakeRoom() throws Exception {
        String endless;
        List<String> waiting = new ArrayList<>();
        try (Client client = start(Client.limits(1, 5, 60, 2))) {
            endless = client.submit(Client.ENDLESS);
            for (int i = 1; i <= 3; i++) {
                waiting.add(client.submit(Client.line(i)));
            }
            assertThatThrownBy(() -> start(Client.limits(1, 5, 60, 2))).hasMessageContaining("Another server");
        }
        try (Client client = start(Client.limits(1, 5, 60, 2))) {
            assertThat(client.past(endless, "queued").text()).contains("running");
            client.send("DELETE", endless);

            assertThat(client.finished(waiting.get(2)).text()).contains("done");
            assertThat(client.get(waiting.get(1)).text()).contains("done");
            assertRefused(client.get(waiting.get(0)), 404, "made room");
        }
    }

    @Test
    void noFileThatAModelNamesIsReadOrWritten() throws Exception {
        Path map = Files.writeString(folder.resolve("own.map"), "[COORDINATES]\nNotForClients 1 1\n");
        String files = "Map %s\nHydraulics Save %s\n[REPORT]\nFile %s\nNodes All\n[BACKDROP]\nFile %s\n"
                .formatted(map, folder.resolve("a.hyd"), folder.resolve("a.rpt"), map);
        try (Client client = start(Client.limits(1, 5, 60, 10))) {
            String job = client.submit(Client.line(5) + files);

            assertThat((List<?>) client.finished(job).json().get("problems"))
                    .hasSize(4)
                    .allMatch(problem -> problem.toString().contains("never reads or writes"));
            assertThat(client.get(job + "/reports/full?format=text").status()).isEqualTo(200);
            for (String named : List.of("Hydraulics Use " + map, "Map request.json")) {
                Client.Answer answer = client.finished(client.submit(Client.line(5) + named));
                assertThat(answer.text()).contains("done", "never reads");
                assertThat((List<?>) answer.json().get("problems")).hasSize(1);
            }
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("jobs", "own.map");
    }

    @Test
    void aTokenIsNeededOffLoopbackAndThenForAllButHealthAndTheDescription() throws Exception {
        assertThatThrownBy(() -> new AccessControl("0.0.0.0", null)).hasMessageContaining("needs a token");
        assertThatThrownBy(() -> new AccessControl("0.0.0.0", "short")).hasMessageContaining("16 characters");
        try (Client client = new Client(folder, Client.limits(1, 5, 60, 10), "sesame")) {
            HttpRequest.BodyPublisher none = HttpRequest.BodyPublishers.noBody();

            assertRefused(client.get("/jobs"), 401, "Bearer");
            assertRefused(client.send("GET", "/jobs", none, "Authorization", "Bearer barley"), 401, "Bearer");
            assertThat(client.send("GET", "/jobs", none, "Authorization", "Bearer sesame")
                            .status())
                    .isEqualTo(200);
            assertThat(client.get("/health").text()).contains("\"status\":\"ok\"");
            Map<?, ?> paths = (Map<?, ?>) client.get("/openapi.json").json().get("paths");
            assertThat(paths.entrySet().stream()
                            .flatMap(path -> ((Map<?, ?>) path.getValue())
                                    .keySet().stream().map(method -> method + " " + path.getKey())))
                    .containsExactlyInAnyOrderElementsOf(new Router(null, null, Client.limits(1, 5, 60, 10), null)
                            .all.stream()
                                    .map(route -> route.method().toLowerCase(Locale.ROOT) + " " + route.path())
                                    .toList());
        }
    }
}
