package org.karez.builder.recipe;

import java.util.Locale;
import java.util.Optional;
import org.karez.gis.AssetStatus;
import org.karez.gis.FeatureKinds;
import org.karez.gis.GisField;

/** The values of a status, a valve type and an inclusion, and how the words of asset registers come to them. */
public final class Choices {
    public static final String OPEN = "open";
    public static final String CLOSED = "closed";
    public static final String CHECK_VALVE = "check-valve";
    public static final String ISOLATION = "isolation";
    public static final String KEEP = "keep";
    public static final String OMIT = "omit";

    private Choices() {}

    public static String label(String choice) {
        return LayerProperty.TEXTS.get("choice." + choice);
    }

    /** Empty for a word that is none of the usual ones. */
    static Optional<String> of(LayerProperty property, String text) {
        String word = GisField.plain(text);
        Optional<String> own = property.choices().stream()
                .filter(choice -> GisField.plain(choice).equals(word))
                .findFirst();
        return own.or(() -> switch (property) {
            case STATUS ->
                word.equals("cv")
                        ? Optional.of(CHECK_VALVE)
                        : AssetStatus.of(text).map(Choices::of);
            case TYPE ->
                FeatureKinds.controlTypeOf(text)
                        .map(type -> type.getName().toLowerCase(Locale.ROOT))
                        .filter(property.choices()::contains)
                        .or(() -> valveType(word));
            default -> Optional.of(word.matches("no?|false|0") ? OMIT : KEEP);
        });
    }

    private static String of(AssetStatus status) {
        return switch (status) {
            case OPEN -> OPEN;
            case CLOSED -> CLOSED;
            case NOT_IN_SERVICE -> OMIT;
        };
    }

    private static Optional<String> valveType(String word) {
        if (word.matches(".*(check|nonreturn|reflux).*|nrv|cv")) {
            return Optional.of(CHECK_VALVE);
        }
        if (word.matches("(single|double)?air.*|arv|.*(washout|blowoff|scour|drain|hydrant).*")) {
            return Optional.of(OMIT);
        }
        return word.matches(".*(gate|sluice|butterfly|ball|plug|isolat|stop|shutoff|boundary).*|valve|gv|sv|bv")
                ? Optional.of(ISOLATION)
                : Optional.empty();
    }
}
