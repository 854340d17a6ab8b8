package org.karez.model.text;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;

/** The {@code messages.properties} beside a class, loaded on first use. */
public final class Texts {
    private final Class<?> neighbour;

    public Texts(Class<?> neighbour) {
        this.neighbour = neighbour;
    }

    /**
     * Fills in a text. Numbers appear as they would be typed in a file, whatever the locale. Where the first is the
     * count 1, a text whose key ends in ".one" stands in.
     */
    public String get(String key, Object... arguments) {
        boolean single = arguments.length > 0
                && arguments[0] instanceof Integer count
                && count == 1
                && bundle().containsKey(key + ".one");
        String pattern = bundle().getString(single ? key + ".one" : key);
        if (arguments.length == 0) {
            return pattern;
        }
        String[] words = new String[arguments.length];
        for (int i = 0; i < words.length; i++) {
            words[i] = arguments[i] instanceof Double number ? Numbers.plain(number) : String.valueOf(arguments[i]);
        }
        // So that an apostrophe in a text is just an apostrophe.
        return MessageFormat.format(pattern.replace("'", "''"), (Object[]) words);
    }

    /** A text that need not be there. */
    public Optional<String> find(String key) {
        return bundle().containsKey(key) ? Optional.of(get(key)) : Optional.empty();
    }

    private ResourceBundle bundle() {
        return ResourceBundle.getBundle(
                neighbour.getPackageName() + ".messages", Locale.getDefault(), neighbour.getClassLoader());
    }
}
