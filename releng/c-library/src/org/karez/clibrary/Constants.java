package org.karez.clibrary;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the source of the class EN into C. A comment there begins an enum; what comes before the first are macros. */
final class Constants {
    private static final Pattern CONSTANT = Pattern.compile("static final \\w+ (\\w+) = (.+);");

    private Constants() {}

    static String inC(String source) {
        StringBuilder text = new StringBuilder();
        String[] groups = source.split("\n    // ", -1);
        CONSTANT.matcher(groups[0])
                .results()
                .forEach(each -> text.append("#define EN_%s (%s)\n".formatted(each.group(1), each.group(2))));
        for (String group : List.of(groups).subList(1, groups.length)) {
            String heading = group.substring(0, group.indexOf('\n'));
            String members = CONSTANT.matcher(group)
                    .results()
                    .map(each -> "    EN_" + each.group(1) + " = " + each.group(2))
                    .collect(Collectors.joining(",\n"));
            text.append("\n/* EN_%s */\ntypedef enum {\n%s\n} EN_%s;\n"
                    .formatted(heading, members, heading.substring(0, heading.indexOf(':'))));
        }
        return text.toString();
    }
}
