package org.karez.io.inp;

/** Recognises column headings that were pasted from a spreadsheet, without a semicolon. */
final class Headings {

    private Headings() {}

    /**
     * Whether a line above all data of its section is headings: several words, none of them a number, a value or an ID.
     */
    static boolean areOn(Row row, ReadContext context) {
        if (!row.section().isTable() || row.count() < 2 || row.word(0).chars().anyMatch(Character::isDigit)) {
            return false;
        }
        for (int i = 0; i < row.count(); i++) {
            String word = row.word(i);
            if (row.isNumber(i)
                    || isValue(word)
                    || context.nodes.find(word) != null
                    || context.links.find(word) != null) {
                return false;
            }
        }
        return !row.matches(0, "MULT") && !row.word(0).equalsIgnoreCase("ADD");
    }

    private static boolean isValue(String word) {
        return Keywords.LINK_STATES.find(word) != null || Keywords.MIXING_MODELS.find(word) != null;
    }
}
