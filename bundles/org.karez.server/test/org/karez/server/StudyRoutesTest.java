package org.karez.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyRoutesTest {
    @Test
    void aStudyIsAJobWithAReport(@TempDir Path folder) throws Exception {
        try (Client client = new Client(folder, Client.limits(1, 4, 120, 10), null)) {
            HttpRequest.BodyPublisher model = HttpRequest.BodyPublishers.ofFile(Path.of("../../examples/tutorial.inp"));
            Function<Client.Answer, String> place =
                    answer -> answer.headers().firstValue("Location").orElseThrow();
            String job =
                    place.apply(client.send("POST", "/jobs?study=fire-flow&flow=20&junctions=6&format=csv", model));
            String lost = place.apply(client.send("POST", "/jobs?scenario=peak", model));

            assertThat(client.finished(job).text()).contains("\"done\"");
            assertThat(client.get(job + "/study").text()).contains("Available flow", "Pass");
            assertThat(client.finished(lost).text()).contains("no scenario");
            assertThat(client.get(lost + "/study").status()).isBetween(400, 499);
            assertThat(client.send("POST", "/jobs?study=fire-flow&flo=20", model)
                            .status())
                    .isEqualTo(400);
            assertThat(client.get("/studies").text()).contains("criticality", "required-pressure");
        }
    }
}
