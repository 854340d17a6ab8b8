package org.karez.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.karez.model.problem.ProblemException;

/** Who may use the server: those with its token or, if it has none, programs on the same machine. */
final class AccessControl {
    private static final int SHORTEST_TOKEN = 16;
    private static final String SCHEME = "Bearer ";

    private final byte[] token;

    AccessControl(String host, String token) {
        boolean loopback;
        try {
            loopback = Stream.of(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
        } catch (UnknownHostException e) {
            throw new ProblemException(ServerFault.UNKNOWN_HOST.error(host), e);
        }
        if (!loopback && (token == null || token.length() < SHORTEST_TOKEN)) {
            throw new ProblemException(ServerFault.TOKEN_NEEDED.error(host, SHORTEST_TOKEN));
        }
        this.token = token == null ? null : token.getBytes(UTF_8);
    }

    void admit(Request request) {
        if (token == null) {
            // A browser on this machine can send requests for any web site, so the Host and Origin headers are checked.
            boolean local =
                    Request.getServerName(request).matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[?(::|(0:){7})1]?");
            if (!local || request.getHeaders().contains(HttpHeader.ORIGIN)) {
                throw ServerFault.FOREIGN_PAGE.refusal();
            }
            return;
        }
        String given = Objects.toString(request.getHeaders().get(HttpHeader.AUTHORIZATION), "");
        if (!given.regionMatches(true, 0, SCHEME, 0, SCHEME.length())
                || !MessageDigest.isEqual(
                        given.substring(SCHEME.length()).strip().getBytes(UTF_8), token)) {
            throw ServerFault.UNAUTHORISED.refusal();
        }
    }
}
