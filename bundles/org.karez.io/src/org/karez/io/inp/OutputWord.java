package org.karez.io.inp;

import org.karez.io.text.Decimals;
import org.karez.io.text.NumberStyle;
import org.karez.io.text.TimeText;
import org.karez.model.text.Numbers;

/** A word of a line that is to be written. */
sealed interface OutputWord {
    /** The word as it is written in a file with decimal points. */
    String typed();

    /** Whether a word of a file, without its quotes, says the same. */
    boolean isSameAs(String other);

    /** An ID or a text, which is case-sensitive. */
    record Name(String text, boolean alwaysQuoted) implements OutputWord {
        static Name of(String text) {
            return of(text, false);
        }

        /** A word cannot have a line break, and a quoted one cannot have a quote. */
        static Name of(String text, boolean alwaysQuoted) {
            String held = Line.flatten(text == null ? "" : text);
            return new Name(alwaysQuoted || needsQuotes(held) ? held.replace('"', '\'') : held, alwaysQuoted);
        }

        static boolean needsQuotes(String text) {
            if (text.isEmpty()
                    || "[\"\u201c\u201d".indexOf(text.charAt(0)) >= 0
                    || LineWords.isBlank(text.charAt(0))
                    || LineWords.isBlank(text.charAt(text.length() - 1))) {
                return true;
            }
            for (int i = 0; i < text.length(); i++) {
                if (text.charAt(i) <= ' ' || text.charAt(i) == ';') {
                    return true;
                }
            }
            return false;
        }

        @Override
        public String typed() {
            return alwaysQuoted || needsQuotes(text) ? '"' + text + '"' : text;
        }

        @Override
        public boolean isSameAs(String other) {
            return text.equals(other);
        }
    }

    /** One of the format's own words. */
    record Keyword(String typed) implements OutputWord {
        @Override
        public boolean isSameAs(String other) {
            return typed.equalsIgnoreCase(other);
        }
    }

    /** A finite number. */
    record Figure(double value) implements OutputWord {
        @Override
        public String typed() {
            return Numbers.plain(value);
        }

        @Override
        public boolean isSameAs(String other) {
            return new NumberStyle("").read(other, 0) == value;
        }
    }

    /** A time. In a file a unit may follow it. */
    record Time(String typed) implements OutputWord {
        /**
         * A time as H:MM if that is read back exactly, and otherwise in hours, as EPANET truncates fractions of a
         * second.
         */
        static OutputWord ofHours(double hours) {
            if (!Double.isFinite(hours)) {
                return new Unknown();
            }
            String clock = Numbers.shortClock(Math.round(3600 * hours));
            return new Time(TimeText.parse(clock, "", Decimals::parse).hours() == hours ? clock : Numbers.plain(hours));
        }

        @Override
        public boolean isSameAs(String other) {
            return typed.equals(other);
        }
    }

    /** A whole line of free text. */
    record Prose(String typed) implements OutputWord {
        @Override
        public boolean isSameAs(String other) {
            return false;
        }
    }

    /** A value that an unfinished model lacks. Whatever a file has in its place is kept. */
    record Unknown() implements OutputWord {
        @Override
        public String typed() {
            return "?";
        }

        @Override
        public boolean isSameAs(String other) {
            return true;
        }
    }
}
