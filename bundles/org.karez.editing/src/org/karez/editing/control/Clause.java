package org.karez.editing.control;

import static org.karez.editing.control.Part.ACTION;
import static org.karez.editing.control.Part.LINK;
import static org.karez.editing.control.Part.NAME;
import static org.karez.editing.control.Part.OPENING;
import static org.karez.editing.control.Part.RELATION;
import static org.karez.editing.control.Part.SETTING;
import static org.karez.editing.control.Part.STATUS;
import static org.karez.editing.control.Part.SUBJECT;
import static org.karez.editing.control.Part.TRIGGER;
import static org.karez.editing.control.Part.VALUE;
import static org.karez.editing.control.Part.VARIABLE;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.karez.editing.ElementIndex;
import org.karez.io.inp.InpReader;
import org.karez.io.inp.InpWriter;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.units.Quantity;
import org.karez.model.units.UnitLabels;

/**
 * One line of a control or a rule, as the values that a form shows. IDs and numbers are kept as they were typed, right
 * or wrong, and so is the comment. A line whose words the form cannot all show is of the kind {@code TEXT}.
 */
public final class Clause {
    /** What a line is. */
    public enum Kind {
        CONTROL,
        NAME,
        CONDITION,
        ACTION,
        PRIORITY,
        TEXT
    }

    /** It stands in the text for a value that is still blank, so that the words after it keep their places. */
    static final String BLANK = "?";

    private static final String ID = "(\"[^\"]*\"|[^\\s\";]+)";
    private static final String NUMBER = "([^\\s\";]+)";
    private static final String TIME = "([^\\s\";]+(?: (?:AM|PM|SEC\\w*|MIN\\w*|HOU\\w*|DAY\\w*))?)";
    private static final String LINK_WORD = "(?:LINK|PIPE|PUMP|VALVE)";
    private static final String NODE_WORD = "(?:NODE|JUNCTION|RESERVOIR|TANK)";
    private static final String COMPARISON = " (<>|<=|>=|=|<|>|IS|NOT|ABOVE|BELOW) ";
    private static final List<String> STATUSES = List.of("OPEN", "CLOSED", "ACTIVE");
    private static final List<String> OF_NODES =
            List.of("LEVEL", "PRESSURE", "HEAD", "DEMAND", "FILLTIME", "DRAINTIME");
    private static final List<String> OF_LINKS = List.of("FLOW", "STATUS", "SETTING");
    private static final List<String> OF_SYSTEM = List.of("SYSTEM_DEMAND", "TIME", "CLOCKTIME");
    private static final Map<String, String> SYMBOLS = Map.of("IS", "=", "NOT", "<>", "ABOVE", ">", "BELOW", "<");

    /** A form of line. Its groups are the parts in order, and then whatever follows them. */
    private record Syntax(Kind kind, Pattern pattern, List<Part> parts) {
        Syntax(Kind kind, String words, Part... parts) {
            this(
                    kind,
                    Pattern.compile(
                            "\\s*" + words.replace(" ", "\\s+") + "((?:\\s+DISABLED)?\\s*(?:;.*)?)",
                            Pattern.CASE_INSENSITIVE),
                    List.of(parts));
        }
    }

    private static final String CONTROL = LINK_WORD + " " + ID + " " + NUMBER;
    private static final String IF = "(IF|AND|OR) ";
    private static final List<Syntax> SYNTAXES = List.of(
            new Syntax(
                    Kind.CONTROL,
                    CONTROL + " IF " + NODE_WORD + " " + ID + " (ABOVE|BELOW) " + NUMBER,
                    LINK,
                    ACTION,
                    SUBJECT,
                    TRIGGER,
                    VALUE),
            new Syntax(Kind.CONTROL, CONTROL + " AT (TIME|CLOCKTIME) " + TIME, LINK, ACTION, TRIGGER, VALUE),
            new Syntax(Kind.NAME, "RULE " + ID, NAME),
            new Syntax(
                    Kind.CONDITION,
                    IF + "SYSTEM (DEMAND|TIME|CLOCKTIME)" + COMPARISON + TIME,
                    OPENING,
                    VARIABLE,
                    RELATION,
                    VALUE),
            new Syntax(
                    Kind.CONDITION,
                    IF + NODE_WORD + " " + ID + " (" + String.join("|", OF_NODES) + ")" + COMPARISON + TIME,
                    OPENING,
                    SUBJECT,
                    VARIABLE,
                    RELATION,
                    VALUE),
            new Syntax(
                    Kind.CONDITION,
                    IF + LINK_WORD + " " + ID + " (FLOW|SETTING)" + COMPARISON + NUMBER,
                    OPENING,
                    SUBJECT,
                    VARIABLE,
                    RELATION,
                    VALUE),
            new Syntax(
                    Kind.CONDITION,
                    IF + LINK_WORD + " " + ID + " (STATUS) (<>|=|IS|NOT) (OPEN|CLOSED|ACTIVE)",
                    OPENING,
                    SUBJECT,
                    VARIABLE,
                    RELATION,
                    STATUS),
            new Syntax(
                    Kind.ACTION,
                    "(THEN|ELSE|AND) " + LINK_WORD + " " + ID + " (?:STATUS|SETTING) (?:IS|=) " + NUMBER,
                    OPENING,
                    LINK,
                    ACTION),
            new Syntax(Kind.PRIORITY, "PRIORITY " + NUMBER, VALUE));

    private final Map<Part, String> values = new EnumMap<>(Part.class);
    private final Kind kind;

    /** What follows the parts: a comment and the word DISABLED, or the whole of a line of text. */
    private final String rest;

    private Clause(Kind kind, String rest) {
        this.kind = kind;
        this.rest = rest;
    }

    /** Reads a line as the kind that its place in the text calls for. */
    static Clause of(String line, Kind expected) {
        for (Syntax syntax : SYNTAXES) {
            Matcher matcher = syntax.pattern.matcher(line);
            if (syntax.kind == expected && matcher.matches()) {
                Clause clause = new Clause(expected, matcher.group(matcher.groupCount()));
                for (int i = 0; i < syntax.parts.size(); i++) {
                    clause.read(syntax.parts.get(i), matcher.group(i + 1));
                }
                return clause;
            }
        }
        return new Clause(Kind.TEXT, line);
    }

    private void read(Part part, String word) {
        String upper = word.toUpperCase(Locale.ROOT);
        String typed = word.equals(BLANK) ? "" : word;
        if (part == ACTION && !STATUSES.contains(upper)) {
            values.put(SETTING, typed);
        }
        values.put(
                part,
                switch (part) {
                    case NAME, LINK, SUBJECT ->
                        InpReader.words(typed).stream().findFirst().orElse("");
                    case SETTING, VALUE -> typed;
                    case ACTION -> STATUSES.contains(upper) ? upper : "SETTING";
                    case RELATION -> SYMBOLS.getOrDefault(upper, upper);
                    case VARIABLE -> upper.equals("DEMAND") && !values.containsKey(SUBJECT) ? "SYSTEM_DEMAND" : upper;
                    case OPENING, TRIGGER, STATUS -> upper;
                });
    }

    public Kind kind() {
        return kind;
    }

    /** A part's value, or its first choice if the value is not among them. */
    public String get(Part part) {
        List<String> choices = choices(part);
        String value = values.getOrDefault(part, "");
        return choices.isEmpty() || choices.contains(value) ? value : choices.getFirst();
    }

    /** Changes one part. Parts that then no longer apply keep their values, in case the change is taken back. */
    public void set(Part part, String value) {
        values.put(part, value);
    }

    /** The keywords that a part can be; empty if it is typed. */
    public List<String> choices(Part part) {
        return switch (part) {
            case NAME, LINK, SUBJECT, SETTING, VALUE -> List.of();
            case OPENING ->
                kind == Kind.CONDITION && !"IF".equals(values.get(OPENING))
                        ? List.of("AND", "OR")
                        : List.of(values.getOrDefault(OPENING, ""));
            case ACTION -> List.of("OPEN", "CLOSED", "SETTING", "ACTIVE");
            case TRIGGER -> List.of("BELOW", "ABOVE", "TIME", "CLOCKTIME");
            case VARIABLE ->
                Stream.of(OF_NODES, OF_LINKS, OF_SYSTEM).flatMap(List::stream).toList();
            case RELATION -> is(VARIABLE, "STATUS") ? List.of("=", "<>") : List.of("<", "<=", "=", "<>", ">=", ">");
            case STATUS -> STATUSES;
        };
    }

    private boolean is(Part part, String value) {
        return value.equals(values.get(part));
    }

    /** Whether a part of this kind of clause applies, given the other parts. */
    public boolean applies(Part part) {
        return switch (part) {
            case SETTING -> is(ACTION, "SETTING");
            case SUBJECT -> kind == Kind.CONTROL ? !get(TRIGGER).endsWith("TIME") : !OF_SYSTEM.contains(get(VARIABLE));
            case STATUS -> is(VARIABLE, "STATUS");
            case VALUE -> !is(VARIABLE, "STATUS");
            default -> true;
        };
    }

    /** Whether a part names a link or a node. */
    public EClass family(Part part) {
        return part == LINK || OF_LINKS.contains(get(VARIABLE)) ? Literals.LINK : Literals.NODE;
    }

    /** The element that a part names; null if there is none. */
    public Element element(Part part, ElementIndex ids) {
        return ids.find(family(part), get(part));
    }

    /** The unit of the setting or the value. */
    public String unit(Part part, Network network, ElementIndex ids) {
        Element element = element(part == SETTING ? LINK : SUBJECT, ids);
        String measure = part == SETTING ? "SETTING" : get(kind == Kind.CONTROL ? TRIGGER : VARIABLE);
        Quantity quantity = switch (measure) {
            case "ABOVE", "BELOW" ->
                element == null ? Quantity.NONE : element instanceof Junction ? Quantity.PRESSURE : Quantity.LENGTH;
            case "LEVEL", "HEAD" -> Quantity.LENGTH;
            case "PRESSURE" -> Quantity.PRESSURE;
            case "FLOW", "DEMAND", "SYSTEM_DEMAND" -> Quantity.FLOW;
            case "SETTING" -> Quantity.SETTING;
            default -> Quantity.NONE;
        };
        if (kind == Kind.PRIORITY || measure.equals("CLOCKTIME")) {
            return "";
        }
        return measure.endsWith("TIME") ? "h" : UnitLabels.of(quantity, network, element);
    }

    /** The line that says what the parts say. */
    public String text(ElementIndex ids) {
        String action = applies(SETTING) ? word(SETTING) : get(ACTION);
        return switch (kind) {
                    case CONTROL ->
                        "LINK " + id(LINK) + " " + action
                                + (applies(SUBJECT) ? " IF NODE " + id(SUBJECT) + " " : " AT ")
                                + get(TRIGGER) + " " + word(VALUE);
                    case NAME -> "RULE " + id(NAME);
                    case CONDITION -> get(OPENING) + " " + condition(ids);
                    case ACTION ->
                        get(OPENING) + " " + named(LINK, ids) + (applies(SETTING) ? " SETTING IS " : " STATUS IS ")
                                + action;
                    case PRIORITY -> "PRIORITY " + word(VALUE);
                    case TEXT -> "";
                }
                + rest;
    }

    private String condition(ElementIndex ids) {
        String subject = applies(SUBJECT) ? named(SUBJECT, ids) : "SYSTEM";
        String test = applies(STATUS)
                ? (get(RELATION).equals("=") ? "IS " : "NOT ") + get(STATUS)
                : get(RELATION) + " " + word(VALUE);
        return subject + " " + get(VARIABLE).replace("SYSTEM_", "") + " " + test;
    }

    private String named(Part part, ElementIndex ids) {
        Element element = element(part, ids);
        return (element == null ? family(part) : element.eClass()).getName().toUpperCase(Locale.ROOT) + " " + id(part);
    }

    private String id(Part part) {
        return get(part).isBlank() ? BLANK : InpWriter.word(get(part).strip());
    }

    private String word(Part part) {
        return get(part).isBlank() ? BLANK : get(part).strip().replaceAll("\\R", " ");
    }
}
