package org.karez.io.inp;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Element;
import org.karez.model.HydraulicOptions;
import org.karez.model.HydraulicsFileUse;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.NetworkMap;
import org.karez.model.Networks;
import org.karez.model.QualityOptions;
import org.karez.model.ReportField;
import org.karez.model.ReportFields;
import org.karez.model.ReportOptions;
import org.karez.model.text.Numbers;

/** The lines of options. One that has its default is left out, so that older versions of EPANET read the file. */
final class OptionEntries {
    private static final int IDS_PER_LINE = 5;

    private OptionEntries() {}

    static void add(EObject holder, Entries entries) {
        Set<EStructuralFeature> seen = new HashSet<>();
        for (Option option : Option.ALL) {
            EStructuralFeature feature = option.feature();
            if (feature.getEContainingClass().equals(holder.eClass()) && seen.add(feature)) {
                Line line = line(Line.of(option.spelling()), holder, feature);
                if (line != null && (entries.wants(holder, feature) || hidesDefaultPattern(holder, feature))) {
                    entries.add(option.section(), feature, line);
                }
            }
        }
        if (holder instanceof ReportOptions report) {
            entries.add(
                    Section.REPORT,
                    Literals.REPORT_OPTIONS__ALL_NODES,
                    selection("NODES", report.isAllNodes(), report.getNodes()));
            entries.add(
                    Section.REPORT,
                    Literals.REPORT_OPTIONS__ALL_LINKS,
                    selection("LINKS", report.isAllLinks(), report.getLinks()));
        } else if (holder instanceof NetworkMap map) {
            if (map.getLowerLeft() != null && map.getUpperRight() != null) {
                entries.add(
                        Section.BACKDROP,
                        Literals.NETWORK_MAP__LOWER_LEFT,
                        Line.of("DIMENSIONS", map.getLowerLeft(), map.getUpperRight()));
            }
            if (map.getBackdropOffset() != null) {
                entries.add(
                        Section.BACKDROP,
                        Literals.NETWORK_MAP__BACKDROP_OFFSET,
                        Line.of("OFFSET", map.getBackdropOffset()));
            }
        }
    }

    /** The line of an option, or null if its value cannot be written. */
    private static Line line(Line keyword, EObject holder, EStructuralFeature feature) {
        Object value = holder.eGet(feature);
        if (feature.equals(Literals.QUALITY_OPTIONS__ANALYSIS)) {
            return quality(keyword, (QualityOptions) holder);
        }
        if (holder instanceof HydraulicOptions options) {
            if (feature.equals(Literals.HYDRAULIC_OPTIONS__CONTINUE_UNBALANCED)) {
                return options.isContinueUnbalanced()
                        ? keyword.andAny("CONTINUE")
                                .andAny(options.getExtraTrials() == 0 ? null : options.getExtraTrials())
                        : keyword.and("STOP");
            }
            if (feature.equals(Literals.HYDRAULIC_OPTIONS__FILE_USE)) {
                return value == HydraulicsFileUse.NONE
                        ? null
                        : keyword.and(Keywords.FILE_USES.spell(value), OutputWord.Name.of(options.getFile()));
            }
            if (feature.equals(Literals.HYDRAULIC_OPTIONS__DEFAULT_PATTERN) && value == null) {
                Predicate<String> taken = patternIds(holder)::contains;
                return keyword.and(OutputWord.Name.of(Networks.freeId(
                        taken.test(OptionRows.DEFAULT_PATTERN) ? "none" : OptionRows.DEFAULT_PATTERN, taken)));
            }
        }
        if (value == null || "".equals(value) || (feature.isUnsettable() && !holder.eIsSet(feature))) {
            return null;
        }
        Keywords<?> choices = Keywords.ofOption(feature.getEType().getInstanceClass());
        return keyword.and(
                switch (value) {
                    case String name -> OutputWord.Name.of(name);
                    case Long seconds -> new OutputWord.Time(Numbers.shortClock(seconds));
                    default -> choices == null ? value : choices.spell(value);
                });
    }

    /** Whether the default pattern must be written, because a pattern called 1 would otherwise become the default. */
    private static boolean hidesDefaultPattern(EObject holder, EStructuralFeature feature) {
        return feature.equals(Literals.HYDRAULIC_OPTIONS__DEFAULT_PATTERN)
                && patternIds(holder).contains(OptionRows.DEFAULT_PATTERN);
    }

    private static Set<String> patternIds(EObject holder) {
        return Networks.byId(((Network) holder.eContainer()).getPatterns()).keySet();
    }

    /** A chemical whose name begins like another analysis, such as Agent, would be read as that analysis. */
    private static Line quality(Line keyword, QualityOptions quality) {
        String name = Objects.requireNonNullElse(quality.getChemicalName(), "");
        return switch (quality.getAnalysis()) {
            case NONE -> keyword.and("NONE");
            case AGE -> keyword.and("AGE");
            case TRACE -> keyword.and("TRACE", quality.getTraceNode());
            case CHEMICAL ->
                keyword.and(
                        OutputWord.Name.of(name.matches("(?is)|(NONE|AGE|TRACE).*") ? "Chemical" + name : name),
                        OutputWord.Name.of(quality.getChemicalUnits()));
        };
    }

    /** No line has just two IDs, which EPANET 1 reads as a range. */
    private static List<Line> selection(String keyword, boolean all, List<? extends Element> elements) {
        if (all) {
            return List.of(Line.of(keyword, "ALL"));
        }
        List<Line> lines = new ArrayList<>();
        int start = 0;
        while (start < elements.size()) {
            int left = elements.size() - start;
            int end = start + (left == 2 ? 1 : Math.min(left, IDS_PER_LINE));
            lines.add(Line.of(keyword).and(elements.subList(start, end).toArray()));
            start = end;
        }
        return lines;
    }

    static List<Line> lines(ReportField field) {
        String name = Keywords.REPORT_VARIABLES.spell(field.getVariable());
        List<Line> lines = new ArrayList<>();
        boolean precise = field.getPrecision()
                != ReportFields.standard(field.getVariable()).getPrecision();
        if (precise) {
            lines.add(Line.of(name, "PRECISION", field.getPrecision()));
        }
        if (!precise || !field.isShown()) {
            lines.add(Line.of(name, Keywords.YES_NO.spell(field.isShown())));
        }
        if (field.isSetBelow()) {
            lines.add(Line.of(name, "BELOW", field.getBelow()));
        }
        if (field.isSetAbove()) {
            lines.add(Line.of(name, "ABOVE", field.getAbove()));
        }
        return lines;
    }
}
