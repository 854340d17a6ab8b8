package org.karez.io.inp;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.io.text.NumberStyle;
import org.karez.io.text.TimeText;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.SimpleControl;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.property.Property;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;

/**
 * The line being read. Its methods report what is wrong with a word and give NaN or null for it, so that reading goes
 * on and finds every problem in one pass.
 */
final class Row {
    private static final Texts TEXTS = new Texts(Row.class);

    private static final int MOST_QUOTED = 40;

    private final ReadContext context;
    private final LineWords words = new LineWords();
    private Section section;
    private int line;

    Row(ReadContext context) {
        this.context = context;
    }

    void moveTo(Section itsSection, int itsLine) {
        section = itsSection;
        line = itsLine;
        InpText text = context.source.text;
        words.scan(text.text, text.start(line), text.end(line));
    }

    Section section() {
        return section;
    }

    /** The line's number, from 1. */
    int lineNumber() {
        return line + 1;
    }

    String text() {
        return context.source.text.line(line);
    }

    int count() {
        return words.count();
    }

    /** The word at an index; empty beyond the last. */
    String word(int i) {
        return words.get(i);
    }

    /** A word, cut to a length that suits a message. */
    String quoted(int i) {
        return Names.shortened(word(i));
    }

    String rest(int i) {
        return words.rest(i);
    }

    boolean matches(int i, String stem) {
        return words.matches(i, stem);
    }

    boolean isNumber(int i) {
        return NumberStyle.isNumber(word(i));
    }

    String comment() {
        return words.comment();
    }

    /** The comment that is all of the line before, or null. */
    String commentAbove() {
        LineWords above = LineWords.of(line == 0 ? "" : context.source.text.line(line - 1));
        return above.count() == 0 ? above.comment() : null;
    }

    boolean isBelowBareSemicolon() {
        return line > 0 && LineWords.strip(context.source.text.line(line - 1)).equals(";");
    }

    /** Notes that this line defines an object. */
    void claim(EObject owner) {
        claim(owner, null);
    }

    /** Notes that this line gives one property of an object. */
    void claim(EObject owner, EStructuralFeature facet) {
        context.source.owner[line] = owner;
        context.source.facet[line] = facet;
    }

    /** Notes that the line before describes an element. */
    void claimAbove(Element owner) {
        context.source.owner[line - 1] = owner;
        context.source.facet[line - 1] = Literals.ELEMENT__DESCRIPTION;
    }

    /** Notes that this line gives a value to many elements at once. */
    void claimMany() {
        context.source.broad.set(line);
    }

    /**
     * Warns that a value is left out and has a default. A partial network has so many that only the first are named.
     */
    void assume(Problem warning) {
        context.assume(warning.at(place(0)));
    }

    Location place(int i) {
        return new Location(context.source.file(), lineNumber(), quoted(i));
    }

    void report(Problem problem, int i) {
        context.report(problem.at(place(i)));
    }

    /** The expected format of a line of this section. */
    String form() {
        return TEXTS.get("form." + section.name());
    }

    /** Whether the line has at least {@code least} words. If not, it reports an error about the line's object. */
    boolean has(int least) {
        if (count() < least) {
            Problem problem = InpFault.TOO_FEW_ITEMS.error(quoted(0), section.heading(), form());
            report(problem.about(context.source.owner[line]), 0);
        }
        return count() >= least;
    }

    /** Warns if the line has more than {@code read} words. EPANET ignores the rest without a warning. */
    void endsAfter(int read) {
        if (count() > read) {
            dropped(read, count());
        }
    }

    /** Warns that the words from {@code first} up to {@code end} are ignored. */
    void dropped(int first, int end) {
        String text = IntStream.range(first, Math.min(end, first + MOST_QUOTED))
                .mapToObj(this::word)
                .collect(Collectors.joining(" "));
        EObject owner = context.source.owner[line];
        EObject subject =
                owner instanceof SimpleControl control ? control.getAction().getLink() : owner;
        String name = subject == null ? section.heading() : Names.of(subject);
        report(
                InpFault.WORDS_DROPPED
                        .warning(name, Names.shortened(text), form())
                        .about(owner),
                first);
    }

    void unexpected(int i, int code) {
        Problem problem = InpFault.UNEXPECTED_WORD.error(quoted(i), section.heading(), form());
        report(problem.withCode(code).about(context.source.owner[line]), i);
    }

    /** A word as a number, or NaN if it is not one. No problem is reported. */
    double tryNumber(int i) {
        return context.numbers.read(word(i), lineNumber());
    }

    double number(int i) {
        double value = tryNumber(i);
        if (Double.isNaN(value)) {
            report(InpFault.NOT_A_NUMBER.error(quoted(i), form()).about(context.source.owner[line]), i);
        }
        return value;
    }

    /** Sets a numeric property from a word, if the line has it. The code is EPANET's for a value out of range. */
    void read(int i, EObject target, EAttribute attribute, int code) {
        if (i >= count()) {
            return;
        }
        double value = tryNumber(i);
        boolean whole = attribute.getEAttributeType().getInstanceClass() == int.class;
        Property property = Property.of(attribute);
        if (Double.isNaN(value)) {
            report(
                    InpFault.NOT_A_VALUE
                            .error(Names.of(target), Names.of(attribute), quoted(i))
                            .about(target, attribute),
                    i);
        } else if (!property.range().admits(whole ? (int) value : value)) {
            report(property.refuse(target, quoted(i)).withCode(code), i);
        }
        if (whole) {
            target.eSet(attribute, (int) value);
        } else {
            target.eSet(attribute, value);
        }
    }

    /** A time of one word, or of two with a unit. The code is EPANET's for an invalid time. */
    double hours(int i, int end, int code) {
        String unit = i + 1 < end ? word(i + 1) : "";
        TimeText time = TimeText.parse(word(i), unit, part -> context.numbers.read(part, lineNumber()));
        String typed = (quoted(i) + " " + (unit.isEmpty() ? "" : quoted(i + 1))).strip();
        if (Double.isNaN(time.hours())) {
            report(InpFault.NOT_A_TIME.error(typed).withCode(code).about(context.source.owner[line]), i);
        } else if (time.guessed()) {
            report(InpFault.TWO_CLOCKS.warning(typed, Numbers.shortClock(Math.round(3600 * time.hours()))), i);
        }
        return time.hours();
    }

    <T> T choice(int i, Keywords<T> keywords) {
        T value = keywords.find(word(i));
        if (value == null) {
            report(InpFault.NOT_A_CHOICE.error(quoted(i), keywords.choices()).about(context.source.owner[line]), i);
        }
        return value;
    }

    <T extends Element> T find(int i, ElementsById<T> catalogue) {
        T element = catalogue.find(word(i));
        if (element == null) {
            report(catalogue.undefined().error(quoted(i)).about(context.source.owner[line]), i);
        }
        return element;
    }

    /** As {@link #find}, for a line that changes no result: a missing element is only worth a warning. */
    <T extends Element> T findOrSkip(int i, ElementsById<T> catalogue) {
        T element = catalogue.find(word(i));
        if (element == null) {
            report(catalogue.undefined().warning(quoted(i)), i);
        }
        return element;
    }

    /** Sets a reference from a word. No word, an empty one and an asterisk stand for none. */
    void refer(int i, EObject target, EReference reference, ElementsById<?> catalogue) {
        String id = word(i);
        Element element = catalogue.find(id);
        if (element == null && !id.isEmpty() && !id.equals("*")) {
            report(catalogue.undefined().error(quoted(i)).about(target, reference), i);
        }
        target.eSet(reference, element);
    }

    /** The element as one of a kind, or null with a warning that this line does not apply to it. */
    <T extends Element> T as(Class<T> kind, Element element, int i) {
        if (element != null && !kind.isInstance(element)) {
            report(InpFault.WRONG_KIND.warning(Names.of(element), section.heading()), i);
            return null;
        }
        return kind.cast(element);
    }
}
