package org.karez.io.inp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.check.Validation;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;

/** Reads an input file. Whatever the text, it gives a model and a list of problems. */
public final class InpReader {
    /** A model, where it came from, and what is wrong with its text and with itself, in the order of the lines. */
    public record Result(Network network, InpSource source, List<Problem> problems) {}

    private record Fault(EObject subject, EStructuralFeature property) {}

    private final Reading reading;
    private final Row row;
    private final NodeRows nodes;
    private final LinkRows links;
    private final SeriesRows series;
    private final NodeDetailRows nodeDetails;
    private final LinkDetailRows linkDetails;
    private final ControlRows controls;
    private final RuleRows rules;
    private final OptionRows options;
    private final ReportRows report;
    private final MapRows map;

    private InpReader(Reading reading) {
        this.reading = reading;
        row = new Row(reading);
        nodes = new NodeRows(reading);
        links = new LinkRows(reading);
        series = new SeriesRows(reading);
        nodeDetails = new NodeDetailRows(reading);
        options = new OptionRows(reading);
        linkDetails = new LinkDetailRows(reading, options);
        controls = new ControlRows(reading);
        rules = new RuleRows(reading);
        report = new ReportRows(reading, options);
        map = new MapRows(reading, options);
    }

    /** Reads and validates. The file's name is only for problems. */
    public static Result read(String file, String text) {
        Reading reading = parse(Networks.create(), file, text);
        List<Problem> problems = new ArrayList<>(reading.problems);
        if (reading.source.text.blocks.stream().allMatch(block -> block.section() == Section.FOREIGN)) {
            problems = List.of(InpFault.NO_SECTIONS.error().at(Location.of(file)));
        } else if (!reading.isHopeless()) {
            problems.addAll(modelProblems(reading));
        }
        Comparator<Problem> byLine =
                Comparator.comparingInt(problem -> problem.location().line() == 0
                        ? Integer.MAX_VALUE
                        : problem.location().line());
        return new Result(
                reading.network,
                reading.source,
                problems.stream().sorted(byLine).toList());
    }

    /** Adds what a text says to a model, without validating that. */
    static Reading parse(Network network, String file, String text) {
        Reading reading = new Reading(network, new InpSource(file, new InpText(text)));
        InpReader reader = new InpReader(reading);
        for (Section.Stage stage : Section.Stage.values()) {
            for (InpText.Block block : reading.source.text.blocks) {
                if (block.section().stage == stage && block.section() != Section.END) {
                    reader.read(block);
                }
            }
        }
        reading.finish();
        return reading;
    }

    /** What validation finds, less what only follows from a line that could not be read. */
    private static List<Problem> modelProblems(Reading reading) {
        Set<Fault> known = new HashSet<>();
        for (Problem problem : reading.problems) {
            if (problem.isError() && problem.subject() != null) {
                known.add(new Fault(problem.subject(), problem.property()));
            }
        }
        return Validation.check(reading.network).stream()
                .filter(problem -> !known.contains(new Fault(problem.subject(), problem.property()))
                        && !known.contains(new Fault(problem.subject(), null)))
                .sorted(Comparator.comparing(Problem::severity))
                .limit(Reading.MOST_PROBLEMS)
                .map(reading.source::locate)
                .toList();
    }

    private void read(InpText.Block block) {
        Consumer<Row> reader = readerOf(block.section());
        boolean first = true;
        for (int line = block.first(); line < block.end() && !reading.isHopeless(); line++) {
            row.moveTo(block.section(), line);
            if (row.count() == 0) {
                continue;
            }
            if (block.section() == Section.FOREIGN) {
                reportForeign(block);
                return;
            }
            if (first && Headings.areOn(row, reading)) {
                row.report(InpFault.HEADING_ROW.warning(row.quoted(0)), 0);
            } else {
                first = false;
                reader.accept(row);
            }
        }
    }

    private void reportForeign(InpText.Block block) {
        if (block.name() == null) {
            row.report(InpFault.TEXT_BEFORE_SECTIONS.warning(), 0);
            return;
        }
        String name = block.name().substring(0, Math.min(block.name().length(), 80));
        List<String> known = Arrays.stream(Section.values()).map(Section::name).toList();
        Problem problem = Spelling.intended(name, known)
                .map(meant -> InpFault.MISSPELT_SECTION.error(name, meant))
                .orElseGet(() -> InpFault.FOREIGN_SECTION.warning(name));
        reading.report(problem.at(new Location(reading.source.file(), block.first(), "[" + name + "]")));
    }

    private Consumer<Row> readerOf(Section section) {
        return switch (section) {
            case TITLE -> this::title;
            case JUNCTIONS -> nodes::junction;
            case RESERVOIRS, TANKS -> nodes::storage;
            case PIPES -> links::pipe;
            case PUMPS -> links::pump;
            case VALVES -> links::valve;
            case PATTERNS -> series::pattern;
            case CURVES -> series::curve;
            case DEMANDS -> nodeDetails::demand;
            case EMITTERS -> nodeDetails::emitter;
            case QUALITY -> nodeDetails::quality;
            case SOURCES -> nodeDetails::source;
            case MIXING -> nodeDetails::mixing;
            case STATUS -> linkDetails::status;
            case ROUGHNESS -> linkDetails::roughness;
            case LEAKAGE -> linkDetails::leakage;
            case ENERGY -> linkDetails::energy;
            case REACTIONS -> linkDetails::reaction;
            case CONTROLS -> controls::control;
            case RULES -> rules::clause;
            case OPTIONS, TIMES -> options::option;
            case REPORT -> report::option;
            case TAGS -> map::tag;
            case COORDINATES -> map::coordinates;
            case VERTICES -> map::vertex;
            case LABELS -> map::label;
            case BACKDROP -> map::backdrop;
            case END, FOREIGN -> ignored -> {};
        };
    }

    private void title(Row line) {
        line.claim(reading.network, Literals.NETWORK__TITLE);
        reading.network.getTitle().add(line.text());
    }
}
