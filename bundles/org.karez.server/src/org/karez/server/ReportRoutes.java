package org.karez.server;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.reports.Parameter;
import org.karez.reports.ReportType;
import org.karez.reports.draw.PageSetup;
import org.karez.reports.write.ReportFormat;

/** The requests for reports. */
final class ReportRoutes {
    private static final Map<ReportFormat, String> TYPES = Map.of(
            ReportFormat.PDF, "application/pdf",
            ReportFormat.HTML, "text/html; charset=utf-8",
            ReportFormat.XLSX, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
            ReportFormat.CSV, "text/csv; charset=utf-8",
            ReportFormat.JSON, Exchange.JSON,
            ReportFormat.TEXT, "text/plain; charset=utf-8",
            ReportFormat.PNG, "image/png",
            ReportFormat.SVG, "image/svg+xml");

    private final Jobs jobs;

    ReportRoutes(Jobs jobs) {
        this.jobs = jobs;
    }

    static void list(Exchange exchange) throws IOException {
        exchange.send(
                HttpStatus.OK_200,
                Json.object(
                        "reports",
                        ReportType.all().stream().map(ReportRoutes::describe).toList()));
    }

    private static Map<String, Object> describe(ReportType type) {
        Map<String, Object> report =
                Json.object("id", type.id(), "name", type.name(), "description", type.description());
        try {
            report.put(
                    "parameters",
                    type.parameters().stream()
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

    void fetch(Exchange exchange, String id, String report) throws IOException, InterruptedException {
        Job job = jobs.withResults(id);
        ReportType type = ReportType.all().stream()
                .filter(each -> each.id().equalsIgnoreCase(report))
                .findFirst()
                .orElseThrow(() -> ServerFault.NO_REPORT.refusal(Names.shortened(report)));
        List<String> own = parametersOf(type);
        exchange.allowParameters(Stream.concat(own.stream(), Stream.of("format", "paper", "landscape"))
                .toList());
        ReportFormat format = exchange.choice(
                        "format",
                        List.of(ReportFormat.values()),
                        each -> each.name().toLowerCase(Locale.ROOT))
                .orElse(ReportFormat.JSON);
        Map<String, Object> values = new LinkedHashMap<>();
        own.forEach(name -> exchange.parameter(name).ifPresent(value -> values.put(name, value)));
        Map<String, Object> order = Json.object(
                "report", type.id(),
                "values", values,
                "format", format.name(),
                "paper",
                        exchange.choice("paper", List.of(PageSetup.Paper.values()), Enum::name)
                                .orElse(PageSetup.Paper.A4)
                                .name(),
                "landscape",
                        exchange.choice("landscape", List.of(true, false), String::valueOf)
                                .orElse(false));
        try (InputStream file = jobs.report(job, order)) {
            exchange.header(
                    HttpHeader.CONTENT_DISPOSITION,
                    "inline; filename=\"" + type.id().replaceAll("[^\\w.-]", "_") + "." + format.extension() + "\"");
            exchange.response()
                    .getHeaders()
                    .put(
                            "Content-Security-Policy",
                            "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:");
            try (OutputStream out = exchange.begin(HttpStatus.OK_200, TYPES.get(format))) {
                file.transferTo(out);
            }
        }
    }

    private static List<String> parametersOf(ReportType type) {
        try {
            return type.parameters().stream().map(Parameter::id).toList();
        } catch (ProblemException e) {
            throw new Refusal(HttpStatus.UNPROCESSABLE_ENTITY_422, List.of(Json.of(e.problem())));
        }
    }
}
