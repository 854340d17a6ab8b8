package org.karez.reports.content;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.karez.model.text.Numbers;

/** One part of a report. */
public sealed interface Block permits Block.Heading, Block.Paragraph, Block.Figures, Table, Chart, MapFigure {
    /** Begins a section. */
    record Heading(String text) implements Block {
        public Heading {
            Objects.requireNonNull(text);
        }
    }

    /** Plain text. A warning stands out. */
    record Paragraph(String text, boolean warning) implements Block {
        public Paragraph {
            Objects.requireNonNull(text);
        }

        public Paragraph(String text) {
            this(text, false);
        }
    }

    /** Key figures, side by side. */
    record Figures(List<Figure> figures) implements Block {
        public Figures {
            figures = List.copyOf(figures);
        }
    }

    /** A number with its name, and perhaps a few words under it. */
    record Figure(String label, double value, int decimals, String unit, String note) {
        public Figure {
            Stream.of(label, unit, note).forEach(Objects::requireNonNull);
            decimals = Math.clamp(decimals, 0, Column.MOST_DECIMALS);
        }

        /** With its unit. */
        public String text() {
            return Double.isFinite(value) ? (Numbers.shown(value, decimals) + " " + unit).strip() : "\u2013";
        }
    }
}
