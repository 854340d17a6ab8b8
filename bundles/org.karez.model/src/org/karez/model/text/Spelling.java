package org.karez.model.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Matches keywords, and recognises misspelt ones. */
public final class Spelling {
    private Spelling() {}

    public static String upper(String word) {
        return word.toUpperCase(Locale.ROOT);
    }

    /** A keyword up to its first lower-case letter. */
    public static String stem(String keyword) {
        int end = 0;
        while (end < keyword.length() && !Character.isLowerCase(keyword.charAt(end))) {
            end++;
        }
        return keyword.substring(0, end);
    }

    /** The keyword, in upper case, that differs from this word by one typing error. */
    public static Optional<String> intended(String word, Collection<String> keywords) {
        String typed = upper(word);
        return keywords.stream()
                .filter(keyword -> keyword.length() > 4 && isOneSlipFrom(typed, keyword))
                .findFirst();
    }

    /** One letter is missing, extra or wrong, or two neighbours are swapped. */
    public static boolean isOneSlipFrom(String typed, String keyword) {
        int same = 0;
        while (same < typed.length() && same < keyword.length() && typed.charAt(same) == keyword.charAt(same)) {
            same++;
        }
        int typedEnd = typed.length();
        int keywordEnd = keyword.length();
        while (typedEnd > same && keywordEnd > same && typed.charAt(typedEnd - 1) == keyword.charAt(keywordEnd - 1)) {
            typedEnd--;
            keywordEnd--;
        }
        boolean swapped = typedEnd == same + 2
                && keywordEnd == same + 2
                && typed.charAt(same) == keyword.charAt(same + 1)
                && typed.charAt(same + 1) == keyword.charAt(same);
        return swapped || (Math.max(typedEnd, keywordEnd) == same + 1);
    }
}
