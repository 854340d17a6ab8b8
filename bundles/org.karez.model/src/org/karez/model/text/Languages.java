package org.karez.model.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The language of all texts. A translation is a fragment of this bundle, or any jar on a plain class path,
 * with a {@code messages_LANGUAGE.properties} for each package.
 */
public final class Languages {
    private static final Set<String> RIGHT_TO_LEFT = Set.of("ar", "fa", "he", "ps", "ur");
    private static final ThreadLocal<Locale> OVERRIDE = new ThreadLocal<>();

    private Languages() {}

    /** The codes of English and of those that are installed. */
    public static List<String> available() {
        return Stream.of(Locale.getISOLanguages())
                .filter(code -> code.equals("en") || isInstalled(code))
                .toList();
    }

    private static boolean isInstalled(String code) {
        return Languages.class.getClassLoader().getResource("org/karez/model/text/messages_" + code + ".properties")
                != null;
    }

    /** Sets the language of the whole program. Returns false, and changes nothing, if it is not installed. */
    public static boolean choose(String tag) {
        Locale chosen = Locale.forLanguageTag(tag.replace('_', '-'));
        boolean known = chosen.getLanguage().equals("en") || isInstalled(chosen.getLanguage());
        if (known) {
            Locale numbers = Locale.getDefault(Locale.Category.FORMAT);
            Locale.setDefault(chosen);
            Locale.setDefault(Locale.Category.FORMAT, numbers);
        }
        return known;
    }

    static Locale current() {
        return OVERRIDE.get() == null ? Locale.getDefault() : OVERRIDE.get();
    }

    /** The code of the language in use, which is English if the system's is not installed. */
    public static String code() {
        return isInstalled(current().getLanguage()) ? current().getLanguage() : "en";
    }

    public static boolean isRightToLeft() {
        return RIGHT_TO_LEFT.contains(current().getLanguage())
                && isInstalled(current().getLanguage());
    }

    /** Runs work with English texts, for output that must be the same in every language. */
    public static <T> T inEnglish(Supplier<T> work) {
        OVERRIDE.set(Locale.ROOT);
        try {
            return work.get();
        } finally {
            OVERRIDE.remove();
        }
    }
}
