package org.karez.map;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.karez.io.file.InputFile;
import org.karez.io.format.Arguments;
import org.karez.io.format.Input;
import org.karez.io.inp.InpReader;
import org.karez.io.text.Decimals;
import org.karez.model.geometry.Box;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;

/** The six numbers beside a picture that say where on the map it lies. */
public final class WorldFile {
    private static final int MOST_BYTES = 10_000;

    private WorldFile() {}

    /** Named as town.pgw, town.pngw or town.wld for town.png, whatever the capitals. */
    public static Optional<Path> beside(Path picture) {
        String name = picture.getFileName().toString();
        int dot = name.lastIndexOf('.');
        if (dot < 0 || dot == name.length() - 1) {
            return Optional.empty();
        }
        String stem = name.substring(0, dot + 1);
        return Stream.of(stem + name.charAt(dot + 1) + name.charAt(name.length() - 1) + "w", name + "w", stem + "wld")
                .flatMap(candidate -> InputFile.sibling(picture, candidate).stream())
                .findFirst();
    }

    /** Its numbers in their order, which is A, D, B, E, C, F. Throws a {@code ProblemException}. */
    public static List<Double> numbers(Path file) {
        Input input = new Input(file, Arguments.NONE, null);
        if (file.toFile().length() > MOST_BYTES) {
            throw input.failure(MapFault.NOT_SIX_NUMBERS.error());
        }
        List<Double> numbers = new ArrayList<>();
        List<String> lines = input.text().text().lines().toList();
        for (int line = 0; line < lines.size() && numbers.size() < 6; line++) {
            for (String word : InpReader.words(lines.get(line))) {
                numbers.add(Decimals.parse(word.replace(',', '.').replace('\u2212', '-')));
                if (numbers.getLast().isNaN()) {
                    throw input.failure(
                            MapFault.NOT_A_NUMBER.error(Names.shortened(word)).at(input.line(line + 1)));
                }
            }
        }
        if (numbers.size() < 6) {
            throw input.failure(MapFault.NOT_SIX_NUMBERS.error());
        }
        return numbers;
    }

    /** The box that a picture of this size in pixels covers. Throws a {@code ProblemException}. */
    public static Box read(Path file, int width, int height) {
        List<Double> numbers = numbers(file);
        double across = numbers.get(0);
        double down = numbers.get(3);
        // A rotation that moves no corner by a whole pixel is ignored.
        if (across <= 0
                || down >= 0
                || Math.abs(numbers.get(1)) * width > -down
                || Math.abs(numbers.get(2)) * height > across) {
            throw new ProblemException(MapFault.TURNED.error().at(Location.of(file)));
        }
        // The last two numbers are the middle of the top left pixel.
        double left = numbers.get(4) - across / 2;
        double top = numbers.get(5) - down / 2;
        return new Box(left, top + down * height, left + across * width, top);
    }
}
