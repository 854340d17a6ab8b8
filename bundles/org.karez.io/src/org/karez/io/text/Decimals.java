package org.karez.io.text;

/** Reads decimal numbers. */
public final class Decimals {
    /** Every integer of up to this many digits is exactly a double. */
    private static final int EXACT_DIGITS = 15;

    private static final int LONGEST = 400;
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Decimals() {}

    /** The value of digits with a sign, a point and an exponent, all optional. NaN for anything else or too large. */
    public static double parse(String word) {
        int length = word.length();
        boolean negative = length > 0 && word.charAt(0) == '-';
        int at = negative || (length > 0 && word.charAt(0) == '+') ? 1 : 0;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (; at < length; at++) {
            char c = word.charAt(at);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                count++;
            } else if (c == '.' && point < 0) {
                point = count;
            } else {
                break;
            }
        }
        if (count == 0 || length > LONGEST || (at < length && !isExponent(word, at))) {
            return Double.NaN;
        }
        if (at == length && count <= EXACT_DIGITS) {
            // Both are exact, so their quotient is the nearest double.
            double size = (double) digits / POWERS_OF_TEN[point < 0 ? 0 : count - point];
            return negative ? -size : size;
        }
        double value = Double.parseDouble(word);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private static boolean isExponent(String word, int start) {
        int at = start + 1;
        if (at < word.length() && (word.charAt(at) == '-' || word.charAt(at) == '+')) {
            at++;
        }
        int firstDigit = at;
        while (at < word.length() && word.charAt(at) >= '0' && word.charAt(at) <= '9') {
            at++;
        }
        return Character.toUpperCase(word.charAt(start)) == 'E' && at == word.length() && at > firstDigit;
    }
}
