package org.karez.io.inp;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;

/** Writes a new input file from scratch, in the order that EPANET needs. */
final class NewInpText {
    /** The options that readers look for, and that are therefore written even if they have their defaults. */
    private static final List<EStructuralFeature> CUSTOMARY = List.of(
            Literals.HYDRAULIC_OPTIONS__FLOW_UNITS,
            Literals.HYDRAULIC_OPTIONS__HEAD_LOSS_FORMULA,
            Literals.HYDRAULIC_OPTIONS__TRIALS,
            Literals.HYDRAULIC_OPTIONS__ACCURACY,
            Literals.HYDRAULIC_OPTIONS__CONTINUE_UNBALANCED,
            Literals.QUALITY_OPTIONS__ANALYSIS,
            Literals.TIME_OPTIONS__DURATION,
            Literals.TIME_OPTIONS__HYDRAULIC_STEP,
            Literals.TIME_OPTIONS__PATTERN_STEP,
            Literals.TIME_OPTIONS__REPORT_STEP);

    static final ExistingLayout LAYOUT = facet -> facet != null && CUSTOMARY.contains(facet) ? List.of(2) : List.of();

    private static final LineFormatter TYPIST = new LineFormatter(false);

    private final Map<Section, StringBuilder> sections = new EnumMap<>(Section.class);
    private final PreservedText preserved;

    NewInpText(PreservedText preserved) {
        this.preserved = preserved;
    }

    static String of(Network network, PreservedText preserved) {
        NewInpText text = new NewInpText(preserved);
        text.add(network, section -> true);
        return text.finish(true);
    }

    /** Adds all that a model has for some sections. */
    void add(Network network, Predicate<Section> wanted) {
        Entries.families(network).forEach(family -> family.forEach(object -> add(object, wanted)));
    }

    private void add(EObject object, Predicate<Section> wanted) {
        boolean noted = false;
        for (Entry entry : Entries.of(object, LAYOUT)) {
            Section section = entry.section();
            if (!wanted.test(section)) {
                continue;
            }
            List<String> remarked = noted ? List.of() : preserved.above(object, entry.isNote() ? null : entry.facet());
            noted = entry.isNote();
            if (section == Section.RULES && sections.containsKey(section)) {
                add(section, "");
            }
            if (!remarked.isEmpty()) {
                open(section);
            }
            remarked.forEach(remark -> add(section, remark));
            entry.lines().forEach(line -> add(section, line));
        }
    }

    /** Has a section written even if it stays empty. */
    void open(Section section) {
        sections.computeIfAbsent(section, none -> new StringBuilder());
    }

    void add(Section section, Line line) {
        if (!sections.containsKey(section) && section.isTable()) {
            add(section, columns(section));
        }
        add(section, TYPIST.fresh(section, line));
    }

    private void add(Section section, String line) {
        open(section);
        sections.get(section).append(line).append(preserved.lineEnd());
    }

    /** Returns the text. Only a whole model gets an [END]. */
    String finish(boolean whole) {
        StringBuilder text = new StringBuilder();
        Consumer<String> addLine = line -> text.append(line).append(preserved.lineEnd());
        preserved.opening().forEach(addLine);
        for (Section section : Section.values()) {
            boolean wanted =
                    sections.containsKey(section) || !preserved.closing(section).isEmpty();
            if (wanted && section.compareTo(Section.END) < 0) {
                // Versions before 2.3 reject the [LEAKAGE] heading even if it is empty, so it is commented out.
                addLine.accept(
                        (section == Section.LEAKAGE && !sections.containsKey(section) ? ";" : "") + section.heading());
                text.append(sections.getOrDefault(section, new StringBuilder()));
                preserved.closing(section).forEach(addLine);
                addLine.accept("");
            }
        }
        preserved.closing(Section.FOREIGN).forEach(addLine);
        if (whole) {
            addLine.accept(Section.END.heading());
        }
        preserved.closing(Section.END).forEach(addLine);
        return text.toString();
    }

    /** The headings of a table's columns. One in brackets is of IDs, which are given more room. */
    private static String columns(Section section) {
        String names = switch (section) {
            case JUNCTIONS -> "(ID) Elevation Demand (Pattern)";
            case RESERVOIRS -> "(ID) Head (Pattern)";
            case TANKS -> "(ID) Elevation InitLevel MinLevel MaxLevel Diameter MinVolume (VolumeCurve) Overflow";
            case PIPES -> "(ID) (From) (To) Length Diameter Roughness MinorLoss Status";
            case PUMPS -> "(ID) (From) (To) Parameters";
            case VALVES -> "(ID) (From) (To) Diameter Type Setting MinorLoss";
            case TAGS -> "Kind (ID) (Tag)";
            case DEMANDS -> "(Junction) Demand (Pattern)";
            case STATUS -> "(Link) Status";
            case DIAMETERS -> "(Pipe) Diameter";
            case ROUGHNESS -> "(Pipe) Roughness";
            case PATTERNS -> "(ID) Multipliers";
            case CURVES -> "(ID) X Y";
            case EMITTERS -> "(Junction) Coefficient";
            case LEAKAGE -> "(Pipe) Area Expansion";
            case QUALITY -> "(Node) Initial";
            case SOURCES -> "(Node) Type Strength (Pattern)";
            case MIXING -> "(Tank) Model Fraction";
            case COORDINATES -> "(Node) X Y";
            case VERTICES -> "(Link) X Y";
            default -> "X Y (Label) (Anchor)";
        };
        Object[] words = Stream.of(names.split(" "))
                .map(name -> name.startsWith("(") ? OutputWord.Name.of(name.substring(1, name.length() - 1)) : name)
                .toArray();
        return ";" + TYPIST.fresh(section, Line.of(words)).substring(1);
    }
}
