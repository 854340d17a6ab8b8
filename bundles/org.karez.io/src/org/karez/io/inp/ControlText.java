package org.karez.io.inp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Condition;
import org.karez.model.Element;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Rule;
import org.karez.model.SimpleControl;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;

/** A model's controls, or its rules, as the text of their section. */
public enum ControlText {
    CONTROLS,
    RULES;

    /**
     * What a text says.
     *
     * @param objects controls or rules that refer to the model's own elements, and are not part of it
     * @param problems their lines are those of the text
     */
    public record Result(List<EObject> objects, List<Problem> problems) {}

    private static final LineFormatter TYPIST = new LineFormatter(false);

    /** A simple control as one line, without its comment. */
    public static String statement(SimpleControl control) {
        return TYPIST.fresh(Section.CONTROLS, ControlEntries.line(control).commented(null))
                .strip();
    }

    /** One clause of a rule, without the IF, AND or OR before it. */
    public static String statement(Condition condition) {
        return TYPIST.fresh(Section.RULES, ControlEntries.line("IF", condition))
                .strip()
                .substring(2)
                .strip();
    }

    public EReference family() {
        return this == CONTROLS ? Literals.NETWORK__CONTROLS : Literals.NETWORK__RULES;
    }

    /** The lines of one control or rule. */
    public static String of(EObject object) {
        List<Line> lines = object instanceof Rule rule
                ? ControlEntries.lines(rule)
                : List.of(ControlEntries.line((SimpleControl) object));
        Section section = object instanceof Rule ? Section.RULES : Section.CONTROLS;
        return lines.stream()
                .map(line -> TYPIST.fresh(section, line).strip() + "\n")
                .collect(Collectors.joining());
    }

    /** The separator between the texts of two controls, or two rules. */
    public String gap() {
        return this == RULES ? "\n" : "";
    }

    /** Reads and checks a text. The finder gives the model's node or link with an ID, or null. */
    public Result read(String text, BiFunction<EClass, String, Element> finder) {
        Network scratch = Networks.create();
        Map<EObject, Element> originals = standIns(text, finder, scratch);
        // The heading is on the first line, so that no other can be taken for a row of column names.
        ReadContext context = InpReader.parse(
                scratch, "", "[" + name() + "]\n" + text.replaceAll("(?m)^(\\h*)\\[", "$1?["), Dialect.MODEL);
        List<EObject> objects = List.copyOf(Networks.objectsIn(scratch, family()));
        keepComments(context.source, objects);
        List<Problem> problems = ProblemMerger.of(context.problems, scratch, context.source::locate).stream()
                .filter(problem -> problem.location().line() > 0)
                .map(problem -> problem.about(null)
                        .at(new Location(
                                "",
                                problem.location().line() - 1,
                                problem.location().token())))
                .toList();
        objects.forEach(object -> redirect(object, originals));
        Networks.listOf(scratch, family()).clear();
        return new Result(objects, problems);
    }

    /** Copies of the few elements that the text may name, so that the size of the model does not matter. */
    private static Map<EObject, Element> standIns(
            String text, BiFunction<EClass, String, Element> finder, Network scratch) {
        Map<EObject, Element> originals = new HashMap<>();
        text.lines().flatMap(line -> InpReader.words(line).stream()).distinct().forEach(word -> {
            for (EClass family : List.of(Literals.NODE, Literals.LINK)) {
                Element element = finder.apply(family, word);
                if (element != null) {
                    EObject copy = new EcoreUtil.Copier(false, false).copy(element);
                    Networks.listOf(scratch, Networks.familyOf(family)).add(copy);
                    originals.put(copy, element);
                }
            }
        });
        return originals;
    }

    private static void redirect(EObject object, Map<EObject, Element> originals) {
        object.eContents().forEach(part -> redirect(part, originals));
        for (EReference reference : object.eClass().getEAllReferences()) {
            if (originals.containsKey(object.eGet(reference))) {
                object.eSet(reference, originals.get(object.eGet(reference)));
            }
        }
    }

    /** A control or a rule has a single description, so all comments in it and above it go there. */
    private static void keepComments(InpSource source, List<EObject> objects) {
        Map<EObject, List<String>> comments = new HashMap<>();
        EObject owner = objects.isEmpty() ? null : objects.getLast();
        for (int line = source.owner.length - 1; line > 0 && owner != null; line--) {
            owner = source.owner[line] == null ? owner : source.owner[line];
            String comment = LineWords.of(source.text.line(line)).comment();
            if (comment != null) {
                comments.computeIfAbsent(owner, none -> new ArrayList<>()).addFirst(comment);
            }
        }
        comments.forEach((object, lines) ->
                object.eSet(object.eClass().getEStructuralFeature("description"), String.join("; ", lines)));
    }
}
