package org.karez.studies.saved;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.ReportSection;
import org.karez.model.SavedArgument;
import org.karez.model.SavedResult;
import org.karez.model.SavedView;
import org.karez.model.StudyOutput;
import org.karez.model.problem.ProblemException;
import org.karez.model.scenario.InputDigest;
import org.karez.model.scenario.SavedReferences;
import org.karez.model.scenario.Scenarios;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;
import org.karez.reports.Parameter;
import org.karez.reports.ReportType;
import org.karez.reports.content.Content;
import org.karez.reports.content.MapFigure;
import org.karez.reports.draw.DisplayOptions;
import org.karez.reports.write.StoredContent;
import org.karez.studies.StudyType;

/** Saves, finds, renames and deletes a project's views and studies. What is refused is a {@code ProblemException}. */
public final class SavedViews {
    static final Texts TEXTS = new Texts(SavedViews.class);
    private static final int LONGEST_NAME = 80;
    private static final String DISPLAY = "display:";

    private SavedViews() {}

    /** A view of a report in the active scenario. It has no name, and is not in the project yet. */
    public static SavedView of(ReportType type, Map<String, String> values, Network network) {
        return create(type.id(), false, SavedArguments.store(type.parameters(), values, network), network);
    }

    /** A study with its result, for the model that it ran on. It has no name, and is not in the project yet. */
    public static SavedView of(StudyType type, Map<String, String> values, Network network, StudyType.Result found) {
        SavedView view = create(type.id(), true, SavedArguments.store(type.parameters(), values, network), network);
        SavedResult result = eINSTANCE.createSavedResult();
        view.setResult(result);
        result.setContent(StoredContent.write(found.content(), network));
        result.getOutputs().addAll(EcoreUtil.copyAll(found.outputs()));
        result.getProposal().addAll(EcoreUtil.copyAll(found.proposal()));
        UnaryOperator<String> digests = InputDigest.cached(network);
        result.setModelDigest(digests.apply(Scenarios.active(network)));
        result.setSetsDigest(SavedArguments.hasQuery(view) ? InputDigest.ofSets(network, result) : null);
        result.setScenariosDigest(found.dependsOnScenarios() ? InputDigest.ofAllScenarios(network, digests) : null);
        if (Networks.only(MapFigure.class, found.content().blocks()).stream()
                .anyMatch(map -> map.view().isPresent())) {
            result.setDrawingDigest(InputDigest.ofDrawing(network));
        }
        return view;
    }

    /** The filters of a view's tables and the options of its charts. */
    public static Map<String, String> displayOptions(SavedView view) {
        Map<String, String> all = new HashMap<>();
        view.getArguments()
                .forEach(argument ->
                        all.put(Objects.toString(argument.getKey(), ""), Objects.toString(argument.getText(), "")));
        return DisplayOptions.under(DISPLAY, all);
    }

    /** Gives a view other filters and chart options, and returns it. They are stored beside its parameters. */
    public static SavedView withDisplayOptions(SavedView view, Map<String, String> options) {
        view.getArguments()
                .removeIf(argument -> Objects.toString(argument.getKey(), "").startsWith(DISPLAY));
        new TreeMap<>(options).forEach((key, text) -> {
            SavedArgument argument = eINSTANCE.createSavedArgument();
            argument.setKey(DISPLAY + key);
            argument.setText(text);
            view.getArguments().add(argument);
        });
        return view;
    }

    private static SavedView create(String type, boolean study, List<SavedArgument> arguments, Network network) {
        SavedView view = eINSTANCE.createSavedView();
        view.setTypeId(type);
        view.setStudy(study);
        view.setScenarioName(Scenarios.active(network));
        view.getArguments().addAll(arguments);
        return view;
    }

    /**
     * Puts a new view into a project, and returns it as the project has it. A view of the same kind and name takes over
     * its values, and so keeps its place in the project's report.
     */
    public static SavedView keep(Network network, String name, SavedView view) {
        SavedView kept =
                named(network, name).filter(other -> isSameKind(other, view)).orElse(view);
        kept.setName(requireFree(network, name, kept));
        if (view.getResult() != null) {
            view.getResult().getOutputs().forEach(output -> nameOutput(output, view, kept, network));
        }
        if (kept.equals(view)) {
            network.getSavedViews().add(view);
        } else {
            kept.setScenarioName(view.getScenarioName());
            Networks.refill(kept.getArguments(), view.getArguments());
            kept.setResult(view.getResult());
        }
        return kept;
    }

    private static boolean isSameKind(SavedView one, SavedView other) {
        return one.isStudy() == other.isStudy() && one.getTypeId().equals(other.getTypeId());
    }

    /** A second study of one kind in a scenario gets variables of its own, whose IDs stay when it is run again. */
    private static void nameOutput(StudyOutput output, SavedView view, SavedView kept, Network network) {
        // A copy of a saved study may already have a variable of its own.
        String id = output.getVariableId().replaceFirst("_\\d+$", "");
        Set<String> taken = network.getSavedViews().stream()
                .filter(other -> !other.equals(kept) && Objects.equals(other.getScenarioName(), view.getScenarioName()))
                .flatMap(SavedViews::variableIds)
                .collect(Collectors.toSet());
        String own = variableIds(kept)
                .filter(earlier ->
                        earlier.matches(java.util.regex.Pattern.quote(id) + "(_\\d+)?") && !taken.contains(earlier))
                .findFirst()
                .orElseGet(() -> Networks.freeId(id, taken::contains));
        if (!own.equals(output.getVariableId()) && !own.equals(id)) {
            output.setLabel(TEXTS.get("output", output.getLabel(), kept.getName()));
        }
        output.setVariableId(own);
    }

    /** The IDs of the variables that a saved study gives. */
    public static Stream<String> variableIds(SavedView view) {
        return Stream.ofNullable(view.getResult())
                .flatMap(result -> result.getOutputs().stream())
                .map(StudyOutput::getVariableId);
    }

    /** The view of a name, ignoring case. */
    public static Optional<SavedView> named(Network network, String name) {
        return network.getSavedViews().stream()
                .filter(view -> name.strip().equalsIgnoreCase(view.getName()))
                .findFirst();
    }

    /** A name that no view has, made from a title and the active scenario's name. */
    public static String freeName(Network network, String title) {
        String whole = Scenarios.titled(title, network);
        String wanted =
                whole.substring(0, Math.min(whole.length(), LONGEST_NAME - 4)).strip();
        String free = wanted;
        for (int n = 2; named(network, free).isPresent(); n++) {
            free = wanted + " " + n;
        }
        return free;
    }

    /** Returns the name as it is stored. The view, which may be null, may keep its own. */
    public static String requireFree(Network network, String name, SavedView own) {
        if (name.isBlank()
                || name.strip().length() > LONGEST_NAME
                || named(network, name).filter(other -> !other.equals(own)).isPresent()) {
            throw SavedViewFault.BAD_NAME.of(Names.shortened(name), LONGEST_NAME);
        }
        return name.strip();
    }

    /** Refuses a name that a view of another report or study has. */
    public static void requireKeepable(Network network, String name, String typeId) {
        requireFree(
                network,
                name,
                named(network, name)
                        .filter(view -> view.getTypeId().equals(typeId))
                        .orElse(null));
    }

    public static void rename(Network network, SavedView view, String name) {
        String free = requireFree(network, name, view);
        sectionsOf(network, view).forEach(section -> section.setViewName(free));
        view.setName(free);
    }

    /** Its sections leave the project's report too, but any text that the user wrote in them stays. */
    public static void delete(Network network, SavedView view) {
        for (ReportSection section : sectionsOf(network, view)) {
            if (Objects.toString(section.getText(), "").isBlank()) {
                network.getReportPlan().getSections().remove(section);
            } else {
                section.setHeading(ProjectReports.headingOf(section));
                section.setViewName(null);
            }
        }
        network.getSavedViews().remove(view);
    }

    /** The sections of the project's report that show a view. */
    public static List<ReportSection> sectionsOf(Network network, SavedView view) {
        return Stream.ofNullable(network.getReportPlan())
                .flatMap(plan -> plan.getSections().stream())
                .filter(section -> view.getName().equals(section.getViewName()))
                .toList();
    }

    static List<Parameter> parameters(SavedView view) {
        return view.isStudy()
                ? StudyType.named(view.getTypeId()).parameters()
                : ReportType.named(view.getTypeId()).parameters();
    }

    /** The name of its report or study, or the ID if the plug-in is not installed. */
    public static String typeName(SavedView view) {
        try {
            return view.isStudy()
                    ? StudyType.named(view.getTypeId()).name()
                    : ReportType.named(view.getTypeId()).name();
        } catch (ProblemException e) {
            return view.getTypeId();
        }
    }

    /** The name of its scenario, which is null for the base. The scenario must still exist. */
    public static String scenarioOf(SavedView view, Network network) {
        if (!Scenarios.names(network).contains(view.getScenarioName())) {
            throw SavedViewFault.SCENARIO_DELETED.of(view.getName(), view.getScenarioName());
        }
        return view.getScenarioName();
    }

    /** A saved study's report, with its maps drawn on the model as it is now. That takes time for a large model. */
    public static Content contentOf(SavedView study, Network network) {
        SavedResult result = study.getResult();
        List<Network> models = Scenarios.names(network).stream()
                .filter(name -> Objects.equals(name, study.getScenarioName()) || result.getScenariosDigest() != null)
                .sorted(Comparator.comparing(name -> !Objects.equals(name, study.getScenarioName())))
                .map(name ->
                        Objects.equals(name, Scenarios.active(network)) ? network : Scenarios.resolve(network, name))
                .toList();
        return StoredContent.read(
                result.getContent(), models.isEmpty() ? List.of(network) : models, SavedReferences.presentKeys(result));
    }
}
