package org.karez.gis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What the status column of an asset register says. Besides open and closed, it often tells whether the asset exists.
 */
@SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
public enum AssetStatus {
    OPEN("open opened normallyopen active inservice inuse operational operating existing live commissioned on"),
    CLOSED("closed close shut normallyclosed off"),
    NOT_IN_SERVICE(
            "abandoned removed retired decommissioned disused inactive outofservice notinservice proposed planned "
                    + "future underconstruction");

    private final List<String> words;

    AssetStatus(String words) {
        this.words = List.of(words.split(" ", -1));
    }

    /** Empty for null, and for a word that is none of the usual ones. */
    public static Optional<AssetStatus> of(String text) {
        return Optional.ofNullable(text)
                .map(GisField::plain)
                .flatMap(word -> Stream.of(values())
                        .filter(status -> status.words.contains(word))
                        .findFirst());
    }
}
