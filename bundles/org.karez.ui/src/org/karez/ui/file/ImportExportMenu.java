package org.karez.ui.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.karez.editing.Draft;
import org.karez.editing.RunResults;
import org.karez.editing.field.Field;
import org.karez.editing.field.FieldSection;
import org.karez.editing.field.SettingField;
import org.karez.editing.store.ModelFile;
import org.karez.io.format.Arguments;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.io.inp.IdClashes;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;
import org.karez.model.text.Numbers;
import org.karez.model.text.Texts;
import org.karez.model.topology.IsolationValves;
import org.karez.ui.command.Commands;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.desk.DocumentManager;
import org.karez.ui.desk.Preference;
import org.karez.ui.widget.Alerts;
import org.karez.ui.widget.FormDialog;

/** The import menu or the export menu, with an entry for each format that a plug-in declares. */
public final class ImportExportMenu extends CompoundContributionItem {
    private static final Texts TEXTS = DocumentOpener.TEXTS;
    private static final String TARGET = "karez-target";

    @Override
    protected IContributionItem[] getContributionItems() {
        boolean importing = getId().endsWith("import");
        Document document = DocumentManager.current().active().orElse(null);
        return Formats.all().stream()
                .filter(format -> importing ? format.canRead() : format.canWrite())
                .map(format -> Commands.item(
                        TEXTS.get("entry", format.name()),
                        document != null || (importing && format.holdsNetwork()),
                        importing ? () -> importFile(format, document) : () -> export(format, document)))
                .toArray(IContributionItem[]::new);
    }

    private static void importFile(Format format, Document document) {
        String title = TEXTS.get("import.title", format.name());
        Optional<Path> file = FileChooser.toOpen(title, List.of(format));
        List<Field> fields = fields(
                format, parameter -> parameter.forReading() && !parameter.id().equals(IdClashes.PARAMETER));
        // A project cannot be added to another.
        boolean addable =
                document != null && !(format.holdsModel() && !format.id().equals(Formats.INP));
        if (addable && format.holdsNetwork()) {
            fields.addFirst(SettingField.choice(
                    TARGET, TEXTS.get("target"), "0", List.of(document.name(), TEXTS.get("target.new"))));
        }
        file.flatMap(chosen -> ask(title, fields)).ifPresent(parameters -> {
            if (!addable || parameters.text(TARGET).equals(Optional.of(TEXTS.get("target.new")))) {
                DocumentOpener.open(file.get(), format, parameters);
            } else {
                add(document, title, new Request(format, file.get(), parameters));
            }
        });
    }

    private record Request(Format format, Path file, Arguments parameters) {}

    /** A file with errors adds nothing, since the lines that could not be read would be lost. */
    private static void add(Document document, String title, Request request) {
        List<Problem> problems = new ArrayList<>();
        List<IdClashes> clashes = new ArrayList<>();
        int valves = IsolationValves.in(document.network()).size();
        Optional<Input> read = Background.rework(document, title, copy -> {
            Input input = new Input(request.file(), request.parameters(), copy);
            try {
                request.format().read(input);
            } catch (IdClashes e) {
                clashes.add(e);
                throw new OperationCanceledException();
            }
            problems.addAll(input.problems());
            if (problems.stream().anyMatch(Problem::isError)) {
                throw new OperationCanceledException();
            }
            return input;
        });
        if (!clashes.isEmpty()) {
            IdClashDialog sheet = new IdClashDialog(request.file(), clashes.getFirst());
            if (sheet.ask()) {
                Map<String, String> values = new HashMap<>(request.parameters().values());
                values.put(IdClashes.PARAMETER, sheet.choices());
                add(document, title, new Request(request.format(), request.file(), new Arguments(values)));
            }
            return;
        }
        read.flatMap(Input::results)
                .ifPresent(results -> document.setResults(RunResults.of(results, document.draft())));
        Path name = request.file().getFileName();
        String lead = TEXTS.get(read.isPresent() ? "import.warnings" : "import.refused", name);
        if (read.isPresent() && request.format().id().equals("valves")) {
            // Valves are too small to notice on the map of a whole network.
            int now = IsolationValves.in(document.network()).size();
            String count = TEXTS.get("import.valves", now - valves, now);
            lead = count + " " + lead;
            if (problems.isEmpty()) {
                MessageDialog.openInformation(Alerts.shell(), title, count);
            }
        }
        Alerts.problems(title, lead, problems);
    }

    private static void export(Format format, Document document) {
        String title = TEXTS.get("export.title", format.name());
        Optional<RunResults> results = document.draft()
                .results()
                .filter(found ->
                        document.draft().hasCurrentResults() && found.all().periodCount() > 0);
        List<Field> fields = fields(
                format, parameter -> parameter.forWriting() && !parameter.id().equals(Output.TIME));
        if (results.isPresent()
                && format.parameters().stream()
                        .anyMatch(parameter -> parameter.id().equals(Output.TIME))) {
            String now =
                    Numbers.shortClock(results.get().all().time(results.get().period()));
            fields.add(SettingField.text(Output.TIME, TEXTS.get("time"), now));
        }
        ask(title, fields)
                .ifPresent(parameters -> FileChooser.toSave(
                                title, List.of(format), document.source().stem())
                        .flatMap(file -> Background.modal(title, progress -> {
                            if (format.holdsModel() && Preference.BACKUPS.isOn()) {
                                ModelFile.of(file, format).backUp();
                            }
                            return format.write(
                                    document.network(),
                                    results.map(RunResults::all).orElse(null),
                                    file,
                                    parameters);
                        }))
                        .ifPresent(warnings -> Alerts.problems(title, TEXTS.get("export.warnings"), warnings)));
    }

    private static List<Field> fields(Format format, Predicate<Format.Parameter> wanted) {
        return format.parameters().stream()
                .filter(wanted)
                .map(parameter -> parameter.choices().isEmpty()
                        ? SettingField.text(parameter.id(), parameter.label(), "")
                        : SettingField.choice(
                                parameter.id(),
                                parameter.label(),
                                "0",
                                Stream.concat(Stream.of(TEXTS.get("automatic")), parameter.choices().stream())
                                        .toList()))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Empty if the user cancels. */
    private static Optional<Arguments> ask(String title, List<Field> fields) {
        Draft answers = new Draft(Networks.create());
        List<FieldSection> form = List.of(new FieldSection(TEXTS.get("parameters"), fields));
        if (!fields.isEmpty() && !new FormDialog(title, answers, form, answers.network()).ask()) {
            return Optional.empty();
        }
        Map<String, String> values = new HashMap<>();
        fields.forEach(field -> values.put(field.key(), field.text(answers, answers.network())));
        values.values().removeAll(Set.of("", TEXTS.get("automatic")));
        return Optional.of(new Arguments(values));
    }
}
