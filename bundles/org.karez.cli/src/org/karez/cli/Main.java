package org.karez.cli;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.karez.io.format.Formats;
import org.karez.model.text.Languages;
import org.karez.model.text.Names;

/** Starts the command line on a plain class path. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments));
    }

    /** Returns the exit status. */
    public static int run(String... arguments) {

        PrintWriter out = new PrintWriter(new StandardOutput(), true, readable(System.out.charset()));
        PrintWriter err = new PrintWriter(System.err, true, readable(System.err.charset()));
        return run(new Console(out, err, Console.isTerminal()), arguments);
    }

    static int run(Console console, String... arguments) {
        List<String> rest = new ArrayList<>();
        for (Iterator<String> words = List.of(arguments).iterator(); words.hasNext(); ) {
            String word = words.next();
            String language = word.startsWith("--lang=")
                    ? word.substring("--lang=".length())
                    : word.equals("--lang") && words.hasNext() ? words.next() : null;
            if (language == null) {
                rest.add(word);
            } else if (!Languages.choose(language)) {
                console.err()
                        .println(Console.TEXTS.get(
                                "noLanguage", Names.shortened(language), String.join(", ", Languages.available())));
                return Karez.WRONG_USAGE;
            }
        }
        // The metamodel and the plug-ins' declarations take about as long to load, and need nothing of each other.
        Thread.ofPlatform().daemon().start(Formats::all);
        return Karez.execute(console, rest.toArray(String[]::new));
    }

    /** Where no locale is set, as in most containers, IDs in other scripts would all turn into question marks. */
    private static Charset readable(Charset charset) {
        return charset.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : charset;
    }
}
