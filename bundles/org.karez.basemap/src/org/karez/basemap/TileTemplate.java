package org.karez.basemap;

import java.net.URI;
import java.util.Locale;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** The address of a tile service, with {z}, {x} and {y}, or {-y} for rows from the south, or {q} for a quadkey. */
public record TileTemplate(String text) {
    public static final String OPENSTREETMAP = "https://tile.openstreetmap.org/{z}/{x}/{y}.png";
    public static final String OPENSTREETMAP_ATTRIBUTION =
            "\u00a9 OpenStreetMap contributors, openstreetmap.org/copyright";

    private static final int LONGEST = 2000;

    /** Throws a {@code ProblemException} unless it is an HTTP or HTTPS address on one fixed host. */
    public static TileTemplate parse(String text) {
        TileTemplate template = new TileTemplate(text.strip());
        boolean complete = text.contains("{q}")
                || (text.contains("{z}") && text.contains("{x}") && (text.contains("{y}") || text.contains("{-y}")));
        try {
            URI one = template.addressOf(new Tile(1, 0, 0));
            if (complete
                    && text.length() <= LONGEST
                    && String.valueOf(one.getScheme()).matches("(?i)https?")
                    && one.getHost() != null
                    && one.getUserInfo() == null
                    && one.getPort() <= 0xffff
                    && one.getRawAuthority()
                            .equals(template.addressOf(new Tile(2, 1, 1)).getRawAuthority())) {
                return template;
            }
        } catch (IllegalArgumentException e) {
            throw new ProblemException(BaseMapFault.BAD_TEMPLATE.error(Names.shortened(text)), e);
        }
        throw BaseMapFault.BAD_TEMPLATE.of(Names.shortened(text));
    }

    /** Of the subdomains that {s} stands for, the first is used, so that the limit on connections holds. */
    URI addressOf(Tile tile) {
        StringBuilder quadkey = new StringBuilder();
        for (int bit = tile.zoom() - 1; bit >= 0; bit--) {
            quadkey.append((tile.column() >> bit & 1) + 2 * (tile.row() >> bit & 1));
        }
        return URI.create(text.replace("{z}", String.valueOf(tile.zoom()))
                .replace("{x}", String.valueOf(tile.column()))
                .replace("{y}", String.valueOf(tile.row()))
                .replace("{-y}", String.valueOf((1 << tile.zoom()) - 1 - tile.row()))
                .replace("{q}", quadkey)
                .replace("{s}", "a")
                .replace("{r}", ""));
    }

    public String host() {
        return addressOf(new Tile(1, 0, 0)).getHost().toLowerCase(Locale.ROOT);
    }

    /** The credit that the service is known to require, whatever the layer says; or nothing. */
    public String requiredAttribution() {
        return ("." + host()).matches(".*\\.(openstreetmap|osm)\\.org\\.?") ? OPENSTREETMAP_ATTRIBUTION : "";
    }
}
