package org.karez.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Guesses the code page of a text. General detectors need paragraphs, and a model may have a single word that is not
 * ASCII. So each language rates just such words, by the log of how likely its writers are to type them.
 */
final class CodePages {
    private static final int MOST_WORDS = 500;
    private static final int LONGEST_WORD = 60;
    private static final double PREFERENCE = 8;
    private static final double UNLIKELY = -13;
    private static final String SIGNS = "\u00a0°²³µ€£–—‘’“”„«»…±×§©®·ºª´Øø№،؟؛\u200c";
    /** Characters that water engineers use far more than other writers. */
    private static final String CHINESE_TERMS = "水泵管网节点池源厂站号阀门线段路区高程压力流量需求模式曲时间一二三";

    /** Short water engineering words in Russian and Persian, which have too few letters to reveal their language. */
    private static final Set<String> TRADE_WORDS = Set.of(
            "ЦНС", "ВНС", "ПНС", "КНС", "НС", "РЧВ", "ВЗУ", "ВОС", "ВБ", "ВК", "ПГ", "ПЭ", "ПВХ", "ПНД", "ДУ", "آب",
            "چاه", "شير");

    private static final double TRADE_WORD_BONUS = 8;

    /**
     * A language in a code page.
     *
     * @param letters those that are not ASCII, the commonest first; empty for Chinese
     * @param prior how common the language is among models
     */
    private record Language(String page, String letters, double prior) {
        boolean isLatin() {
            return !letters.isEmpty() && letters.charAt(0) < '\u0370';
        }
    }

    private static final List<Language> LANGUAGES = List.of(
            new Language("windows-1252", "óíáéñúü", 2),
            new Language("windows-1252", "ãçáéíóõêúâôà", 2),
            new Language("windows-1252", "éèàêçôîâùûëïœ", 2),
            new Language("windows-1252", "àèùòìé", 1),
            new Language("windows-1252", "üäöß", 1),
            new Language("windows-1252", "åøäöæé", 0),
            new Language("GBK", "", 2),
            new Language("GB18030", "", 1),
            new Language("windows-1250", "łęążóśćńź", 0),
            new Language("windows-1250", "íáéěýřčžšůúňťďľôä", 0),
            new Language("windows-1250", "éáöőóüíúű", -1),
            new Language("windows-1250", "ăîţşâ", -1),
            new Language("windows-1250", "čšžćđ", -1),
            new Language("windows-1251", "оеаинтсрвлкмдпуяызбгьчйхжшюцщэфіїєъё", 0),
            new Language("windows-1256", "ايرندمهولتبسکشزفخگپعقجآحكصةطچىأإضغظذثژئءؤ", 0),
            new Language("IBM850", "óíáéñúçãü", -4));

    private CodePages() {}

    /** The candidate code pages, likeliest first. The last can decode any bytes. {@code preferred} may be null. */
    static List<Charset> ranked(byte[] bytes, int start, Charset preferred) {
        Set<String> words = oddWords(bytes, start);
        Map<Charset, Double> scores = new LinkedHashMap<>();
        for (Language language : LANGUAGES) {
            if (Charset.isSupported(language.page())) {
                Charset charset = Charset.forName(language.page());
                double score = language.prior() + (charset.equals(preferred) ? PREFERENCE : 0);
                for (String word : words) {
                    score += rate(new String(word.getBytes(ISO_8859_1), charset), language, charset);
                }
                scores.merge(charset, score, Math::max);
            }
        }
        List<Charset> ranked = new ArrayList<>(scores.keySet());
        ranked.sort(Comparator.comparingDouble(charset -> -scores.get(charset)));
        if (preferred != null && !scores.containsKey(preferred) && isOnlyReading(words, preferred, ranked.getFirst())) {
            ranked.addFirst(preferred);
        }
        ranked.add(ISO_8859_1);
        return ranked;
    }

    /**
     * Whether to take a preferred code page that is not rated: only if it cannot encode the guessed text. Latin 1
     * decodes any bytes, so it is never taken.
     */
    private static boolean isOnlyReading(Set<String> words, Charset preferred, Charset guess) {
        return !preferred.name().startsWith("UTF")
                && !preferred.equals(ISO_8859_1)
                && !preferred
                        .newEncoder()
                        .canEncode(new String(String.join(" ", words).getBytes(ISO_8859_1), guess));
    }

    /** The different words that are not ASCII, a character for each byte. */
    private static Set<String> oddWords(byte[] bytes, int start) {
        Set<String> words = new LinkedHashSet<>();
        int first = start;
        boolean odd = false;
        for (int i = start; i <= bytes.length && words.size() < MOST_WORDS; i++) {
            if (i == bytes.length || (bytes[i] >= 0 && bytes[i] <= ' ')) {
                if (odd) {
                    words.add(new String(bytes, first, Math.min(i - first, LONGEST_WORD), ISO_8859_1));
                }
                first = i + 1;
                odd = false;
            } else {
                odd |= bytes[i] < 0;
            }
        }
        return words;
    }

    private static double rate(String word, Language language, Charset charset) {
        double score = TRADE_WORDS.contains(word.replaceAll("\\P{L}", "")) ? TRADE_WORD_BONUS : 0;
        for (int i = 0; i < word.length(); i++) {
            char letter = word.charAt(i);
            char before = i == 0 ? ' ' : word.charAt(i - 1);
            char after = i + 1 == word.length() ? ' ' : word.charAt(i + 1);
            if (letter < 0x80) {
                // In a double-byte code page, this byte might have been half of another character.
                score -= 2.5;
            } else if (language.letters().isEmpty()) {
                score += rateChinese(letter, charset) - 2 * asciiLetters(before, after);
            } else {
                score += rateLetter(before, letter, after, language);
            }
        }
        return score;
    }

    private static double rateLetter(char before, char letter, char after, Language language) {
        int rank = language.letters().indexOf(Character.toLowerCase(letter));
        if (rank < 0) {
            return SIGNS.indexOf(letter) >= 0 ? -5 : UNLIKELY;
        }
        // The shorter an alphabet is, the faster the frequency of its letters falls with their rank.
        double spread = language.letters().length() / 3.0;
        // An abbreviation in capitals, such as a pump's type, uses the rare letters far more than a word does.
        boolean inCapitals = !language.isLatin()
                && Character.isUpperCase(letter)
                && (Character.isUpperCase(before) || Character.isUpperCase(after));
        spread *= inCapitals ? 2 : 1;
        double score = -Math.log(spread) - rank / spread - (inCapitals ? Math.log(0.75) : 0);
        if (Character.isUpperCase(letter)) {
            score -= Character.isLowerCase(before) ? 7 : Character.isUpperCase(before) ? 0.7 : 1;
        } else if (Character.isUpperCase(before) && Character.isUpperCase(after)) {
            score -= 4;
        }
        int neighbours = asciiLetters(before, after);
        if (!language.isLatin()) {
            return score - 5 * neighbours - (isOutOfPlace(before, letter, after) ? 5 : 0);
        }
        // A grave accent hardly ever begins a word or comes before a vowel, and the same bytes in other code pages do.
        if ("àèìòù".indexOf(Character.toLowerCase(letter)) >= 0
                && Character.isLetter(after)
                && (!Character.isLetter(before) || "aeiou".indexOf(after) >= 0)) {
            score -= 4;
        }
        return score - (neighbours == 0 ? 4 : 0) - (before >= 0x80 ? 1.5 : 0);
    }

    /** Some Arabic letters almost only begin a word, and others only end one. */
    private static boolean isOutOfPlace(char before, char letter, char after) {
        return ("آإ".indexOf(letter) >= 0 && Character.isLetter(before) && "لر".indexOf(before) < 0)
                || ("ةء".indexOf(letter) >= 0 && Character.isLetter(after));
    }

    /** GB 2312 sorts its characters into common ones, from row B0 to D7, and rare ones. GBK adds rarer ones still. */
    private static double rateChinese(char letter, Charset charset) {
        byte[] code = String.valueOf(letter).getBytes(charset);
        if (CHINESE_TERMS.indexOf(letter) >= 0) {
            return -4;
        }
        if (code.length != 2 || (code[1] & 0xff) < 0xa1) {
            return 1.5 * UNLIKELY;
        }
        int row = code[0] & 0xff;
        return (row >= 0xb0 && row <= 0xd7) || row == 0xa1 || row == 0xa3 ? -7.5 : UNLIKELY;
    }

    private static int asciiLetters(char before, char after) {
        return (before < 0x80 && Character.isLetter(before) ? 1 : 0)
                + (after < 0x80 && Character.isLetter(after) ? 1 : 0);
    }
}
