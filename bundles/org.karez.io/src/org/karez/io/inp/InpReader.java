package org.karez.io.inp;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.problem.Location;
import org.karez.model.problem.Problem;
import org.karez.model.text.Spelling;

/** Reads an input file. Whatever the text, it gives a model and a list of problems. */
public final class InpReader {
    /** A model, and what is wrong with its text. */
    public static final class Result {
        private final ReadContext context;

        private Result(ReadContext context) {
            this.context = context;
        }

        public Network network() {
            return context.network;
        }

        public List<Problem> readingProblems() {
            return List.copyOf(context.problems);
        }

        /** The problems of the text and of the model itself, in the order of the lines. */
        public List<Problem> problems() {
            return ProblemMerger.of(context.problems, context.network, this::locate);
        }

        public Problem locate(Problem problem) {
            return context.source.locate(problem);
        }
    }

    private final ReadContext context;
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

    private InpReader(ReadContext context) {
        this.context = context;
        row = new Row(context);
        nodes = new NodeRows(context);
        links = new LinkRows(context);
        series = new SeriesRows(context);
        nodeDetails = new NodeDetailRows(context);
        options = new OptionRows(context);
        linkDetails = new LinkDetailRows(context, options);
        controls = new ControlRows(context);
        rules = new RuleRows(context);
        report = new ReportRows(context, options);
        map = new MapRows(context, options);
    }

    /** Reads a text. The file's name is used only in error messages. */
    public static Result read(String file, String text) {
        return new Result(parse(Networks.create(), file, text, Dialect.MODEL));
    }

    /** Applies one line of [REPORT] to a model. Returns what is wrong with it. */
    public static List<Problem> applyReportLine(Network network, String line) {
        return parse(
                        network,
                        "",
                        "[REPORT]\n" + line.replaceAll("[\\r\\n]", " ").replaceFirst("^\\s*\\[", "?["),
                        Dialect.ADDITION)
                .problems;
    }

    /** The words of a line, without their quotes and without its comment. */
    public static List<String> words(String line) {
        LineWords words = LineWords.of(line);
        return IntStream.range(0, words.count()).mapToObj(words::get).toList();
    }

    /** Without the blanks at its ends, no-break spaces included. */
    public static String strip(String text) {
        return LineWords.strip(text);
    }

    /** Adds what a text says to a model, without validating that. */
    static ReadContext parse(Network network, String file, String text, Dialect dialect) {
        ReadContext context = new ReadContext(network, new InpSource(file, new InpText(text, dialect)));
        if (context.source.text.blocks.stream().allMatch(block -> block.section() == Section.FOREIGN)) {
            context.report(InpFault.NO_SECTIONS.error().at(Location.of(file)));
            return context;
        }
        if (dialect != Dialect.MODEL) {
            Replacements.makeRoom(network, context.source.text);
        }
        InpReader reader = new InpReader(context);
        for (Section.ReadPhase stage : Section.ReadPhase.values()) {
            for (InpText.Block block : context.source.text.blocks) {
                if (block.section().stage == stage && !dialect.skips(block.section())) {
                    reader.read(block);
                }
            }
        }
        if (dialect == Dialect.MODEL || dialect == Dialect.ADDITION) {
            ComponentLines.read(context);
            AttributeLines.read(context);
        }
        context.finish();
        return context;
    }

    private void read(InpText.Block block) {
        Consumer<Row> reader = readerOf(block.section());
        boolean first = true;
        for (int line = block.first(); line < block.end() && !context.isHopeless(); line++) {
            row.moveTo(block.section(), line);
            if (row.count() == 0) {
                continue;
            }
            if (block.section() == Section.FOREIGN) {
                reportForeign(block);
                return;
            }
            if (first && Headings.areOn(row, context)) {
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
        List<String> known = Arrays.stream(Section.values())
                .filter(section -> section != Section.DIAMETERS)
                .map(Section::name)
                .toList();
        Problem problem = Spelling.intended(name, known)
                .map(meant -> InpFault.MISSPELT_SECTION.error(name, meant))
                .orElseGet(() -> InpFault.FOREIGN_SECTION.warning(name));
        context.report(problem.at(new Location(context.source.file(), block.first(), "[" + name + "]")));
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
            case DIAMETERS -> linkDetails::diameter;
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
        line.claim(context.network, Literals.NETWORK__TITLE);
        context.network.getTitle().add(line.text());
    }
}
