package org.karez.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.karez.io.Version;
import org.karez.model.problem.Problem;
import org.karez.model.text.Names;

/** Passes each request to what answers it, and turns whatever goes wrong into a status and its problems. */
final class Routes extends Handler.Abstract {
    /** Answers a request. It gets the parts of the path that the route's braces stand for. */
    private interface Action {
        void answer(Exchange exchange, List<String> parts) throws IOException, InterruptedException;
    }

    /** A route. One that is {@code open} needs no authorisation. */
    record Route(String method, String path, boolean open, Action action) {
        Optional<List<String>> match(String asked) {
            Matcher parts = Pattern.compile(path.replace(".", "\\.").replaceAll("\\{\\w+}", "([^/]+)") + "/?")
                    .matcher(asked);
            return parts.matches()
                    ? Optional.of(IntStream.rangeClosed(1, parts.groupCount())
                            .mapToObj(parts::group)
                            .toList())
                    : Optional.empty();
        }
    }

    final List<Route> all;

    private final Gate gate;
    private final Limits limits;
    private final Executor threads;

    Routes(Gate gate, Jobs jobs, Limits limits, Executor threads) {
        this.gate = gate;
        this.limits = limits;
        this.threads = threads;
        Downloads downloads = new Downloads(limits.transfers());
        JobRoutes of = new JobRoutes(jobs, downloads);
        ReportRoutes reports = new ReportRoutes(jobs, downloads);
        all = List.of(
                new Route("GET", "/health", true, (exchange, parts) -> of.health(exchange)),
                new Route("GET", "/openapi.json", true, (exchange, parts) -> describe(exchange)),
                new Route("GET", "/reports", false, (exchange, parts) -> ReportRoutes.list(exchange)),
                new Route("GET", "/studies", false, (exchange, parts) -> ReportRoutes.listStudies(exchange)),
                new Route(
                        "GET",
                        "/jobs/{job}/study",
                        false,
                        (exchange, parts) -> reports.fetchStudy(exchange, parts.get(0))),
                new Route("POST", "/jobs", false, (exchange, parts) -> of.submit(exchange)),
                new Route("GET", "/jobs", false, (exchange, parts) -> of.list(exchange)),
                new Route("GET", "/jobs/{job}", false, (exchange, parts) -> of.show(exchange, parts.get(0))),
                new Route("DELETE", "/jobs/{job}", false, (exchange, parts) -> of.delete(exchange, parts.get(0))),
                new Route("POST", "/jobs/{job}/cancel", false, (exchange, parts) -> of.cancel(exchange, parts.get(0))),
                new Route("GET", "/jobs/{job}/results", false, (exchange, parts) -> of.results(exchange, parts.get(0))),
                new Route(
                        "GET",
                        "/jobs/{job}/reports/{report}",
                        false,
                        (exchange, parts) -> reports.fetch(exchange, parts.get(0), parts.get(1))));
    }

    /** Each request gets a virtual thread, so one that waits for its client or for a worker holds up no other. */
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        // Waiting for the server does not count as being idle. Reads and writes still time out.
        request.addIdleTimeoutListener(timeout -> false);
        threads.execute(() -> answer(new Exchange(request, response, limits), callback));
        return true;
    }

    private void answer(Exchange exchange, Callback callback) {
        try {
            Refusal refusal = attempt(exchange);
            if (refusal != null) {
                exchange.send(refusal);
            }
            callback.succeeded();
        } catch (IOException | RuntimeException | Error e) {
            callback.failed(e);
        }
    }

    /** Handles a request. Returns the error to send, or null if the request was answered. */
    private Refusal attempt(Exchange exchange) throws IOException {
        try {
            dispatch(exchange);
            return null;
        } catch (Refusal refusal) {
            // An upload that was rejected early already has its answer, even if it broke a limit while it was
            // discarded.
            return exchange.response().isCommitted() ? null : refusal;
        } catch (NoSuchFileException e) {
            return ServerFault.NO_JOB.refusal(Names.shortened(Request.getPathInContext(exchange.request())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (IOException | RuntimeException e) {
            if (exchange.response().isCommitted()) {
                throw e;
            }
            System.err.println(ServerFault.INTERNAL.error(e));
            return ServerFault.INTERNAL.refusal(e.getClass().getSimpleName());
        }
    }

    private void dispatch(Exchange exchange) throws IOException, InterruptedException {
        String path = Request.getPathInContext(exchange.request());
        String method = exchange.request().getMethod();
        List<Route> there =
                all.stream().filter(route -> route.match(path).isPresent()).toList();
        if (there.isEmpty() || !there.getFirst().open()) {
            gate.admit(exchange.request());
        }
        for (Route route : there) {
            if (route.method().equals(method.equals("HEAD") ? "GET" : method)) {
                route.action().answer(exchange, route.match(path).orElseThrow());
                return;
            }
        }
        if (there.isEmpty()) {
            throw ServerFault.NO_ROUTE.refusal(Names.shortened(path));
        }
        String allowed = String.join(", ", there.stream().map(Route::method).toList());
        exchange.header(HttpHeader.ALLOW, allowed);
        throw ServerFault.WRONG_METHOD.refusal(Names.shortened(path), Names.shortened(method), allowed);
    }

    /** Answers the requests that Jetty itself rejects. */
    static boolean answerMalformed(Request request, Response response, Callback callback) {
        Problem problem = ServerFault.MALFORMED.error(HttpStatus.getMessage(response.getStatus()));
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, Exchange.JSON);
        response.write(true, ByteBuffer.wrap(Json.bytes(Json.object("problems", List.of(Json.of(problem))))), callback);
        return true;
    }

    private static void describe(Exchange exchange) throws IOException {
        try (InputStream description = Routes.class.getResourceAsStream("openapi.json");
                OutputStream out = exchange.begin(HttpStatus.OK_200, Exchange.JSON)) {
            out.write(new String(description.readAllBytes(), UTF_8)
                    .replace("@VERSION@", Version.current())
                    .getBytes(UTF_8));
        }
    }
}
