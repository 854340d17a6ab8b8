package org.karez.ui.reports.out;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.editing.field.FieldSection;
import org.karez.io.text.Decimals;
import org.karez.reports.draw.PageSetup;
import org.karez.ui.desk.Preference;

/** The user's page setup, which holds for printing and for PDF. */
public final class PagePreferences {
    private static final String PREFIX = "PAGE_";
    private static final List<String> MARGINS = List.of("left", "top", "right", "bottom");
    private static final List<String> OTHERS = List.of("paper", "orientation", "header", "footer", "numbers");

    private PagePreferences() {}

    private static String text(String key) {
        return Preference.get(PREFIX + key, "");
    }

    private static int whole(String key, int standard, int most) {
        double number = Decimals.parse(text(key));
        return Double.isNaN(number) ? standard : Math.clamp((int) number, 0, most);
    }

    private static PageSetup usual() {
        return PageSetup.of(PageSetup.Paper.usual(), false);
    }

    public static PageSetup setup() {
        PageSetup.Paper[] papers = PageSetup.Paper.values();
        PageSetup.Numbering[] places = PageSetup.Numbering.values();
        return new PageSetup(
                papers[whole("paper", usual().paper().ordinal(), papers.length - 1)],
                whole("orientation", 0, 1) == 1,
                MARGINS.stream()
                        .map(side -> whole(side, usual().margins().getFirst(), 60))
                        .toList(),
                text("header"),
                text("footer"),
                places[whole("numbers", 0, places.length - 1)]);
    }

    /** Returns whether the user chose OK. */
    static boolean edit() {
        DialogFields fields = new DialogFields(ContentExporter.TEXTS, "page.");
        List<FieldSection> sections = List.of(
                new FieldSection(
                        fields.text("sheet"),
                        List.of(fields.choice("paper", usual().paper().ordinal()), fields.choice("orientation", 0))),
                new FieldSection(
                        fields.text("margins"),
                        MARGINS.stream()
                                .map(side ->
                                        fields.whole(side, usual().margins().getFirst(), 8, 60))
                                .toList()),
                new FieldSection(
                        fields.text("each"),
                        List.of(fields.line("header", ""), fields.line("footer", ""), fields.choice("numbers", 0))));
        List<String> keys = Stream.concat(MARGINS.stream(), OTHERS.stream()).toList();
        Map<String, String> values = keys.stream()
                .filter(key -> !text(key).isEmpty())
                .collect(Collectors.toMap(Function.identity(), PagePreferences::text));
        Optional<Map<String, String>> chosen =
                DialogFields.ask(fields.text("setup"), Map.of("", sections), values, changed -> {});
        chosen.ifPresent(kept -> keys.forEach(key -> Preference.put(PREFIX + key, kept.getOrDefault(key, ""))));
        return chosen.isPresent();
    }
}
