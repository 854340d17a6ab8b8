package org.karez.io.inp;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.karez.io.Samples;

/** Damages a sample as careless editing and failed copies do. */
public final class Damage {
    private static final List<String> NAMES = Samples.with(".inp");
    private static final List<String> WORDS = List.of(
            "0",
            "-1",
            "1e308",
            "1e-308",
            "99999999999",
            "1,5",
            "1:2:3:4",
            "\"",
            "\"\"",
            ";",
            "[",
            "]",
            "*",
            "\u00a0",
            "\0",
            "AND",
            "OR",
            "IF",
            "RULE",
            "ELSE",
            "DISABLED",
            "OPEN",
            "ACTIVE",
            "PM",
            "A",
            "T",
            "R",
            "U",
            "V",
            "P1",
            "H",
            "Day",
            "GPV",
            "PSV",
            "CV",
            "SYSTEM",
            "TIME",
            "[END]",
            "[PUMPS]",
            "[RULES]",
            "[ROUGHNESS]",
            "[TIMES]",
            "\n",
            "");

    private Damage() {}

    public static String text(long seed) {
        Random random = new Random(seed);
        String sound = random.nextInt(8) == 0 ? Samples.town() : Samples.text(NAMES.get(random.nextInt(NAMES.size())));
        List<String> lines = new ArrayList<>(sound.lines().toList());
        for (int blow = random.nextInt(1, 4); blow > 0; blow--) {
            int line = random.nextInt(lines.size());
            switch (random.nextInt(8)) {
                case 0 -> lines.remove(line);
                case 1 -> lines.add(random.nextInt(lines.size()), lines.get(line));
                case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
                case 3 ->
                    lines.set(
                            line,
                            lines.get(line)
                                    .substring(0, random.nextInt(lines.get(line).length() + 1)));
                default -> lines.set(line, changeWord(lines.get(line), random));
            }
        }
        String text = String.join("\n", lines);
        return random.nextInt(10) == 0 ? text.substring(0, random.nextInt(text.length())) : text;
    }

    private static String changeWord(String line, Random random) {
        String[] words = line.strip().split(" +");
        int at = random.nextInt(words.length);
        words[at] = (random.nextInt(4) == 0 ? words[at] + " " : "") + WORDS.get(random.nextInt(WORDS.size()));
        return String.join(" ", words);
    }
}
