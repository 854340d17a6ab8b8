package org.karez.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.builder.log.BuildLog;
import org.karez.builder.log.BuildStep;
import org.karez.builder.recipe.LayerProperty;
import org.karez.builder.recipe.LayerRole;
import org.karez.builder.recipe.LayerSource;
import org.karez.builder.recipe.Mapping;
import org.karez.builder.recipe.Recipe;
import org.karez.builder.recipe.StoredRecipe;
import org.karez.builder.repair.Doubt;
import org.karez.builder.repair.DoubtFinder;
import org.karez.builder.repair.DoubtKind;
import org.karez.builder.repair.Tolerances;
import org.karez.io.text.Decimals;
import org.karez.io.text.NumberStyle;
import org.karez.model.BuildRecord;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.units.Quantity;
import org.karez.model.units.Units;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;

/** What a build read, joined, assumed and left out, and what is still in doubt. */
public final class BuildReport {
    /** The key, in a stored log, of the share of pipe length that had a source before any quick fix. */
    static final String SUPPLIED_AS_DRAWN = "suppliedAsDrawn";

    private static final Texts TEXTS = new Texts(BuildReport.class);
    private static final int EXAMPLES = 6;
    private static final int MOST_WARNINGS = 50;

    /** One line of the tables of counts. */
    public record Count(String group, String label, int count, String examples, boolean doubtful) {}

    private final List<Block> headline;
    private final Network network;
    private final BuildLog log;
    private final Recipe recipe;
    private final List<Doubt> doubts;
    private final List<Block> blocks = new ArrayList<>();

    /** For a model that was only repaired, the log is that of the repair. */
    public BuildReport(Network network, Optional<BuildLog> repair) {
        this.network = network;
        BuildRecord record = repair.isPresent() ? null : network.getBuildRecord();
        log = repair.orElseGet(() -> record == null ? new BuildLog() : BuildLog.of(record.getBuildLog()));
        recipe = record == null ? null : StoredRecipe.read(record.getRecipe(), null);
        doubts = DoubtFinder.in(network);
        addFigures();
        headline = List.copyOf(blocks);
        if (recipe != null) {
            addLayers();
        }
        log.warnings().stream().limit(MOST_WARNINGS).forEach(warning -> blocks.add(new Block.Paragraph(warning, true)));
        Stream.of(BuildStep.Group.values()).forEach(this::addSteps);
        addDoubts();
    }

    /** The key figures, and what the user must know before trusting a run. */
    public List<Block> headline() {
        return headline;
    }

    /** The open doubts, and then what was left out, assumed and joined. */
    public List<Count> counts() {
        return Stream.concat(
                        doubtsByKind().entrySet().stream()
                                .map(kind -> new Count(
                                        TEXTS.get("doubts"),
                                        kind.getKey().label(),
                                        kind.getValue().size(),
                                        examples(kind.getValue()),
                                        true)),
                        log.steps().stream()
                                .sorted(Comparator.comparing(BuildStep::group).reversed())
                                .map(step -> new Count(
                                        step.group().label(),
                                        step.label(),
                                        log.count(step),
                                        examples(log.names(step)),
                                        false)))
                .toList();
    }

    private Map<DoubtKind, List<String>> doubtsByKind() {
        return doubts.stream()
                .collect(Collectors.groupingBy(
                        Doubt::kind,
                        TreeMap::new,
                        Collectors.mapping(doubt -> doubt.subject().getId(), Collectors.toList())));
    }

    /** The counts, with a few names for each. */
    public List<Block> summary() {
        return List.copyOf(blocks);
    }

    /** The summary, and then every name and every doubt. */
    public Content content(String subject) {
        List<Block> all = new ArrayList<>(blocks);
        all.addFirst(new Block.Heading(TEXTS.get("summary")));
        if (!doubts.isEmpty()) {
            all.add(new Block.Heading(TEXTS.get("doubts")));
            all.add(Table.of(
                    TEXTS.get("allDoubts"),
                    List.of(text("element"), text("problem"), Column.number("X", "", 2), Column.number("Y", "", 2)),
                    doubts,
                    doubt -> Arrays.asList(
                            doubt.subject(),
                            doubt.problem(network).cause(),
                            doubt.place() == null ? null : doubt.place().x(),
                            doubt.place() == null ? null : doubt.place().y())));
        }
        List<Map.Entry<BuildStep, String>> names = log.steps().stream()
                .flatMap(step -> log.names(step).stream().map(name -> Map.entry(step, name)))
                .toList();
        if (!names.isEmpty()) {
            all.add(new Block.Heading(TEXTS.get("details")));
            all.add(Table.of(
                    TEXTS.get("allNames", BuildLog.MOST_NAMES),
                    List.of(text("step"), text("which")),
                    names,
                    entry -> List.of(entry.getKey().label(), entry.getValue())));
        }
        return new Content(TEXTS.get("title"), subject, "", all);
    }

    private static Column text(String key) {
        return Column.text(TEXTS.get(key));
    }

    private static Block.Figure figure(String key, double value, int decimals, String unit, String note) {
        return new Block.Figure(TEXTS.get(key), value, decimals, unit, note);
    }

    private void addFigures() {
        Units units = Units.of(network);
        List<Pipe> pipes = Networks.only(Pipe.class, network.getLinks());
        double supplied = 100 * DoubtFinder.suppliedShare(network);
        double asDrawn = recipe == null
                ? supplied
                : 100
                        * Decimals.parse(network.getBuildRecord()
                                .getBuildLog()
                                .get(SUPPLIED_AS_DRAWN)
                                .orElse(""));
        double demand = Networks.only(Junction.class, network.getNodes()).stream()
                .mapToDouble(Demands::total)
                .sum();
        blocks.add(new Block.Figures(List.of(
                figure("pipes", pipes.size(), 0, "", ""),
                figure(
                        "length",
                        pipes.stream().mapToDouble(Pipe::getLength).sum() / (units.isMetric() ? 1000 : 5280),
                        1,
                        units.isMetric() ? "km" : "mi",
                        ""),
                // It is rounded down, so that 100% means all.
                figure(
                        "supplied",
                        Math.floor(10 * supplied + 1e-9) / 10,
                        1,
                        "%",
                        Math.abs(supplied - asDrawn) > 0.05
                                ? TEXTS.get("asDrawn", Numbers.fixed(Math.floor(10 * asDrawn) / 10, 1))
                                : TEXTS.get("ofLength")),
                figure("demand", demand, 2, units.symbol(Quantity.FLOW), ""),
                figure("doubts", doubts.size(), 0, "", ""))));
        Validation.check(network).stream()
                .filter(Problem::isError)
                .limit(EXAMPLES)
                .forEach(error -> blocks.add(
                        new Block.Paragraph(TEXTS.get("cannotRun", error.cause() + " " + error.remedy()), true)));
        if (supplied < 90) {
            blocks.add(new Block.Paragraph(TEXTS.get("unsupplied"), true));
        }
        long invented = pipes.stream()
                .filter(pipe -> Doubt.CONNECTION_TAG.equals(pipe.getTag()))
                .count();
        if (invented > 0) {
            blocks.add(new Block.Paragraph(TEXTS.get("connections", invented, Doubt.CONNECTION_TAG), true));
        }
        if (demand == 0) {
            blocks.add(new Block.Paragraph(TEXTS.get("noDemand"), true));
        }
        if (log.count(BuildStep.ELEVATIONS_UNKNOWN) > 0
                || (recipe != null
                        && !Double.isNaN(recipe.elevation)
                        && recipe.sources(LayerRole.ELEVATION).isEmpty())) {
            blocks.add(new Block.Paragraph(TEXTS.get("noElevations"), true));
        }
    }

    private void addLayers() {
        blocks.add(Table.of(
                TEXTS.get("read"),
                List.of(text("role"), text("layer"), Column.number(TEXTS.get("features"), "", 0)),
                recipe.sources,
                source -> Arrays.asList(
                        source.role().label(),
                        source.name(),
                        log.featuresOf(recipe.sources.indexOf(source)).stream()
                                .boxed()
                                .findFirst()
                                .orElse(null))));
        List<List<?>> rows = new ArrayList<>();
        for (LayerSource source : recipe.sources) {
            for (LayerProperty property : source.role().properties()) {
                Mapping mapping = source.mapping(property);
                if (mapping.hasColumn() || !mapping.fallback().isEmpty() || source.role() == LayerRole.ELEVATION) {
                    rows.add(Arrays.asList(
                            source.role().label(),
                            property.label(),
                            mapping.column(),
                            mapping.hasColumn() || mapping.fallback().isEmpty() ? mapping.unit() : "",
                            mapping.fallbackWithUnit(),
                            TEXTS.get(mapping.proposed() ? "proposed" : "given")));
                }
            }
        }
        blocks.add(Table.of(
                TEXTS.get("mapping"),
                List.of(text("role"), text("property"), text("column"), text("unit"), text("default"), text("chosen")),
                rows,
                row -> row));
        int epsg = network.getMap().getEpsg();
        blocks.add(new Block.Paragraph(TEXTS.get(
                "settings",
                recipe.snap + (NumberStyle.isNumber(recipe.snap) ? " " + Tolerances.unitOf(network) : ""),
                epsg == 0 ? TEXTS.get("unknown") : "EPSG:" + epsg,
                Names.of(recipe.flowUnits),
                Names.of(recipe.formula))));
    }

    private void addSteps(BuildStep.Group group) {
        List<BuildStep> steps =
                log.steps().stream().filter(step -> step.group() == group).toList();
        if (!steps.isEmpty()) {
            blocks.add(Table.of(
                    group.label(),
                    List.of(Column.number(TEXTS.get("count"), "", 0), text("step"), text("examples")),
                    steps,
                    step -> List.of(log.count(step), step.label(), examples(log.names(step)))));
        }
    }

    private static String examples(List<String> names) {
        return String.join("; ", names.subList(0, Math.min(names.size(), EXAMPLES)))
                + (names.size() > EXAMPLES ? "; \u2026" : "");
    }

    private void addDoubts() {
        Map<DoubtKind, List<String>> byKind = doubtsByKind();
        if (!byKind.isEmpty()) {
            blocks.add(Table.of(
                    TEXTS.get("doubts"),
                    List.of(Column.number(TEXTS.get("count"), "", 0), text("problem"), text("fix"), text("examples")),
                    List.copyOf(byKind.keySet()),
                    kind -> List.of(
                            byKind.get(kind).size(),
                            kind.label(),
                            kind.fixLabel()
                                    .map(label -> label + " (" + kind.id() + ")")
                                    .orElse(""),
                            examples(byKind.get(kind)))));
        }
    }
}
