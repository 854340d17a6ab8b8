package org.karez.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.net.Socket;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class ServeOptionsTest {
    @TempDir
    Path folder;

    private Object[] serve(String option, String value) {
        Path jars = ROOT.resolve("bundles/org.karez.cli/target/launcher/lib");
        return Stream.of(
                        Shell.JAVA,
                        "-cp",
                        jars + "/*",
                        "org.karez.cli.Main",
                        "serve",
                        "--port",
                        "0",
                        "--folder",
                        folder,
                        option,
                        value)
                .toArray();
    }

    @Test
    void aStalledUploadEndsAtTheIdleTimeoutThatIsAskedFor() throws Exception {
        Process server = new Shell(folder).builder(serve("--idle-timeout", "2")).start();
        try {
            String port = server.inputReader().readLine().replaceFirst(".*http://127.0.0.1:(\\d+) .*", "$1");
            try (Socket upload = new Socket("127.0.0.1", Integer.parseInt(port))) {
                upload.getOutputStream()
                        .write("POST /jobs HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n[".getBytes(UTF_8));

                assertThat(upload.getInputStream().readAllBytes())
                        .asString(UTF_8)
                        .contains("HTTP/1.1 408", "for 2 seconds");
            }
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--idle-timeout", "--min-rate", "--parallel-uploads", "--parallel-downloads"})
    void aLimitOnTransfersMustBeAboveZero(String option) throws Exception {
        assertThat(new Shell(folder).attempt(serve(option, "0")).err()).contains("above zero");
    }
}
