package org.karez.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Node;

class ConvergenceTest {
    @TempDir
    Path folder;

    private Results run(String text) throws IOException {
        return Model.open(Files.writeString(folder.resolve("a.inp"), text + "\n[OPTIONS]\nUNITS LPS\n"))
                .run();
    }

    @Test
    void whereTheTrialsRunOutTheFallbackFindsTheSameSolutionAndSaysSo() throws IOException {
        String town = Files.readString(Path.of("../../examples/town.inp")).replace("[END]", "");
        try (Results usual = run(town);
                Results hurried = run(town + "\n[OPTIONS]\nTRIALS 2")) {
            assertThat(hurried.problems())
                    .anyMatch(problem -> problem.cause().contains("one at a time"))
                    .noneMatch(problem -> problem.code() == 1);
            for (Node node : Model.open(folder.resolve("a.inp")).network().getNodes()) {
                assertThat(hurried.series(NodeVariable.HEAD, node.getId()))
                        .containsExactly(usual.series(NodeVariable.HEAD, node.getId()), within(0.05));
            }
        }
    }

    @Test
    void aBalanceWithinTheExtraTrialsStandsAndItsRemedyWorks() throws IOException {
        Path sample = Path.of("../org.karez.io/test/networks/warning-unstable.inp");
        Path remedied = Files.writeString(
                folder.resolve("a.inp"), Files.readString(sample).replace("Continue 10", "Stop"));
        try (Results extra = Model.open(sample).run();
                Results none = Model.open(remedied).run()) {
            assertThat(extra.problems())
                    .anyMatch(problem -> problem.code() == 2 && problem.remedy().contains("UNBALANCED STOP"))
                    .noneMatch(problem -> problem.cause().contains("one at a time"));
            assertThat(none.problems())
                    .anyMatch(problem -> problem.cause().contains("one at a time"))
                    .noneMatch(problem -> problem.code() == 1 || problem.code() == 2);
        }
    }

    @Test
    void whereThereIsNoSolutionTheLinkThatKeepsSwitchingIsNamed() throws IOException {
        try (Results results = Model.open(Path.of("../org.karez.io/test/networks/no-solution.inp"))
                .run()) {
            assertThat(results.problems())
                    .anyMatch(problem -> problem.code() == 1 && problem.cause().contains("keep switching: Second."));
        }
    }

    @Test
    void aRunThatCrawlsNamesItsControls() throws IOException {
        try (Results results = run("""
                [JUNCTIONS]
                J 0 10
                [RESERVOIRS]
                R 50
                [TANKS]
                T 20 2 0 5 3 0
                [PIPES]
                In R T 1000 150 100
                Out T J 100 300 100
                [CONTROLS]
                LINK In CLOSED IF NODE T ABOVE 2.02
                LINK In OPEN IF NODE T BELOW 1.98
                [TIMES]
                DURATION 6
                """)) {
            assertThat(results.problems())
                    .singleElement()
                    .asString()
                    .contains("time steps of only", "the control of Pipe \"In\"");
        }
    }
}
