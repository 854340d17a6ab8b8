package org.karez.io.side;

import static org.karez.model.KarezFactory.eINSTANCE;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.karez.io.format.Exporter;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.io.format.Output;
import org.karez.model.Curve;
import org.karez.model.CurveType;
import org.karez.model.KarezPackage.Literals;
import org.karez.model.Network;
import org.karez.model.geometry.Point;
import org.karez.model.text.Numbers;
import org.karez.model.units.CurveUses;

/** The files of EPANET's curve editor. */
public final class CurveFormat implements Importer, Exporter {
    private static final String SIGNATURE = "EPANET Curve Data";

    @Override
    public boolean recognises(Head head) {
        return SeriesFile.begins(head, SIGNATURE);
    }

    @Override
    public Network read(Input input) {
        SeriesFile file = new SeriesFile(input, SIGNATURE, 2);
        List<Double> numbers = file.numbers(2, AuxiliaryFileFault.NOT_A_POINT);
        Curve curve = file.target(input.network().getCurves(), eINSTANCE::createCurve, file.heading.get(1));
        CurveType.VALUES.stream()
                .filter(type -> word(type).equalsIgnoreCase(file.heading.getFirst()))
                .forEach(curve::setType);
        curve.getPoints().clear();
        for (int i = 0; i < numbers.size(); i += 2) {
            curve.getPoints().add(new Point(numbers.get(i), numbers.get(i + 1)));
        }
        return input.network();
    }

    @Override
    public void write(Network network, Output output) throws IOException {
        Curve curve = SeriesFile.chosen(network.getCurves(), Literals.CURVE, output);
        SeriesFile.write(
                network,
                output,
                Stream.concat(
                        Stream.of(SIGNATURE, word(CurveUses.typeOf(curve, network)), curve.getDescription()),
                        curve.getPoints().stream()
                                .map(point -> Numbers.plain(point.x()) + "  " + Numbers.plain(point.y()))));
    }

    private static String word(CurveType type) {
        return type.getName().replace("_", "");
    }
}
