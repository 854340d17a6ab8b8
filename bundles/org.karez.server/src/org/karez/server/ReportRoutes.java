package org.karez.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.reports.Parameter;
import org.karez.reports.ReportType;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;
import org.karez.studies.StudyType;

/** The requests for reports. */
final class ReportRoutes {
    private static final Map<ReportFormat, String> TYPES = Map.of(
            ReportFormat.PDF, "application/pdf",
            ReportFormat.HTML, "text/html; charset=utf-8",
            ReportFormat.XLSX, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            ReportFormat.CSV, "text/csv; charset=utf-8",
            ReportFormat.JSON, HttpCall.JSON,
            ReportFormat.TEXT, "text/plain; charset=utf-8",
            ReportFormat.PNG, "image/png",
            ReportFormat.SVG, "image/svg+xml");

    private final Jobs jobs;
    private final Downloads downloads;

    ReportRoutes(Jobs jobs, Downloads downloads) {
        this.jobs = jobs;
        this.downloads = downloads;
    }

    static void list(HttpCall call) throws IOException {
        call.send(
                HttpStatus.OK_200,
                Json.object(
                        "reports",
                        ReportType.all().stream()
                                .map(type -> describe(type.id(), type.name(), type.description(), type::parameters))
                                .toList()));
    }

    private static Map<String, Object> describe(
            String id, String name, String description, Supplier<List<Parameter>> parameters) {
        Map<String, Object> report = Json.object("id", id, "name", name, "description", description);
        try {
            report.put(
                    "parameters",
                    parameters.get().stream()
                            .map(parameter -> Json.object(
                                    "id", parameter.id(),
                                    "label", parameter.label(),
                                    "type", parameter.type().name().toLowerCase(Locale.ROOT),
                                    "choices",
                                            parameter.choices().isEmpty()
                                                    ? null
                                                    : parameter.choices().stream()
                                                            .map(Parameter.Choice::id)
                                                            .toList()))
                            .toList());
        } catch (ProblemException e) {
            report.put("problems", List.of(Json.of(e.problem())));
        }
        return report;
    }

    void fetch(HttpCall call, String id, String report) throws IOException, InterruptedException {
        Job job = jobs.withResults(id);
        ReportType type = ReportType.all().stream()
                .filter(each -> each.id().equalsIgnoreCase(report))
                .findFirst()
                .orElseThrow(() -> ServerFault.NO_REPORT.refusal(Names.shortened(report)));
        Map<String, Object> order = order(call, type.id(), type::parameters, List.of());
        try (InputStream file = jobs.report(job, order)) {
            downloads.send(() -> send(call, order, file));
        }
    }

    static void listStudies(HttpCall call) throws IOException {
        call.send(
                HttpStatus.OK_200,
                Json.object(
                        "studies",
                        StudyType.all().stream()
                                .map(type -> describe(type.id(), type.name(), type.description(), type::parameters))
                                .toList()));
    }

    /**
     * The order for the study that an upload asks for, or null. {@code others} are the other parameters that it may
     * have.
     */
    static Map<String, Object> studyOrder(HttpCall call, List<String> others) {
        Optional<StudyType> study = call.choice("study", StudyType.all(), StudyType::id);
        if (study.isEmpty()) {
            call.allowParameters(others);
        }
        return study.map(type -> order(call, type.id(), type::parameters, others))
                .orElse(null);
    }

    void fetchStudy(HttpCall call, String id) throws IOException, InterruptedException {
        call.allowParameters(List.of());
        Job job = jobs.get(id);
        if (!job.state().isFinished()) {
            throw ServerFault.NOT_FINISHED.refusal();
        }
        if (job.state() != Job.State.DONE
                || !(Json.load(job.folder.resolve(Job.REQUEST)).get("study") instanceof Map<?, ?> order)) {
            throw ServerFault.NO_STUDY.refusal();
        }
        try (InputStream file = Files.newInputStream(job.folder.resolve(Job.STUDY))) {
            downloads.send(() -> send(call, order, file));
        }
    }

    private static Map<String, Object> order(
            HttpCall call, String id, Supplier<List<Parameter>> parameters, List<String> others) {
        List<String> own = idsOf(parameters);
        call.allowParameters(Stream.of(own, List.of("format", "paper", "landscape"), others)
                .flatMap(List::stream)
                .toList());
        ReportFormat format = call.choice(
                        "format",
                        List.of(ReportFormat.values()),
                        each -> each.name().toLowerCase(Locale.ROOT))
                .orElse(ReportFormat.JSON);
        Map<String, Object> values = new LinkedHashMap<>();
        own.forEach(name -> call.parameter(name).ifPresent(value -> values.put(name, value)));
        return Json.object(
                "report", id,
                "values", values,
                "format", format.name(),
                "paper",
                        call.choice("paper", List.of(PageSetup.Paper.values()), Enum::name)
                                .orElse(PageSetup.Paper.A4)
                                .name(),
                "landscape",
                        call.choice("landscape", List.of(true, false), String::valueOf)
                                .orElse(false));
    }

    private static void send(HttpCall call, Map<?, ?> order, InputStream file) throws IOException {
        ReportFormat format = ReportFormat.valueOf((String) order.get("format"));
        call.header(
                HttpHeader.CONTENT_DISPOSITION,
                "inline; filename=\"" + ((String) order.get("report")).replaceAll("[^\\w.-]", "_") + "."
                        + format.extension() + "\"");
        call.response()
                .getHeaders()
                .put(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:");
        call.sendAll(TYPES.get(format), file);
    }

    private static List<String> idsOf(Supplier<List<Parameter>> parameters) {
        try {
            return parameters.get().stream().map(Parameter::id).toList();
        } catch (ProblemException e) {
            throw new RequestException(HttpStatus.UNPROCESSABLE_ENTITY_422, List.of(Json.of(e.problem())));
        }
    }
}
