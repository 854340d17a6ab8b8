package org.karez.builder.recipe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.gis.GisField;
import org.karez.io.format.Arguments;
import org.karez.io.format.Input;
import org.karez.io.text.NumberStyle;
import org.karez.model.HeadLossFormula;
import org.karez.model.problem.Location;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.text.Numbers;

/** The roughness of pipes by material and age. A Darcy-Weisbach roughness is in millimetres here, in any model. */
public record RoughnessTable(List<Row> rows) {
    private static final int MOST_BYTES = 1_000_000;

    /** Typical values: materials, age in years, Hazen-Williams C, roughness height in mm, Manning's n. */
    private static final List<String> USUAL = List.of(
            "PVC uPVC PVCu mPVC PVCO HDPE MDPE PE PE80 PE100 polyethylene PPR PP GRP plastic;0;150;0.01;0.009",
            "PVC uPVC PVCu mPVC PVCO HDPE MDPE PE PE80 PE100 polyethylene PPR PP GRP plastic;20;140;0.03;0.01",
            "DI DIP DICL ductile ductile-iron;0;140;0.05;0.011",
            "DI DIP DICL ductile ductile-iron;20;130;0.1;0.012",
            "DI DIP DICL ductile ductile-iron;40;120;0.3;0.013",
            "CI CIP cast-iron;0;130;0.26;0.012",
            "CI CIP cast-iron;20;100;1.5;0.015",
            "CI CIP cast-iron;50;80;5;0.018",
            "steel ST MS;0;140;0.05;0.011",
            "steel ST MS;20;115;0.5;0.013",
            "GI GS galvanised galvanized galvanised-iron galvanized-iron;0;120;0.15;0.013",
            "GI GS galvanised galvanized galvanised-iron galvanized-iron;20;90;2;0.016",
            "AC asbestos-cement;0;140;0.03;0.011",
            "AC asbestos-cement;40;130;0.1;0.012",
            "concrete RC RCC PCCP;0;125;0.3;0.013",
            "copper CU;0;135;0.01;0.01");

    /**
     * Holds from an age on, until a row for the same material with a greater age.
     *
     * @param materials names with spaces between them, in which case and punctuation do not count
     */
    public record Row(String materials, double age, double roughness) {
        public boolean names(String material) {
            String plain = GisField.plain(material);
            return GisField.plain(materials).equals(plain)
                    || Stream.of(materials.split("\\s+", -1))
                            .map(GisField::plain)
                            .anyMatch(plain::equals);
        }
    }

    public RoughnessTable {
        rows = List.copyOf(rows);
    }

    public static RoughnessTable usual(HeadLossFormula formula) {
        int column = switch (formula) {
            case HAZEN_WILLIAMS -> 2;
            case DARCY_WEISBACH -> 3;
            case CHEZY_MANNING -> 4;
        };
        return new RoughnessTable(USUAL.stream()
                .map(line -> line.split(";", -1))
                .map(cells -> new Row(cells[0], Double.parseDouble(cells[1]), Double.parseDouble(cells[column])))
                .toList());
    }

    /** The rows of a material, the newest pipes first. */
    public List<Row> rowsOf(String material) {
        return rows.stream()
                .filter(row -> row.names(material))
                .sorted(Comparator.comparingDouble(Row::age))
                .toList();
    }

    /** The row for an age among those of one material. An unknown age, NaN, gets that of the oldest pipes. */
    public static Row at(List<Row> ofMaterial, double age) {
        return ofMaterial.stream()
                .filter(row -> !(row.age > age))
                .reduce((newer, older) -> older)
                .orElse(ofMaterial.getFirst());
    }

    public static RoughnessTable read(Path file) {
        Input input = new Input(file, Arguments.NONE, null);
        byte[] bytes = input.bytes();
        if (bytes.length > MOST_BYTES) {
            throw input.failure(RecipeFault.NO_ROUGHNESS_ROWS.error());
        }
        return parse(input.decode(bytes).text(), file.toString());
    }

    /** Reads lines of a material, an age and a roughness. The first may be headings. */
    public static RoughnessTable parse(String text, String file) {
        List<String> lines =
                text.lines().map(line -> line.replaceAll("[\"\\x00\\x1a]", "")).toList();
        String separator = text.contains("\t") ? "\t" : text.contains(";") ? ";" : ",";
        NumberStyle numbers = new NumberStyle(file);
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            List<String> cells = Stream.of(lines.get(i)
                            .replaceFirst("[\\s" + separator + "]+$", "")
                            .split(separator, -1))
                    .map(String::strip)
                    .toList();
            boolean headings = rows.isEmpty() && cells.stream().noneMatch(NumberStyle::isNumber);
            if (!headings && !cells.equals(List.of(""))) {
                rows.add(rowOf(cells, numbers, new Location(file, i + 1, lines.get(i))));
            }
        }
        if (rows.isEmpty()) {
            throw new ProblemException(RecipeFault.NO_ROUGHNESS_ROWS.error().at(new Location(file, 0, "")));
        }
        return new RoughnessTable(rows);
    }

    private static Row rowOf(List<String> cells, NumberStyle numbers, Location place) {
        Row row = cells.size() != 3
                ? null
                : new Row(
                        cells.get(0),
                        cells.get(1).isEmpty() ? 0 : numbers.read(cells.get(1), place.line()),
                        numbers.read(cells.get(2), place.line()));
        if (row == null || row.materials.isEmpty() || !(row.age >= 0) || !(row.roughness > 0)) {
            throw new ProblemException(RecipeFault.BAD_ROUGHNESS_ROW
                    .error(Names.shortened(String.join(", ", cells)))
                    .at(place));
        }
        return row;
    }

    @Override
    public String toString() {
        return rows.stream()
                .map(row -> row.materials.replace('\t', ' ') + "\t" + Numbers.plain(row.age) + "\t"
                        + Numbers.plain(row.roughness))
                .collect(Collectors.joining("\n"));
    }
}
