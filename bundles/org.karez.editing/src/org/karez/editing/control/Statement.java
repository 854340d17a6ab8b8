package org.karez.editing.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.karez.io.inp.ControlText;
import org.karez.io.inp.InpReader;
import org.karez.io.inp.InpWriter;

/** The control or rule at one line of a text, with the edits that add and remove its clauses. */
public record Statement(List<Line> lines) {
    /** The parts of a rule, in their order. */
    public enum Block {
        RULE,
        IF,
        THEN,
        ELSE,
        PRIORITY
    }

    /** A clause with its text, its line number from zero, and its part of the rule. A control's part is RULE. */
    public record Line(int number, String text, Block block, Clause clause) {}

    /** Replaces {@code count} lines of the text, from the line {@code first}. */
    public record Edit(int first, int count, List<String> lines) {}

    /** The statement that a line belongs to. It has no lines if there is none. */
    public static Statement at(ControlText section, List<String> text, int number) {
        if (section == ControlText.CONTROLS) {
            String line = text.get(number);
            return new Statement(
                    opening(line).isEmpty()
                            ? List.of()
                            : List.of(new Line(number, line, Block.RULE, Clause.of(line, Clause.Kind.CONTROL))));
        }
        int first = number;
        while (first > 0 && !opening(text.get(first)).equals("RULE")) {
            first--;
        }
        List<Line> lines = new ArrayList<>();
        Block block = Block.RULE;
        for (int i = first;
                i < text.size() && (i == first || !opening(text.get(i)).equals("RULE"));
                i++) {
            String line = text.get(i);
            block = switch (opening(line)) {
                case "IF", "THEN", "ELSE", "PRIORITY" -> Block.valueOf(opening(line));
                default -> block;
            };
            if (!opening(line).isEmpty()) {
                lines.add(new Line(i, line, block, Clause.of(line, kindIn(block))));
            }
        }
        return new Statement(List.copyOf(lines));
    }

    private static String opening(String line) {
        return InpReader.words(line).stream().findFirst().orElse("").toUpperCase(Locale.ROOT);
    }

    private static Clause.Kind kindIn(Block block) {
        return switch (block) {
            case RULE -> Clause.Kind.NAME;
            case IF -> Clause.Kind.CONDITION;
            case THEN, ELSE -> Clause.Kind.ACTION;
            case PRIORITY -> Clause.Kind.PRIORITY;
        };
    }

    /** Adds an unfinished control or rule at the end of a text. A rule gets the first number that is free. */
    public static Edit append(ControlText section, List<String> text, Optional<String> link) {
        String id = link.map(InpWriter::word).orElse(Clause.BLANK);
        int end = text.getLast().isBlank() ? text.size() - 1 : text.size();
        if (section == ControlText.CONTROLS) {
            return new Edit(end, 0, List.of("LINK " + id + " OPEN IF NODE ? BELOW ?"));
        }
        Set<String> taken = text.stream()
                .map(InpReader::words)
                .filter(words -> words.size() > 1 && words.getFirst().equalsIgnoreCase("RULE"))
                .map(words -> words.get(1))
                .collect(Collectors.toSet());
        int name = IntStream.iterate(1, i -> i + 1)
                .filter(i -> !taken.contains(Integer.toString(i)))
                .findFirst()
                .orElseThrow();
        List<String> lines = List.of("", "RULE " + name, "IF NODE ? LEVEL < ?", "THEN LINK " + id + " STATUS IS OPEN");
        return new Edit(end, 0, end == 0 ? lines.subList(1, lines.size()) : lines);
    }

    private List<Line> linesIn(Block block) {
        return lines.stream()
                .filter(line -> line.block == block && !isDisabling(line))
                .toList();
    }

    private static boolean isDisabling(Line line) {
        return opening(line.text).equals("DISABLED");
    }

    public boolean canAdd(Block block) {
        return !lines.isEmpty() && (block != Block.PRIORITY || linesIn(block).isEmpty());
    }

    /** Adds an unfinished clause at the end of a part of the rule. */
    public Edit add(Block block) {
        int after = lines.stream()
                .filter(line -> line.block.compareTo(block) <= 0 && !isDisabling(line))
                .mapToInt(Line::number)
                .max()
                .orElse(lines.getFirst().number - 1);
        String opening = linesIn(block).isEmpty() ? block.name() : "AND";
        String rest = switch (block) {
            case IF -> " NODE ? LEVEL < ?";
            case THEN -> " LINK ? STATUS IS OPEN";
            case ELSE -> " LINK ? STATUS IS CLOSED";
            case RULE, PRIORITY -> " 1";
        };
        return new Edit(after + 1, 0, List.of(opening + rest));
    }

    /** A rule must keep its name, a condition and an action. */
    public boolean canRemove(Line line) {
        return switch (line.block) {
            case RULE -> false;
            case IF, THEN -> linesIn(line.block).size() > 1;
            case ELSE, PRIORITY -> true;
        };
    }

    /**
     * Removes a clause, but not its comment. If it opened its part of the rule, the next clause does so instead. The
     * edits are to be made in order.
     */
    public List<Edit> remove(Line line) {
        List<Edit> edits = new ArrayList<>();
        List<Line> block = linesIn(line.block);
        if (block.size() > 1 && block.getFirst().number == line.number) {
            Line next = block.get(1);
            edits.add(new Edit(
                    next.number, 1, List.of(next.text.replaceFirst("(?i)^(\\s*)(AND|OR)\\b", "$1" + line.block))));
        }
        String comment = line.text.replaceFirst("^(?:\"[^\"]*\"|[^;])*+", "");
        edits.add(new Edit(line.number, 1, comment.isEmpty() ? List.of() : List.of(comment)));
        return edits;
    }
}
