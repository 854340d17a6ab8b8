package org.karez.io.inp;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Set;
import org.karez.io.file.InputLimits;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Input;
import org.karez.model.text.Spelling;

/** Counts the nodes and links of a large input file without holding it in memory. */
final class ElementCount {
    private static final Set<String> DEFINING = Set.of("JUNC", "RESE", "TANK", "PIPE", "PUMP", "VALV");

    /** The first letters of the heading that is being read, or null. */
    private StringBuilder heading;

    private boolean atLineStart = true;
    private boolean defining;
    private int count;

    private ElementCount() {}

    static void requireWithinLimit(Input input) throws IOException {
        if (input.lineCount() <= InputLimits.ELEMENTS) {
            return;
        }
        ElementCount counter = new ElementCount();
        try (InputStream stream = Files.newInputStream(input.content())) {
            byte[] buffer = new byte[1 << 16];
            for (int length = stream.read(buffer); length >= 0; length = stream.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    counter.take(buffer[i] & 0xff);
                }
                if (counter.count > InputLimits.ELEMENTS) {
                    throw input.failure(FormatFault.TOO_MANY_ELEMENTS.error(InputLimits.ELEMENTS));
                }
            }
        }
    }

    private void take(int letter) {
        if (letter == '\n' || letter == '\r') {
            atLineStart = true;
            heading = null;
        } else if (letter <= ' ' || letter >= 0x80) {
            return;
        } else if (atLineStart) {
            atLineStart = false;
            heading = letter == '[' ? new StringBuilder() : null;
            defining &= heading == null;
            count += defining && letter != ';' ? 1 : 0;
        } else if (heading != null && heading.append((char) letter).length() == 4) {
            defining = DEFINING.contains(Spelling.upper(heading.toString()));
            heading = null;
        }
    }
}
