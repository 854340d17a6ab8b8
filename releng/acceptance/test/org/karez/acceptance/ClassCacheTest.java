package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the headless archive's launcher fills its class cache, and recovers when that goes wrong. */
@EnabledOnOs(OS.LINUX)
@Timeout(180)
class ClassCacheTest {
    /** In the place of Java: it prints a command's options, and its rehearsal waits while there is a file "hold". */
    private static final String MOCK_JAVA = """
            #!/bin/sh
            for option; do case $option in -XX:AOTCacheOutput=*) output=${option#*=} ;; esac; done
            [ -n "$output" ] || exec echo "$@"
            echo half >"$output"
            echo "$PPID $$" >>rehearsals
            while [ -e hold ]; do sleep 0.05; done
            [ ! -e fail ] && echo whole >"$output"
            """;

    /** The launcher's background job inherits descriptor 9, so cat ends only when that has. */
    private static final String AND_BACKGROUND = "set -o pipefail; \"$0\" \"$@\" 9>&1 | cat";

    @TempDir
    Path folder;

    private Shell shell;
    private Path home;
    private final List<Process> started = new ArrayList<>();

    @BeforeEach
    void unpack() throws Exception {
        home = folder.resolve("my home");
        shell = new Shell(folder).with("KAREZ_HOME", home).with("JAVA_HOME", folder.resolve("java"));
        shell.run("tar", "xzf", ROOT.resolve("releng/archives/target/karez-headless-linux.tar.gz"));
        Path java = Files.createDirectories(folder.resolve("java/bin")).resolve("java");
        assertThat(Files.writeString(java, MOCK_JAVA).toFile().setExecutable(true))
                .isTrue();
        Files.writeString(folder.resolve("java/release"), "JAVA_VERSION=\"25\"\n");
        Files.createFile(folder.resolve("rehearsals"));
    }

    @AfterEach
    void endProcesses() throws IOException {
        Files.deleteIfExists(folder.resolve("hold"));
        started.forEach(Process::destroyForcibly);
    }

    /** Runs a command, and waits for its rehearsal too. */
    private String karez() throws Exception {
        return shell.run("bash", "-c", AND_BACKGROUND, "karez/karez", "--version");
    }

    private Process start(Object... command) throws IOException {
        started.add(shell.builder(command).start());
        return started.getLast();
    }

    private Process startKarez() throws IOException {
        return start("bash", "-c", AND_BACKGROUND, "karez/karez", "--version");
    }

    /** For each, the process IDs of its shell and its Java. */
    private List<String> rehearsals() throws IOException {
        return Files.readAllLines(folder.resolve("rehearsals"));
    }

    private void interruptFirstStart(String signal) throws Exception {
        Files.createFile(folder.resolve("hold"));
        Process first = startKarez();
        while (rehearsals().isEmpty()) {
            Thread.sleep(20);
        }
        shell.run("bash", "-c", "kill -" + signal + " " + rehearsals().getFirst());
        first.waitFor();
        Files.delete(folder.resolve("hold"));
    }

    private Path inHome(String ending) throws IOException {
        try (Stream<Path> files = Files.list(home)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .findFirst()
                    .orElseThrow();
        }
    }

    private void assertOnlyAWholeCacheIsThereAndIsUsed() throws Exception {
        Path cache = inHome(".cache");
        assertThat(cache).hasContent("whole");
        assertThat(home.toFile().list())
                .containsExactlyInAnyOrder(cache.getFileName().toString(), cache.getFileName() + ".complete");
        assertThat(karez()).contains("-XX:AOTCache=" + cache);
    }

    @ParameterizedTest
    @ValueSource(strings = {"KILL", "TERM", "HUP"})
    void theStartAfterAnInterruptedOneFillsTheCache(String signal) throws Exception {
        interruptFirstStart(signal);

        assertThat(karez()).doesNotContain("AOTCache");
        assertOnlyAWholeCacheIsThereAndIsUsed();
        assertThat(rehearsals()).hasSize(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void ofManyStartsTogetherOneFillsTheCache(boolean afterACrash) throws Exception {
        if (afterACrash) {
            interruptFirstStart("KILL");
        }
        Files.createFile(folder.resolve("hold"));
        for (int i = 0; i < 8; i++) {
            startKarez();
        }
        while (started.stream().filter(Process::isAlive).count() > 1) {
            Thread.sleep(20);
        }
        Files.delete(folder.resolve("hold"));
        for (Process each : started) {
            assertThat(each.waitFor()).isZero();
        }

        assertOnlyAWholeCacheIsThereAndIsUsed();
        assertThat(rehearsals()).hasSize(afterACrash ? 2 : 1);
    }

    @Test
    void aLockWhoseProcessIdHasPassedToAnotherShellIsHonouredOnlyForAWhile() throws Exception {
        interruptFirstStart("KILL");
        Path lock = inHome(".lock");
        shell.run("ln", "-sf", start("bash", "-c", "read -r line").pid(), lock);
        karez();
        assertThat(rehearsals()).hasSize(1);

        shell.run("touch", "-h", "-d", "11 minutes ago", lock);
        karez();

        assertOnlyAWholeCacheIsThereAndIsUsed();
    }

    @Test
    void aDamagedCacheIsNotUsedButFilledAgain() throws Exception {
        karez();
        shell.run("touch", "-d", "1 minute ago", inHome(".cache"), inHome(".complete"));
        Files.writeString(inHome(".cache"), "who");

        assertThat(karez()).doesNotContain("AOTCache");
        assertOnlyAWholeCacheIsThereAndIsUsed();
    }

    @Test
    void aRehearsalThatFailsIsRepeatedOnlyADayLater() throws Exception {
        Files.createFile(folder.resolve("fail"));
        karez();
        Files.delete(folder.resolve("fail"));
        assertThat(karez()).doesNotContain("AOTCache");
        assertThat(rehearsals()).hasSize(1);

        shell.run("touch", "-d", "25 hours ago", inHome(".failed"));
        karez();

        assertOnlyAWholeCacheIsThereAndIsUsed();
    }

    @Test
    void whatOtherInstallationsNoLongerUseIsRemovedAndNothingElse() throws Exception {
        Shell inHome = new Shell(Files.createDirectories(home));
        inHome.run("mkdir", "classes-1.cache.part", "jobs");
        inHome.run("touch", "-d", "40 days ago", "classes-1.cache.part", "jobs", "language");
        for (String cache : List.of("classes-2.cache", "classes-3.cache")) {
            inHome.run("touch", "-d", "40 days ago", cache, cache + ".complete");
        }
        inHome.run("touch", "-a", "classes-3.cache");

        karez();

        assertThat(home.toFile().list())
                .contains("jobs", "language", "classes-3.cache", "classes-3.cache.complete")
                .doesNotContain("classes-1.cache.part", "classes-2.cache", "classes-2.cache.complete");
    }

    @Test
    void realJavaLoadsItsClassesFromTheCacheThatWasFilledAfterACrash() throws Exception {
        shell = shell.with("JAVA_HOME", System.getProperty("java.home"));
        Process first = start("setsid", "bash", "-c", AND_BACKGROUND, "karez/karez", "--version");
        while (!Files.exists(home) || Stream.of(home.toFile().list()).noneMatch(name -> name.endsWith(".part"))) {
            Thread.sleep(20);
        }
        shell.run("bash", "-c", "kill -KILL -- -" + first.pid());
        first.waitFor();
        assertThat(inHome(".part")).exists();
        karez();

        shell = shell.with("KAREZ_JAVA_OPTS", "-Xlog:class+load");
        assertThat(karez()).contains("org.karez.cli.Main source: shared objects file");
    }

    /** The checkout's launcher builds under the same kind of lock. */
    @Test
    void aLockWhoseProcessIdHasPassedToAnotherProgramIsTakenAtOnce() throws Exception {
        shell.run("ln", "-s", start("cat").pid(), "lock");

        assertThat(shell.run("bash", "-c", "source karez/lib/lock.sh; try_lock lock 12345 10 && readlink lock"))
                .isEqualTo("12345\n");
    }
}
