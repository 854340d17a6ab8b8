package org.karez.cli;

import org.karez.reports.draw.PageSetup;
import picocli.CommandLine.Option;

/** The paper of a PDF. */
final class PaperOptions {
    @Option(names = "--paper", paramLabel = "SIZE", descriptionKey = "paper")
    PageSetup.Paper paper;

    @Option(names = "--landscape", descriptionKey = "landscape")
    boolean landscape;

    PageSetup setup() {
        return PageSetup.of(paper == null ? PageSetup.Paper.usual() : paper, landscape);
    }
}
