package org.karez.io.inp;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.HydraulicOptions;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.QualityAnalysis;
import org.karez.model.QualityOptions;
import org.karez.model.problem.Problem;

/** The lines that an {@link Option} describes, in whichever section. */
final class OptionRows {
    /** The default pattern of a file that names none. */
    static final String DEFAULT_PATTERN = "1";

    private final Reading reading;
    private final HydraulicOptions hydraulics;
    private boolean namesDefaultPattern;

    OptionRows(Reading reading) {
        this.reading = reading;
        hydraulics = reading.network.getHydraulics();
        boolean isNew = reading.patterns.find(DEFAULT_PATTERN) == null;
        reading.atEnd(() -> {
            if (isNew && !namesDefaultPattern && hydraulics.getDefaultPattern() == null) {
                hydraulics.setDefaultPattern(reading.patterns.find(DEFAULT_PATTERN));
            }
        });
    }

    void option(Row row) {
        Option option = Option.on(row);
        if (option == null) {
            other(row);
            return;
        }
        EObject holder = option.holder(reading.network);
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
     * Where the value of an option is, if EPANET does not look at its second word. That word may be left out or be
     * two. Another word makes it another program's option (-1), unless EPANET would take its value too.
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

    private void read(Row row, int at, EObject holder, EStructuralFeature feature) {
        Class<?> type = feature.getEType().getInstanceClass();
        if (feature.equals(Literals.QUALITY_OPTIONS__ANALYSIS)) {
            quality(row);
        } else if (feature.equals(Literals.HYDRAULIC_OPTIONS__CONTINUE_UNBALANCED)) {
            unbalanced(row);
        } else if (feature.equals(Literals.HYDRAULIC_OPTIONS__FILE_USE)) {
            hydraulics.setFileUse(row.choice(1, Keywords.FILE_USES));
            hydraulics.setFile(row.rest(2));
        } else if (feature.equals(Literals.HYDRAULIC_OPTIONS__DEFAULT_PATTERN)) {
            // A pattern that is not there means a constant demand: EPANET's desktop program writes one all the time.
            namesDefaultPattern = true;
            hydraulics.setDefaultPattern(reading.patterns.find(row.word(at)));
        } else if (feature instanceof EReference reference) {
            row.refer(at, holder, reference, reading.patterns);
        } else if (type == String.class) {
            holder.eSet(feature, row.rest(at).isEmpty() ? null : row.rest(at));
        } else if (type == long.class) {
            holder.eSet(feature, Math.round(3600 * row.hours(at, row.count(), 213)));
        } else if (Keywords.ofOption(type) == null) {
            boolean ofPumps = feature.equals(Literals.ENERGY_OPTIONS__EFFICIENCY)
                    || feature.equals(Literals.ENERGY_OPTIONS__PRICE);
            row.read(at, holder, (EAttribute) feature, ofPumps ? 217 : 213);
        } else {
            Object choice = row.choice(at, Keywords.ofOption(type));
            if (choice != null) {
                holder.eSet(feature, choice);
            }
        }
    }

    /** NONE, AGE, TRACE and a node, or the name of a chemical and its unit. */
    private void quality(Row row) {
        QualityOptions quality = reading.network.getQuality();
        if (row.matches(1, "NONE")) {
            quality.setAnalysis(QualityAnalysis.NONE);
        } else if (row.matches(1, "AGE")) {
            quality.setAnalysis(QualityAnalysis.AGE);
        } else if (row.matches(1, "TRACE")) {
            quality.setAnalysis(QualityAnalysis.TRACE);
            quality.setTraceNode(reading.nodes.find(row.word(2)));
            if (quality.getTraceNode() == null && row.has(3)) {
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

    private void unbalanced(Row row) {
        hydraulics.setContinueUnbalanced(row.matches(1, "CONT"));
        hydraulics.setExtraTrials(0);
        if (hydraulics.isContinueUnbalanced()) {
            row.read(2, hydraulics, Literals.HYDRAULIC_OPTIONS__EXTRA_TRIALS, 213);
        } else if (!row.matches(1, "STOP")) {
            row.report(InpFault.NOT_A_CHOICE.error(row.quoted(1), "STOP, CONTINUE"), 1);
        }
    }

    /** Options of EPANET 1 that no longer mean anything pass in silence. */
    private void other(Row row) {
        boolean obsolete = row.section() == Section.OPTIONS
                ? row.matches(0, "SEGM") || row.matches(0, "VERI")
                : row.section() == Section.TIMES && row.matches(0, "MINI");
        if (obsolete) {
            reading.versionOne = true;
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

    /** A slip of the keys must not quietly leave an option at its default. */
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
