package org.karez.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Fields;
import org.karez.io.text.Decimals;
import org.karez.io.text.TimeText;
import org.karez.model.text.Names;
import org.karez.model.text.Texts;

/** A request and its answer. */
record HttpCall(Request request, Response response, ServerLimits limits) {
    static final String JSON = "application/json";

    private static final Texts TEXTS = new Texts(HttpCall.class);

    /** Rejects any parameter that is not among the names, so that none is silently ignored. */
    void allowParameters(List<String> names) {
        for (String name : query().getNames()) {
            if (!names.contains(name)) {
                throw ServerFault.UNKNOWN_PARAMETER.refusal(Names.shortened(name), String.join(", ", names));
            }
        }
    }

    List<String> parameters(String name) {
        return query().getValuesOrEmpty(name);
    }

    Optional<String> parameter(String name) {
        if (parameters(name).size() > 1) {
            throw refuse(name, String.join(", ", parameters(name)), TEXTS.get("takes.one"));
        }
        return parameters(name).stream().findFirst();
    }

    /** The choice that a parameter names, ignoring case. */
    <T> Optional<T> choice(String name, List<T> choices, Function<T, String> naming) {
        return parameter(name)
                .map(value -> choices.stream()
                        .filter(choice -> naming.apply(choice).equalsIgnoreCase(value))
                        .findFirst()
                        .orElseThrow(() -> refuse(
                                name,
                                value,
                                String.join(", ", choices.stream().map(naming).toList()))));
    }

    /** A parameter as seconds into the run. It is given in hours or as H:MM. */
    Optional<Long> seconds(String name) {
        return parameter(name).map(value -> {
            double hours = TimeText.parse(value, "", Decimals::parse).hours();
            if (!Double.isFinite(hours) || hours < 0 || TimeText.isTimeOfDay(value)) {
                throw refuse(name, value, TEXTS.get("takes.time"));
            }
            return Math.round(3600 * hours);
        });
    }

    void sendAll(String type, InputStream content) throws IOException {
        OutputStream out = begin(HttpStatus.OK_200, type);
        content.transferTo(out);
        // Only on success, because closing tells the client that it has the whole file.
        out.close();
    }

    static RequestException refuse(String name, String value, String takes) {
        return ServerFault.BAD_PARAMETER.refusal(name, Names.shortened(value), takes);
    }

    private Fields query() {
        try {
            return Request.extractQueryParameters(request, UTF_8);
        } catch (RuntimeException e) {
            throw ServerFault.MALFORMED.refusal(
                    Names.shortened(request.getHttpURI().getQuery()));
        }
    }

    void header(HttpHeader name, String value) {
        response.getHeaders().put(name, value);
    }

    /** Begins the response, and returns the stream for its body. The caller closes it. */
    OutputStream begin(int status, String type) {
        response.setStatus(status);
        header(HttpHeader.CONTENT_TYPE, type);
        header(HttpHeader.CACHE_CONTROL, "no-store");
        response.getHeaders().put("X-Content-Type-Options", "nosniff");
        return new BufferedOutputStream(new ResponseBody(response, limits.transfers()), ResponseBody.CHUNK);
    }

    void send(RequestException rejection) throws IOException {
        if (rejection.status == HttpStatus.UNAUTHORIZED_401) {
            header(HttpHeader.WWW_AUTHENTICATE, "Bearer");
        } else if (rejection.status == HttpStatus.TOO_MANY_REQUESTS_429) {
            header(HttpHeader.RETRY_AFTER, "1");
        } else if (rejection.status == HttpStatus.REQUEST_TIMEOUT_408) {
            header(HttpHeader.CONNECTION, "close");
        }
        send(rejection.status, Json.object("problems", rejection.problems));
    }

    void send(int status, Object json) throws IOException {
        byte[] bytes = Json.bytes(json);
        response.getHeaders().put(HttpHeader.CONTENT_LENGTH, bytes.length);
        try (OutputStream out = begin(status, JSON)) {
            out.write(bytes);
        }
    }
}
