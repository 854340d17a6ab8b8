package org.karez.io.text;

import java.text.DecimalFormatSymbols;
import java.util.regex.Pattern;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.WritingSystems;

/** Reads numbers as people type them and as spreadsheets hand them over. */
public final class TypedNumbers {
    private static final Pattern COMMA_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern POINT_GROUPS = Pattern.compile("[-+]?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern BLANK_GROUPS = Pattern.compile("[-+]?\\d{1,3}([ ']\\d{3})+([.,]\\d*)?");
    private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");
    private static final int LONGEST = 400;

    private TypedNumbers() {}

    /** Throws a {@code ProblemException} that names what the number is for. */
    public static double parse(String label, String typed) {
        double plain = Decimals.parse(typed);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        String text = typed.length() > LONGEST ? "" : WritingSystems.latin(Blanks.strip(typed));
        boolean eitherWay = EITHER_WAY.matcher(text).matches();
        if (eitherWay && decimalMark() != ',') {
            throw new ProblemException(
                    TextFault.TYPED_AMBIGUOUS.error(label, text, text.replace(",", ""), text.replace(',', '.')));
        }
        double number = Decimals.parse((eitherWay ? text : ungrouped(text)).replace(',', '.'));
        if (Double.isNaN(number)) {
            throw new ProblemException(TextFault.TYPED_NO_NUMBER.error(label, Names.shortened(typed)));
        }
        return number;
    }

    /** The one that this user's spreadsheet expects. */
    public static char decimalMark() {
        return DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',' ? ',' : '.';
    }

    private static String ungrouped(String text) {
        if (!Double.isNaN(Decimals.parse(text))) {
            return text;
        }
        if (COMMA_GROUPS.matcher(text).matches()) {
            return text.replace(",", "");
        }
        if (POINT_GROUPS.matcher(text).matches()) {
            return text.replace(".", "");
        }
        return BLANK_GROUPS.matcher(text).matches() ? text.replaceAll("[ ']", "") : text;
    }
}
