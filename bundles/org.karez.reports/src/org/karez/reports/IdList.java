package org.karez.reports;

import java.util.List;
import java.util.stream.Collectors;
import org.karez.model.extension.Internal;

/** IDs as one line of text: between commas or blanks, and in quotes where one has either. */
@Internal
public final class IdList {
    private static final java.util.regex.Pattern ID =
            java.util.regex.Pattern.compile("\"([^\"]*)\"|[^\\s\\h,;\uff0c\"]+");

    private IdList() {}

    public static List<String> read(String text) {
        return ID.matcher(text)
                .results()
                .map(found -> found.group(found.group(1) == null ? 0 : 1))
                .toList();
    }

    public static String write(List<String> ids) {
        return ids.stream()
                .map(id -> read(id).equals(List.of(id)) ? id : '"' + id + '"')
                .collect(Collectors.joining(", "));
    }
}
