package org.karez.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.karez.acceptance.Shell.ROOT;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class NoticesTest {
    /** EPANET's licence asks for these three in every copy. */
    @Test
    void theArchiveHasEpanetsCopyrightAuthorsAndPermissionNotice(@TempDir Path folder) throws Exception {
        Path archive = ROOT.resolve("releng/archives/target/karez-headless-linux.tar.gz");

        assertThat(new Shell(folder).run("tar", "xzOf", archive, "karez/THIRD-PARTY.md"))
                .contains("Copyright (c) 2019 (See AUTHORS)", "Lewis Rossman", "Permission is hereby granted");
    }
}
