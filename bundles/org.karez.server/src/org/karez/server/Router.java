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
final class Router extends Handler.Abstract {
    /** Answers a request. It gets the parts of the path that the route's braces stand for. */
    private interface Action {
        void answer(HttpCall call, List<String> parts) throws IOException, InterruptedException;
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

    private final AccessControl accessControl;
    private final ServerLimits limits;
    private final Executor threads;

    Router(AccessControl accessControl, Jobs jobs, ServerLimits limits, Executor threads) {
        this.accessControl = accessControl;
        this.limits = limits;
        this.threads = threads;
        Downloads downloads = new Downloads(limits.transfers());
        JobRoutes of = new JobRoutes(jobs, downloads);
        ReportRoutes reports = new ReportRoutes(jobs, downloads);
        all = List.of(
                new Route("GET", "/health", true, (call, parts) -> of.health(call)),
                new Route("GET", "/openapi.json", true, (call, parts) -> describe(call)),
                new Route("GET", "/reports", false, (call, parts) -> ReportRoutes.list(call)),
                new Route("GET", "/studies", false, (call, parts) -> ReportRoutes.listStudies(call)),
                new Route("GET", "/jobs/{job}/study", false, (call, parts) -> reports.fetchStudy(call, parts.get(0))),
                new Route("POST", "/jobs", false, (call, parts) -> of.submit(call)),
                new Route("GET", "/jobs", false, (call, parts) -> of.list(call)),
                new Route("GET", "/jobs/{job}", false, (call, parts) -> of.show(call, parts.get(0))),
                new Route("DELETE", "/jobs/{job}", false, (call, parts) -> of.delete(call, parts.get(0))),
                new Route("POST", "/jobs/{job}/cancel", false, (call, parts) -> of.cancel(call, parts.get(0))),
                new Route("GET", "/jobs/{job}/results", false, (call, parts) -> of.results(call, parts.get(0))),
                new Route(
                        "GET",
                        "/jobs/{job}/reports/{report}",
                        false,
                        (call, parts) -> reports.fetch(call, parts.get(0), parts.get(1))));
    }

    /** Each request gets a virtual thread, so one that waits for its client or for a worker holds up no other. */
    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        // Waiting for the server does not count as being idle. Reads and writes still time out.
        request.addIdleTimeoutListener(timeout -> false);
        threads.execute(() -> answer(new HttpCall(request, response, limits), callback));
        return true;
    }

    private void answer(HttpCall call, Callback callback) {
        try {
            RequestException rejection = attempt(call);
            if (rejection != null) {
                call.send(rejection);
            }
            callback.succeeded();
        } catch (IOException | RuntimeException | Error e) {
            callback.failed(e);
        }
    }

    /** Handles a request. Returns the error to send, or null if the request was answered. */
    private RequestException attempt(HttpCall call) throws IOException {
        try {
            dispatch(call);
            return null;
        } catch (RequestException rejection) {
            // An upload that was rejected early already has its answer, even if it broke a limit while it was
            // discarded.
            return call.response().isCommitted() ? null : rejection;
        } catch (NoSuchFileException e) {
            return ServerFault.NO_JOB.refusal(Names.shortened(Request.getPathInContext(call.request())));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        } catch (IOException | RuntimeException e) {
            if (call.response().isCommitted()) {
                throw e;
            }
            System.err.println(ServerFault.INTERNAL.error(e));
            return ServerFault.INTERNAL.refusal(e.getClass().getSimpleName());
        }
    }

    private void dispatch(HttpCall call) throws IOException, InterruptedException {
        String path = Request.getPathInContext(call.request());
        String method = call.request().getMethod();
        List<Route> there =
                all.stream().filter(route -> route.match(path).isPresent()).toList();
        if (there.isEmpty() || !there.getFirst().open()) {
            accessControl.admit(call.request());
        }
        for (Route route : there) {
            if (route.method().equals(method.equals("HEAD") ? "GET" : method)) {
                route.action().answer(call, route.match(path).orElseThrow());
                return;
            }
        }
        if (there.isEmpty()) {
            throw ServerFault.NO_ROUTE.refusal(Names.shortened(path));
        }
        String allowed = String.join(", ", there.stream().map(Route::method).toList());
        call.header(HttpHeader.ALLOW, allowed);
        throw ServerFault.WRONG_METHOD.refusal(Names.shortened(path), Names.shortened(method), allowed);
    }

    /** Answers the requests that Jetty itself rejects. */
    static boolean answerMalformed(Request request, Response response, Callback callback) {
        Problem problem = ServerFault.MALFORMED.error(HttpStatus.getMessage(response.getStatus()));
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, HttpCall.JSON);
        response.write(true, ByteBuffer.wrap(Json.bytes(Json.object("problems", List.of(Json.of(problem))))), callback);
        return true;
    }

    private static void describe(HttpCall call) throws IOException {
        try (InputStream description = Router.class.getResourceAsStream("openapi.json");
                OutputStream out = call.begin(HttpStatus.OK_200, HttpCall.JSON)) {
            out.write(new String(description.readAllBytes(), UTF_8)
                    .replace("@VERSION@", Version.current())
                    .getBytes(UTF_8));
        }
    }
}
