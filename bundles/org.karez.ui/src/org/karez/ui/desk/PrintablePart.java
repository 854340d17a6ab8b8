package org.karez.ui.desk;

import java.util.Optional;
import org.karez.reports.content.Content;

/** A view or an editor whose content can be printed, copied and saved. */
public interface PrintablePart {
    /** What it shows now; empty for nothing. It may be read on another thread while the window takes no input. */
    Optional<Content> content();
}
