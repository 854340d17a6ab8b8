package org.karez.model.text;

import java.io.IOException;
import java.io.InputStream;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;

/** The {@code messages.properties} beside a class, loaded on first use. */
public final class Texts {
    private static final Map<String, Optional<ResourceBundle>> FRAGMENTS = new ConcurrentHashMap<>();

    private final Class<?> neighbour;

    public Texts(Class<?> neighbour) {
        this.neighbour = neighbour;
    }

    /**
     * Fills in a text. Numbers appear as they would be typed in a file, whatever the locale. If the first argument is
     * the count 1, the text whose key ends in ".one" is used, if there is one.
     */
    public String get(String key, Object... arguments) {
        boolean single = arguments.length > 0
                && arguments[0] instanceof Integer count
                && count == 1
                && find(key + ".one").isPresent();
        String pattern = bundle(single ? key + ".one" : key).getString(single ? key + ".one" : key);
        if (arguments.length == 0) {
            return pattern;
        }
        boolean fromRight = WritingSystems.hasRightToLeft(pattern);
        String[] words = new String[arguments.length];
        for (int i = 0; i < words.length; i++) {
            words[i] = arguments[i] instanceof Double number ? Numbers.plain(number) : String.valueOf(arguments[i]);
            words[i] = fromRight ? WritingSystems.within(words[i]) : words[i];
        }
        // So that an apostrophe in a text is just an apostrophe.
        return MessageFormat.format(pattern.replace("'", "''"), (Object[]) words);
    }

    /** The text with a key, or empty if there is none. */
    public Optional<String> find(String key) {
        return bundle(key).containsKey(key) ? Optional.of(get(key)) : Optional.empty();
    }

    /** A plug-in may bring its own translations, or leave them to a language's fragment. */
    private ResourceBundle bundle(String key) {
        String name = neighbour.getPackageName() + ".messages";
        Locale locale = Languages.current();
        ResourceBundle own = ResourceBundle.getBundle(name, locale, neighbour.getClassLoader());
        return !own.getLocale().equals(Locale.ROOT) || locale.getLanguage().equals("en")
                ? own
                : FRAGMENTS
                        .computeIfAbsent(
                                name.replace('.', '/') + "_" + locale.getLanguage() + ".properties", Texts::read)
                        .filter(translated -> translated.containsKey(key))
                        .orElse(own);
    }

    private static Optional<ResourceBundle> read(String file) {
        try (InputStream stream = Texts.class.getClassLoader().getResourceAsStream(file)) {
            return stream == null ? Optional.empty() : Optional.of(new PropertyResourceBundle(stream));
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
