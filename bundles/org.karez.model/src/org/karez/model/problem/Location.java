package org.karez.model.problem;

/**
 * Where in a file a problem is.
 *
 * @param line from 1; zero for the file as a whole
 * @param token the word at fault, or empty
 */
public record Location(String file, int line, String token) {
    public static Location of(Object file) {
        return new Location(file.toString(), 0, "");
    }
}
