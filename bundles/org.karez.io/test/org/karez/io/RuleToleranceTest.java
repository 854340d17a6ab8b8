package org.karez.io;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these networks each relation has a pipe of its own, which is open while the relation holds. */
class RuleToleranceTest {
    @ParameterizedTest
    @ValueSource(strings = {"rules-relations-values", "rules-relations-status"})
    void everyRelationHoldsAtAndAroundTheToleranceWhereItDoesInEpanet(String name, @TempDir Path folder)
            throws IOException {
        Path networks = Samples.FOLDER.resolve("tolerance");

        Samples.run(networks.resolve(name + ".inp"), null, folder.resolve("out"));

        OutputFile.read(folder.resolve("out")).assertAgreesWith(OutputFile.read(networks.resolve(name + ".out")));
    }
}
