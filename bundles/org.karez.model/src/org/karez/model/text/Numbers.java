package org.karez.model.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers and times with a point and Latin digits, whatever the locale. */
public final class Numbers {
    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000};

    private Numbers() {}

    /** The shortest text that reads back as the same number. */
    public static String plain(double number) {
        double size = Math.abs(number);
        if (number == (double) (long) number && size < 1e15) {
            return Long.toString((long) number);
        }
        String text = Double.toString(number);
        return size >= 1e-9 && size < 1e15 && text.indexOf('E') > 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** With a fixed number of decimals, rounded as C's printf does. */
    public static String fixed(double number, int decimals) {
        if (!Double.isFinite(number)) {
            return Double.toString(number);
        }
        String sign = number < 0 ? "-" : "";
        double size = Math.abs(number);
        if (decimals < POWERS_OF_TEN.length && size < 1e6) {
            double scaled = size * (double) POWERS_OF_TEN[decimals];
            long rounded = Math.round(scaled);
            // Away from a tie the rounding of the product cannot change the digits.
            if (Math.abs(scaled - (double) rounded) < 0.499) {
                String fraction = Long.toString(POWERS_OF_TEN[decimals] + rounded % POWERS_OF_TEN[decimals]);
                return sign + rounded / POWERS_OF_TEN[decimals] + (decimals == 0 ? "" : "." + fraction.substring(1));
            }
        }
        return sign
                + new BigDecimal(size)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString();
    }

    /** H:MM:SS, with as many hours as it takes. */
    public static String clock(long seconds) {
        return seconds / 3600 + ":" + twoDigits(seconds / 60 % 60) + ":" + twoDigits(seconds % 60);
    }

    /** H:MM, and the seconds only if there are any. */
    public static String shortClock(long seconds) {
        return seconds % 60 == 0 ? seconds / 3600 + ":" + twoDigits(seconds / 60 % 60) : clock(seconds);
    }

    private static String twoDigits(long value) {
        return value < 10 ? "0" + value : Long.toString(value);
    }

    /** A number rounded to a number of significant digits. */
    public static double rounded(double number, int digits) {
        return Double.isFinite(number)
                ? new BigDecimal(number).round(new MathContext(digits)).doubleValue()
                : number;
    }

    /** The short decimal that a float stands for: 0.1 and not 0.10000000149. */
    public static double widened(float number) {
        return Double.parseDouble(Float.toString(number));
    }

    /** With a fixed number of decimals, and no minus sign before a zero. */
    public static String shown(double number, int decimals) {
        String text = fixed(number, decimals);
        return number < 0 && number > -1 && Double.parseDouble(text) == 0 ? text.substring(1) : text;
    }
}
