package org.karez.io.inp;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.Demand;
import org.karez.model.HydraulicOptions;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Pattern;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.check.ModelFault;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Spelling;

/** The lines that an {@link Option} describes, in whichever section. */
final class OptionRows {
    /** The default pattern of a file that names none. */
    static final String DEFAULT_PATTERN = "1";

    private final ReadContext context;
    private final HydraulicOptions hydraulics;
    private final VersionThreeOptions versionThree;
    private boolean namesDefaultPattern;

    OptionRows(ReadContext context) {
        this.context = context;
        hydraulics = context.network.getHydraulics();
        versionThree = new VersionThreeOptions(context, this);
        boolean isNew = context.patterns.find(DEFAULT_PATTERN) == null;
        context.atEnd(() -> {
            if (isNew && !namesDefaultPattern && hydraulics.getDefaultPattern() == null) {
                hydraulics.setDefaultPattern(context.patterns.find(DEFAULT_PATTERN));
            }
        });
    }

    void option(Row row) {
        Option option = Option.on(row);
        if (versionThree.read(row, option != null)) {
            return;
        }
        if (option == null) {
            other(row);
            return;
        }
        EObject holder = option.holder(context.network);
        EStructuralFeature feature = option.feature();
        int at = option.words().size();
        if (at == 2 && Spelling.stem(option.words().get(1)).isEmpty()) {
            at = afterFreeWord(row, option);
        }
        if (at < 0) {
            foreign(row, row.quoted(0) + " " + row.quoted(1));
            return;
        }
        row.claim(holder, feature);
        if (at < row.count()) {
            read(row, at, holder, feature);
        } else if (!(feature instanceof EReference) && feature.getEType().getInstanceClass() != String.class) {
            row.report(InpFault.NO_VALUE.warning(option.spelling()), 0);
        }
    }

    /**
     * The position of an option's value, where EPANET ignores its second word. That word may be missing, or be two
     * words. A different word makes it another program's option (-1), unless EPANET would read its value too.
     */
    private static int afterFreeWord(Row row, Option option) {
        if (isValue(row, 1)) {
            return 1;
        }
        int at = isValue(row, 2) || !isValue(row, 3) ? 2 : 3;
        if (row.count() == 1
                || row.matches(1, option.words().get(1).substring(0, 3))
                || row.section() != Section.OPTIONS) {
            return at;
        }
        if (!row.isNumber(2)) {
            return -1;
        }
        row.report(InpFault.READ_AS_OPTION.warning(row.quoted(0) + " " + row.quoted(1), option.spelling()), 1);
        return at;
    }

    private static boolean isValue(Row row, int i) {
        String word = row.word(i);
        return !word.isEmpty() && (!Character.isLetter(word.charAt(0)) || Keywords.YES_NO.find(word) != null);
    }

    void read(Row row, int at, EObject holder, EStructuralFeature feature) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (feature.equals(Literals.QUALITY_OPTIONS__ANALYSIS)) {
            quality(row);
        } else if (feature.equals(Literals.HYDRAULIC_OPTIONS__CONTINUE_UNBALANCED)) {
            unbalanced(row, 1);
        } else if (feature.equals(Literals.HYDRAULIC_OPTIONS__FILE_USE)) {
            hydraulics.setFileUse(row.choice(1, Keywords.FILE_USES));
            hydraulics.setFile(row.rest(2));
        } else if (feature.equals(Literals.HYDRAULIC_OPTIONS__DEFAULT_PATTERN)) {
            defaultPattern(row, at);
        } else if (feature instanceof EReference reference) {
            row.refer(at, holder, reference, context.patterns);
        } else if (type == String.class) {
            holder.eSet(feature, row.rest(at).isEmpty() ? null : row.rest(at));
        } else if (type == long.class) {
            holder.eSet(feature, Math.round(3600 * row.hours(at, row.count(), 213)));
            row.endsAfter(at + 2);
        } else if (Keywords.ofOption(type) == null) {
            boolean ofPumps = feature.equals(Literals.ENERGY_OPTIONS__EFFICIENCY)
                    || feature.equals(Literals.ENERGY_OPTIONS__PRICE);
            row.read(at, holder, (EAttribute) feature, ofPumps ? 217 : 213);
            row.endsAfter(at + 1);
        } else {
            Object choice = row.choice(at, Keywords.ofOption(type));
            if (choice != null) {
                holder.eSet(feature, choice);
                row.endsAfter(at + 1);
            }
        }
    }

    /**
     * A pattern that is not there means constant demands. EPANET's desktop program names one all the time, so that is
     * worth a warning only if the model has a pattern that nothing uses, which may be the one that was meant.
     */
    private void defaultPattern(Row row, int at) {
        namesDefaultPattern = true;
        hydraulics.setDefaultPattern(context.patterns.find(row.word(at)));
        if (hydraulics.getDefaultPattern() == null && !row.word(at).equalsIgnoreCase("NONE")) {
            Location place = row.place(at);
            context.atEnd(() -> warnOfUnusedPatterns(place));
        }
    }

    private void warnOfUnusedPatterns(Location place) {
        Network network = context.network;
        if (hydraulics.getDefaultPattern() != null || network.getPatterns().isEmpty()) {
            return;
        }
        Set<Pattern> unused = new LinkedHashSet<>(network.getPatterns());
        unused.removeIf(pattern -> pattern.getMultipliers().stream().allMatch(multiplier -> multiplier == 1));
        boolean constantDemands = false;
        for (Iterator<EObject> parts = network.eAllContents(); parts.hasNext() && !unused.isEmpty(); ) {
            EObject part = parts.next();
            part.eCrossReferences().forEach(unused::remove);
            constantDemands |=
                    part instanceof Demand demand && demand.getBaseFlow() != 0 && demand.getPattern() == null;
        }
        if (constantDemands && !unused.isEmpty()) {
            context.report(InpFault.NO_DEFAULT_PATTERN
                    .warning(place.token(), Names.list(List.copyOf(unused)))
                    .about(hydraulics, Literals.HYDRAULIC_OPTIONS__DEFAULT_PATTERN)
                    .at(place));
        }
    }

    /** NONE, AGE, TRACE and a node, or the name of a chemical and its unit. */
    private void quality(Row row) {
        QualityOptions quality = context.network.getQuality();
        if (row.matches(1, "NONE")) {
            quality.setAnalysis(QualityAnalysis.NONE);
        } else if (row.matches(1, "AGE")) {
            quality.setAnalysis(QualityAnalysis.AGE);
        } else if (row.matches(1, "TRACE")) {
            quality.setAnalysis(QualityAnalysis.TRACE);
            quality.setTraceNode(context.nodes.find(row.word(2)));
            if (quality.getTraceNode() == null && row.count() < 3) {
                row.report(ModelFault.NO_TRACE_NODE.error().about(quality, Literals.QUALITY_OPTIONS__TRACE_NODE), 1);
            } else if (quality.getTraceNode() == null) {
                Problem problem = InpFault.UNDEFINED_NODE.error(row.quoted(2)).withCode(212);
                row.report(problem.about(quality, Literals.QUALITY_OPTIONS__TRACE_NODE), 2);
            }
        } else {
            quality.setAnalysis(QualityAnalysis.CHEMICAL);
            quality.setChemicalName(row.word(1));
            if (row.count() > 2) {
                quality.setChemicalUnits(row.word(2));
            }
        }
    }

    void unbalanced(Row row, int at) {
        hydraulics.setContinueUnbalanced(row.matches(at, "CONT"));
        hydraulics.setExtraTrials(0);
        if (hydraulics.isContinueUnbalanced()) {
            row.read(at + 1, hydraulics, Literals.HYDRAULIC_OPTIONS__EXTRA_TRIALS, 213);
        } else if (!row.matches(at, "STOP")) {
            row.report(InpFault.NOT_A_CHOICE.error(row.quoted(at), "STOP, CONTINUE"), at);
        }
    }

    /** Options of EPANET 1 that no longer have any effect are ignored without a warning. */
    private void other(Row row) {
        boolean obsolete = row.section() == Section.OPTIONS
                ? row.matches(0, "SEGM") || row.matches(0, "VERI")
                : row.section() == Section.TIMES && row.matches(0, "MINI");
        if (obsolete) {
            context.versionOne = true;
        } else if (row.matches(0, "GLOB") || row.matches(0, "ORDER")) {
            row.report(InpFault.NOT_A_CHOICE.error(row.quoted(1), secondWords(row)), 1);
        } else {
            foreign(row, row.quoted(0));
        }
    }

    private static String secondWords(Row row) {
        return String.join(
                ", ",
                Option.ALL.stream()
                        .filter(option -> option.section() == row.section()
                                && option.words().size() == 2)
                        .map(Option::spelling)
                        .toList());
    }

    /**
     * Reports an unknown option. A likely misspelling is an error, as it would silently leave an option at its default.
     */
    void foreign(Row row, String keyword) {
        List<String> known = Option.ALL.stream()
                .filter(option -> option.section() == row.section())
                .map(option -> Spelling.upper(option.words().get(0)))
                .toList();
        String section = row.section().heading();
        row.report(
                Spelling.intended(row.word(0), known)
                        .map(meant -> InpFault.MISSPELT_OPTION.error(keyword, section, meant))
                        .orElseGet(() -> InpFault.FOREIGN_OPTION.warning(keyword, section)),
                0);
    }
}
