package org.karez.studies.saved;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.io.Version;
import org.karez.io.format.Arguments;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.ReportPlan;
import org.karez.model.ReportSection;
import org.karez.model.SavedResult;
import org.karez.model.SavedView;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.reports.ReportType;
import org.karez.reports.content.Block;
import org.karez.reports.content.BoundReport;
import org.karez.reports.content.Content;
import org.karez.reports.content.Table;
import org.karez.reports.draw.DisplayOptions;
import org.karez.reports.write.Pictures;
import org.karez.simulation.query.SelectionSets;
import org.karez.simulation.results.RunRecord;
import org.karez.studies.StudyType;

/**
 * Makes a project's report from its plan. Every map, graph and table comes from a new run, and a saved study is run
 * again unless its inputs are unchanged. If any section fails there is no report, so none is ever partly out of date.
 */
public final class ReportBuilder implements AutoCloseable {
    private static final Texts TEXTS = SavedViews.TEXTS;
    private static final int MOST_TABLES = 20;
    private static final int LONGEST_PARAMETER = 160;

    private final Network project;
    private final String source;
    private final UnaryOperator<String> digests;
    private final ScenarioRuns runs;
    private final List<SavedView> rerun = new ArrayList<>();
    private final List<Problem> warnings = new ArrayList<>();
    private final Set<String> warnedScenarios = new HashSet<>();
    private double done;

    /**
     * The builder holds the runs that its report reads, until it is closed.
     *
     * @param project gets the new results of the studies that are run again
     * @param source what to call the model's file
     */
    public ReportBuilder(Network project, String source) {
        this.project = project;
        this.source = source;
        digests = InputDigest.cached(project);
        runs = new ScenarioRuns(project);
    }

    /** Whatever goes wrong is a {@code ProblemException}. The progress may throw to cancel. */
    public BoundReport build(DoubleConsumer progress) {
        ReportPlan plan = EcoreUtil.copy(project.getReportPlan());
        List<ReportSection> sections = plan == null
                ? project.getSavedViews().stream()
                        .map(ProjectReports::sectionFor)
                        .toList()
                : plan.getSections();
        if (sections.isEmpty()) {
            throw SavedViewFault.NO_SECTIONS.of();
        }
        List<String> unused = project.getSavedViews().stream()
                .map(SavedView::getName)
                .filter(name -> sections.stream().noneMatch(section -> name.equalsIgnoreCase(section.getViewName())))
                .toList();
        if (!unused.isEmpty()) {
            warnings.add(SavedViewFault.VIEWS_LEFT_OUT.warning(Names.listed(unused)));
        }
        List<BoundReport.Chapter> chapters = new ArrayList<>();
        for (ReportSection section : sections) {
            int place = chapters.size();
            try {
                chapters.add(chapter(section, share -> advance((place + share) / sections.size(), progress)));
            } catch (ProblemException e) {
                throw new ProblemException(
                        SavedViewFault.SECTION_FAILED.error(
                                ProjectReports.headingOf(section),
                                e.problem().cause(),
                                e.problem().remedy()),
                        e);
            }
        }
        return bind(plan == null ? eINSTANCE.createReportPlan() : plan, chapters);
    }

    /** A study reports from many threads, with NaN for no news, and a section may go through several stages. */
    private synchronized void advance(double share, DoubleConsumer progress) {
        done = share > done ? share : done;
        progress.accept(done);
    }

    /** The studies that had to be run again, as the project now has them. */
    public List<SavedView> rerun() {
        return List.copyOf(rerun);
    }

    /** A warning of the saved views that have no section, and one for each table that was shortened. */
    public List<Problem> warnings() {
        return List.copyOf(warnings);
    }

    private BoundReport bind(ReportPlan plan, List<BoundReport.Chapter> chapters) {
        Network base = Scenarios.resolve(project, null);
        String title = Objects.toString(plan.getTitle(), "").strip();
        return new BoundReport(
                title.isEmpty() ? ProjectReports.usualTitle() : title,
                project.getTitle().isEmpty()
                        ? ""
                        : project.getTitle().getFirst().strip(),
                Stream.of(
                                fact("client", plan.getClient()),
                                fact("reference", plan.getJobReference()),
                                fact("author", plan.getAuthor()),
                                fact("checker", plan.getChecker()),
                                fact("date", LocalDate.now(ZoneId.systemDefault())),
                                fact("model", source),
                                fact(
                                        "size",
                                        TEXTS.get(
                                                "size.value",
                                                base.getNodes().size(),
                                                base.getLinks().size())),
                                fact(
                                        "method",
                                        Names.of(base.getHydraulics().getHeadLossFormula()) + ", "
                                                + Names.of(base.getHydraulics().getDemandModel()) + ", "
                                                + Numbers.plain(Numbers.rounded(
                                                        (double) base.getTimes().getDuration() / 3600, 4))
                                                + " h"),
                                fact(
                                        "accuracy",
                                        Numbers.plain(base.getHydraulics().getAccuracy())),
                                fact("software", "Karez " + Version.current()))
                        .filter(fact -> !fact.getValue().isEmpty())
                        .toList(),
                Optional.ofNullable(plan.getLogo()).map(Pictures::read),
                chapters);
    }

    private static Map.Entry<String, String> fact(String key, Object value) {
        return Map.entry(TEXTS.get(key), Objects.toString(value, "").strip());
    }

    private BoundReport.Chapter chapter(ReportSection section, DoubleConsumer progress) {
        String heading = ProjectReports.headingOf(section);
        List<Block> blocks = Objects.toString(section.getText(), "")
                .lines()
                .filter(line -> !line.isBlank())
                .map(Block.Paragraph::new)
                .collect(Collectors.toCollection(ArrayList::new));
        if (section.getViewName() == null) {
            return new BoundReport.Chapter(heading, "", blocks);
        }
        SavedView view = SavedViews.named(project, section.getViewName())
                .orElseThrow(() -> SavedViewFault.NO_SUCH_VIEW.of(section.getViewName()));
        String scenario = SavedViews.scenarioOf(view, project);
        refreshStudiesUsedBy(view, progress);
        Content content;
        if (view.isStudy()) {
            refresh(view, progress);
            content = SavedViews.contentOf(view, project);
        } else {
            RunRecord run = runs.run(scenario, progress);
            blocks.addAll(warningsOf(run, scenario));
            content = ReportType.named(view.getTypeId())
                    .build(
                            run,
                            source,
                            new Arguments(SavedArguments.of(view, run.network())),
                            share -> progress.accept(1));
        }
        blocks.addAll(DisplayOptions.apply(SavedViews.displayOptions(view), content.blocks(), warnings::add));
        return new BoundReport.Chapter(heading, noteOn(view), shortened(blocks, section.getRowLimit(), heading));
    }

    /** The title and the axes of a map or a graph already say what it shows, so its parameters are not listed. */
    private String noteOn(SavedView view) {
        boolean figure = !view.isStudy() && ReportType.named(view.getTypeId()).kind() == ReportType.Kind.GRAPH;
        boolean ofSeveral = view.isStudy() && view.getResult().getScenariosDigest() != null;
        return Stream.concat(
                        ofSeveral
                                ? Stream.empty()
                                : Stream.of(TEXTS.get(
                                        "parameter", TEXTS.get("scenario"), Scenarios.label(view.getScenarioName()))),
                        figure ? Stream.empty() : SavedArguments.describe(view, project).stream())
                .map(text -> text.length() > LONGEST_PARAMETER ? text.substring(0, LONGEST_PARAMETER) + "\u2026" : text)
                .collect(Collectors.joining("  \u00b7  "));
    }

    /** The first section of each scenario says what its run warned of. A study does that itself. */
    private List<Block> warningsOf(RunRecord run, String scenario) {
        List<Problem> problems = run.outcome().orElseThrow().problems();
        return problems.isEmpty() || !warnedScenarios.add(scenario)
                ? List.of()
                : List.of(new Block.Paragraph(
                        TEXTS.get(
                                "runWarnings",
                                problems.size(),
                                Scenarios.label(scenario),
                                problems.getFirst().cause()),
                        true));
    }

    /** A view may show or query the outputs of a study, directly or through a selection set or a legend's scope. */
    private void refreshStudiesUsedBy(SavedView view, DoubleConsumer progress) {

        for (SavedView study : project.getSavedViews()) {
            if (!study.equals(view)
                    && Objects.equals(study.getScenarioName(), view.getScenarioName())
                    && SavedViews.variableIds(study)
                            .anyMatch(id -> SavedReferences.mentions(view, id, project) || isInALegendsScope(id))) {
                refresh(study, progress);
            }
        }
    }

    private boolean isInALegendsScope(String variable) {
        return project.getSettings().stream()
                .anyMatch(setting -> setting.getKey().endsWith(SelectionSets.QUERY_SETTING)
                        && setting.getValue().contains(variable));
    }

    /** Renaming or moving elements leaves a study's numbers as they are, but not its sentences and close-up maps. */
    private void refresh(SavedView study, DoubleConsumer progress) {
        SavedResult result = study.getResult();
        if (result == null
                || !result.getFormerKeys().equals(result.getPresentKeys())
                || (result.getDrawingDigest() != null
                        && !result.getDrawingDigest()
                                .equals(InputDigest.ofDrawing(runs.model(study.getScenarioName()))))
                || !InputDigest.upholds(project, study.getScenarioName(), result, digests)) {
            Network model = runs.model(study.getScenarioName());
            StudyType type = StudyType.named(study.getTypeId());
            Map<String, String> values = SavedArguments.of(study, model);
            StudyType.Result found = type.run(model, Scenarios.titled(source, model), values, null, progress);
            rerun.add(SavedViews.keep(
                    project,
                    study.getName(),
                    SavedViews.withDisplayOptions(
                            SavedViews.of(type, values, model, found), SavedViews.displayOptions(study))));
        }
    }

    /** Whatever is left out is stated both in the report and in a warning. */
    private List<Block> shortened(List<Block> blocks, int limit, String heading) {
        if (limit <= 0) {
            return blocks;
        }
        List<Block> kept = new ArrayList<>();
        int all = Networks.only(Table.class, blocks).size();
        int tables = 0;
        for (Block block : blocks) {
            if (tables == MOST_TABLES && all > MOST_TABLES) {
                kept.add(new Block.Paragraph(TEXTS.get("tablesOmitted", MOST_TABLES, all), true));
                warnings.add(SavedViewFault.TABLES_OMITTED.warning(heading, MOST_TABLES, all));
                break;
            }
            tables += block instanceof Table ? 1 : 0;
            if (block instanceof Table table && table.rowCount() > limit) {
                kept.add(new Table(
                        TEXTS.get(
                                "firstRows",
                                table.title().isEmpty() ? heading : table.title(),
                                limit,
                                table.rowCount()),
                        table.columns(),
                        limit,
                        table.rows()));
                warnings.add(SavedViewFault.ROWS_OMITTED.warning(heading, limit, table.rowCount()));
            } else {
                kept.add(block);
            }
        }
        return kept;
    }

    @Override
    public void close() {
        runs.close();
    }
}
