package org.karez.basemap;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import org.karez.model.text.Names;

/**
 * Fetches one tile as OpenStreetMap's tile usage policy asks: it names the program, never asks caches to be bypassed,
 * and asks for a tile that it has only if that has changed.
 *
 * @param timeout for connecting, for each wait for data, and for the whole tile
 * @param clock gives milliseconds since 1970
 */
record TileClient(Duration timeout, LongSupplier clock) {
    static final TileClient USUAL = new TileClient(Duration.ofSeconds(15), System::currentTimeMillis);

    /** How long a tile is kept if its service does not say. */
    private static final Duration USUAL_LIFE = Duration.ofDays(7);

    private static final Duration SHORT_PAUSE = Duration.ofSeconds(30);
    private static final Duration LONG_PAUSE = Duration.ofMinutes(10);
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);
    private static final int MOST_REDIRECTS = 3;
    private static final java.util.regex.Pattern MAX_AGE =
            java.util.regex.Pattern.compile("(?<![\\w-])max-age=\"?(\\d{1,10})");

    /** What came of a request. */
    sealed interface Answer {}

    /** A tile, or the word that there is none. */
    record Received(TileCache.Entry entry, boolean mayBeStored) implements Answer {}

    /** Nothing is asked again before {@code until}: of the whole service, or else of this tile. */
    record Failed(String reason, long until, boolean ofService) implements Answer {}

    Answer fetch(URI address, Optional<TileCache.Entry> known) {
        try {
            return fetch(address, known, MOST_REDIRECTS);
        } catch (SocketTimeoutException e) {
            return failed("tiles.slow", "", SHORT_PAUSE, true);
        } catch (IOException | IllegalArgumentException e) {
            return failed("tiles.unreachable", "", SHORT_PAUSE, true);
        }
    }

    Failed notAnImage() {
        return failed("tiles.noImage", "", SHORT_PAUSE, false);
    }

    private Failed failed(String key, Object detail, Duration pause, boolean ofService) {
        return new Failed(BaseMapFault.TEXTS.get(key, detail), clock.getAsLong() + pause.toMillis(), ofService);
    }

    private Answer fetch(URI address, Optional<TileCache.Entry> known, int redirects) throws IOException {
        HttpURLConnection http = (HttpURLConnection) address.toURL().openConnection();
        http.setInstanceFollowRedirects(false);
        http.setConnectTimeout((int) timeout.toMillis());
        http.setReadTimeout((int) timeout.toMillis());
        http.setRequestProperty("User-Agent", "Karez/" + org.karez.io.Version.current() + " (water network modelling)");
        http.setRequestProperty("Accept", "image/png, image/jpeg");
        known.map(TileCache.Entry::entityTag)
                .filter(tag -> !tag.isEmpty())
                .ifPresent(tag -> http.setRequestProperty("If-None-Match", tag));
        known.map(TileCache.Entry::lastModified)
                .filter(time -> !time.isEmpty())
                .ifPresent(time -> http.setRequestProperty("If-Modified-Since", time));
        int status = http.getResponseCode();
        if (status == 200) {
            byte[] bytes = body(http);
            return bytes.length == 0 || bytes.length > TileMemory.MOST_TILE_BYTES
                    ? notAnImage()
                    : received(http, bytes, Optional.empty());
        }
        if (status == 304 && known.isPresent()) {
            return received(http, known.get().bytes(), known);
        }
        try {
            return switch (status) {
                case 204, 404 -> received(http, new byte[0], Optional.empty());
                case 301, 302, 303, 307, 308 ->
                    follow(address, address.resolve(header(http, "Location")), known, redirects);
                case 401, 403, 418 -> failed("tiles.refused", status, LONG_PAUSE, true);
                case 429, 503 -> failed("tiles.busy", status, retryAfter(http), true);
                default -> failed("tiles.status", status, SHORT_PAUSE, false);
            };
        } finally {
            http.disconnect();
        }
    }

    /** The user has allowed one host, so a redirect may change only the path, or go from HTTP to HTTPS. */
    private Answer follow(URI from, URI to, Optional<TileCache.Entry> known, int redirects) throws IOException {
        boolean same = from.getRawAuthority().equalsIgnoreCase(to.getRawAuthority())
                && (from.getScheme().equalsIgnoreCase(to.getScheme()) || "https".equalsIgnoreCase(to.getScheme()));
        return same && redirects > 0
                ? fetch(to, known, redirects - 1)
                : failed("tiles.redirected", Names.shortened(String.valueOf(to.getRawAuthority())), LONG_PAUSE, true);
    }

    /** Stops a little past the largest size that a tile may have. */
    private byte[] body(HttpURLConnection http) throws IOException {
        long start = System.nanoTime();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 14];
        InputStream stream = http.getInputStream();
        for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
            bytes.write(buffer, 0, count);
            if (bytes.size() > TileMemory.MOST_TILE_BYTES) {
                http.disconnect();
                return bytes.toByteArray();
            }
            if (System.nanoTime() - start > timeout.toNanos()) {
                http.disconnect();
                throw new SocketTimeoutException();
            }
        }
        stream.close();
        return bytes.size() < http.getContentLengthLong() ? new byte[0] : bytes.toByteArray();
    }

    private Received received(HttpURLConnection http, byte[] bytes, Optional<TileCache.Entry> unchanged) {
        String control = header(http, "Cache-Control").toLowerCase(Locale.ROOT);
        Matcher maxAge = MAX_AGE.matcher(control);
        long now = clock.getAsLong();
        long expires = control.contains("no-cache")
                ? now
                : maxAge.find()
                        ? now + 1000 * (Long.parseLong(maxAge.group(1)) - Math.max(http.getHeaderFieldInt("Age", 0), 0))
                        : header(http, "Expires").isEmpty()
                                ? now + (bytes.length == 0 ? LONG_PAUSE : USUAL_LIFE).toMillis()
                                : http.getExpiration();
        String tag = header(http, "ETag");
        String modified = header(http, "Last-Modified");
        return new Received(
                new TileCache.Entry(
                        bytes,
                        expires,
                        tag.isEmpty()
                                ? unchanged.map(TileCache.Entry::entityTag).orElse("")
                                : tag,
                        modified.isEmpty()
                                ? unchanged.map(TileCache.Entry::lastModified).orElse("")
                                : modified),
                !control.contains("no-store"));
    }

    /** The header is a number of seconds or a date. */
    private Duration retryAfter(HttpURLConnection http) {
        String value = header(http, "Retry-After");
        long milliseconds = value.matches("\\d{1,9}")
                ? 1000 * Long.parseLong(value)
                : http.getHeaderFieldDate("Retry-After", 0) - clock.getAsLong();
        return Duration.ofMillis(Math.clamp(milliseconds, SHORT_PAUSE.toMillis(), LONGEST_PAUSE.toMillis()));
    }

    private static String header(HttpURLConnection http, String name) {
        String value = Objects.requireNonNullElse(http.getHeaderField(name), "").strip();
        return value.length() > 2000 ? "" : value;
    }
}
