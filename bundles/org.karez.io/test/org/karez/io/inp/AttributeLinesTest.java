package org.karez.io.inp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.karez.io.Converted;
import org.karez.io.Project;
import org.karez.io.Samples;
import org.karez.io.project.KarezFormat;
import org.karez.model.AttributeDefinition;
import org.karez.model.AttributeType;
import org.karez.model.Element;
import org.karez.model.ElementKinds;
import org.karez.model.Network;
import org.karez.model.attribute.Attributes;
import org.karez.model.check.Validation;
import org.karez.model.problem.Problem;

class AttributeLinesTest {
    private static final String NETWORK = "[JUNCTIONS]\nJ 0\n[RESERVOIRS]\nR 9\n[PIPES]\nP R J 1 10 100\n";
    private static final List<String> PIECES = List.of(
            "a",
            "Z",
            "7",
            " ",
            "  ",
            "%",
            "%22",
            "|",
            "\"",
            ";",
            "=",
            "+",
            "+=",
            "\\",
            "\\t",
            "$1",
            "@values ",
            "[END]",
            ",",
            "\u00a0",
            "\u3000",
            "\u2028",
            "\u6c34",
            "\u0622\u200c\u0628",
            "\ud83d\udca7");

    private static String text(Random random, int pieces) {
        return random.ints(1 + random.nextInt(pieces), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    private static void define(Network network, Random random) {
        String name = text(random, 5);
        if (!Attributes.isName(name) || Attributes.named(network, name).isPresent()) {
            return;
        }
        AttributeType type = AttributeType.get(random.nextInt(AttributeType.VALUES.size()));
        AttributeDefinition attribute = Attributes.create(name, type, ElementKinds.ALL.subList(random.nextInt(6), 6));
        if (type == AttributeType.CHOICE) {
            IntStream.range(0, 1 + random.nextInt(30))
                    .forEach(i -> attribute.getChoices().add(i + text(random, 5) + "."));
        }
        attribute.setUnit(type == AttributeType.NUMBER && random.nextBoolean() ? text(random, 3) : null);
        Attributes.define(network, attribute);
    }

    private static void fill(Network network, Random random) {
        List<Element> elements = ElementKinds.elementsOf(network);
        for (AttributeDefinition attribute : network.getAttributeDefinitions()) {
            for (int i = 0; i < 8; i++) {
                Attributes.set(
                        elements.get(random.nextInt(elements.size())),
                        attribute,
                        random.nextInt(4) == 0 ? null : value(attribute, random));
            }
        }
    }

    private static String value(AttributeDefinition attribute, Random random) {
        return switch (attribute.getType()) {
            case TEXT -> text(random, random.nextBoolean() ? 4 : 240);
            case NUMBER -> String.valueOf(random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20)));
            case CHOICE ->
                attribute.getChoices().get(random.nextInt(attribute.getChoices().size()));
            case DATE -> LocalDate.ofEpochDay(random.nextInt(-50_000, 50_000)).toString();
            case YES_NO -> random.nextBoolean() ? "yes" : "no";
        };
    }

    private static void assertSameAttributes(Network actual, Network expected) {
        assertThat(ElementKinds.elementsOf(actual))
                .map(Element::getAttributes)
                .isEqualTo(ElementKinds.elementsOf(expected).stream()
                        .map(Element::getAttributes)
                        .toList());
        assertThat(EcoreUtil.equals(actual.getAttributeDefinitions(), expected.getAttributeDefinitions()))
                .isTrue();
    }

    private static List<String> withoutAttributes(String text) {
        return text.lines().filter(line -> !line.strip().startsWith(";@")).toList();
    }

    private static Project opened(String text) throws IOException {
        Path file = Files.createTempFile("attributes", ".inp");
        try {
            return Converted.open(file, text, "encoding=UTF-8");
        } finally {
            Files.delete(file);
        }
    }

    /** The second round edits a file that has attributes already. */
    @Property(seed = "4", tries = 200, shrinking = ShrinkingMode.OFF)
    void anyAttributesSurviveBothFormatsAndAddOnlyCommentsThatEpanetCanRead(@ForAll Random random) throws IOException {
        String original = Samples.text("valve-prv");
        Network network = opened(original).network();
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < 4; i++) {
                define(network, random);
            }
            fill(network, random);
            List<Problem> warnings = new ArrayList<>();
            String text = InpWriter.text(network, warnings::add);
            Project read = opened(text);

            assertThat(warnings).isEmpty();
            assertThat(read.problems()).isEmpty();
            assertSameAttributes(read.network(), network);
            assertSameAttributes(KarezFormat.fromBytes(KarezFormat.toBytes(network)), network);
            assertThat(withoutAttributes(text)).isEqualTo(withoutAttributes(original));
            // EPANET 2.00 reads lines of up to 255 bytes.
            assertThat(text.lines()).allMatch(line -> line.getBytes(UTF_8).length < 255);
            network = read.network();
        }
    }

    private static Map<String, String> valuesOfThePipe(InpReader.Result read) {
        return read.network().getLinks().getFirst().getAttributes().asMap();
    }

    @Test
    void aValueThatIsGivenTwiceIsTheLaterOneUnlessItIsContinued() {
        String lines = ";@values link:P year=1952 street=High\n;@values link:P year=1953 street+=\" Street\"";

        assertThat(valuesOfThePipe(InpReader.read("a.inp", NETWORK + lines)))
                .containsOnly(entry("year", "1953"), entry("street", "High Street"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"link:Q year=1952", "P year=1952", "link:P street=High Street", "link:P street=\"High"})
    void aLineThatCannotBeReadIsAWarningWithItsPlace(String line) {
        InpReader.Result read = InpReader.read("a.inp", NETWORK + ";@values " + line);

        assertThat(read.problems()).singleElement().asString().contains("a.inp:7", "warning", "ignored");
        assertThat(valuesOfThePipe(read)).isEmpty();
    }

    @Test
    void aValueOfTheWrongTypeIsKeptAndNamedByTheChecks() {
        InpReader.Result read =
                InpReader.read("a.inp", NETWORK + ";@attribute year type=number\n;@values link:P year=old");

        assertThat(valuesOfThePipe(read)).containsOnly(entry("year", "old"));
        assertThat(Validation.review(read.network())).map(Problem::cause).anyMatch(cause -> cause.contains("\"old\""));
    }

    @Test
    void anAttributeThatHidesAVariableIsAWarning() {
        assertThat(InpReader.read("a.inp", NETWORK + ";@values node:J Pressure=30")
                        .problems())
                .singleElement()
                .asString()
                .contains("warning", "\"Pressure\"");
    }
}
