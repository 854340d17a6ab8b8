package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A local cluster on the loopback address, whose executors are processes of their own. */
@org.junit.jupiter.api.condition.EnabledOnOs(org.junit.jupiter.api.condition.OS.LINUX)
class SparkTest {
    @TempDir
    Path folder;

    @Test
    void theResultsEqualTheLocalOnesAlthoughAnExecutorIsKilledMidway() throws Exception {
        Shell shell =
                new Shell(folder, Map.of("KAREZ_HOME", "/dev/null", "JAVA_HOME", System.getProperty("java.home")));
        shell.run("tar", "xzf", Shell.ROOT.resolve("releng/archives/target/karez-headless-linux.tar.gz"));
        List<Object> study = List.of(
                folder.resolve("karez/karez"),
                "study",
                "uncertainty",
                Shell.ROOT.resolve("examples/town.inp"),
                "-D",
                "samples=12000",
                "--format",
                "csv");
        Object[] onSpark = Stream.concat(
                        study.stream(), Stream.of("--spark", "local-cluster[2,1,1024]", "-o", "spark.csv"))
                .toArray();
        String local = shell.run(study.toArray());
        assertThat(shell.attempt(onSpark).err()).contains("no Spark module");
        new Shell(folder.resolve("karez"))
                .run(Shell.JAVA.resolveSibling("jar"), "xf", Shell.ROOT.resolve("releng/spark/target/karez-spark.zip"));

        Process driver = shell.builder(onSpark)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            ProcessHandle executor = awaitBusyExecutor(driver);
            assertThat(executor.destroyForcibly()).isTrue();
            assertThat(folder.resolve("spark.csv")).doesNotExist();
            assertThat(driver.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(driver.exitValue())
                    .as(Files.readString(folder.resolve("log")))
                    .isZero();
        } finally {
            driver.descendants().forEach(ProcessHandle::destroyForcibly);
            driver.destroyForcibly();
        }
        assertThat(Files.readAllLines(folder.resolve("spark.csv")))
                .hasSizeGreaterThan(20)
                .map(line -> line.replace("\ufeff", ""))
                .isEqualTo(local.lines().toList());
    }

    /** One that has finished a task, by its own log, and has begun another. */
    private ProcessHandle awaitBusyExecutor(Process driver) throws Exception {
        while (driver.isAlive()) {
            for (ProcessHandle child : driver.descendants().toList()) {
                Path log = Path.of("/proc/" + child.pid() + "/cwd/stderr");
                if (Files.exists(log) && Files.readString(log).matches("(?s).*Finished task.*Running task.*")) {
                    return child;
                }
            }
            Thread.sleep(50);
        }
        throw new AssertionError("No executor was at work: " + Files.readString(folder.resolve("log")));
    }
}
