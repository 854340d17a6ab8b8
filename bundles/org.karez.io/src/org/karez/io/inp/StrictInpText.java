package org.karez.io.inp;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.karez.model.LinkAction;
import org.karez.model.LinkState;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Origin;
import org.karez.model.Pump;
import org.karez.model.SimpleControl;
import org.karez.model.Valve;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;
import org.karez.model.text.Names;
import org.karez.model.units.Units;

/** An input file that EPANET accepts, however leniently the model was read. Comments come along. */
final class StrictInpText {
    /** EPANET splits lines after 1024 bytes. This many characters never exceed that, in any encoding. */
    private static final int LONGEST_LINE = 250;

    private static final int LINE_BYTES = 1000;

    private StrictInpText() {}

    static String of(Network model, boolean forOlder, Charset charset, Consumer<Problem> problems) {
        List<Problem> flaws = OriginalTexts.flaws(model, "");
        if (!flaws.isEmpty()) {
            throw new ProblemException(
                    WritingFault.UNREAD_LINES.error(flaws.getFirst().cause()));
        }
        ComponentLines.warnOfEpanet(model, problems);
        Network network = Networks.copy(model);
        // EPANET has no ACTIVE in a simple control, but the valve's setting does the same.
        for (SimpleControl control : network.getControls()) {
            LinkAction action = control.getAction();
            if (Links.reactivates(action)) {
                action.setSetting(((Valve) action.getLink()).getSetting());
            } else if (!action.isSetSetting() && action.getState() == LinkState.ACTIVE) {
                action.setState(LinkState.OPEN);
            }
        }
        Origin origin = network.getOrigin();
        ParsedInp original = origin == null ? null : new ParsedInp(origin.getText(), origin.getMapText());
        List<String> disabled = forOlder ? Epanet22Downgrade.takeDisabled(network, problems) : List.of();
        if (forOlder) {
            Epanet22Downgrade.adapt(network, problems);
        } else {
            powerWarning(network).ifPresent(problems);
        }
        PreservedText preserved = original == null
                ? PreservedText.NONE
                : new PreservedText(original, ObjectMatching.of(original.network, network), true);
        if (!preserved.foreignNames().isEmpty()) {
            problems.accept(WritingFault.FOREIGN_AS_COMMENTS.warning(String.join(", ", preserved.foreignNames())));
        }
        EpanetIds.mend(network, charset, problems);
        if (origin != null && origin.getMapText() != null) {
            network.getMap().setCoordinatesFile(null);
        }
        NewInpText text = new NewInpText(preserved);
        text.add(network, section -> true);
        disabled.forEach(line -> text.add(Section.RULES, Line.of().commented(line)));
        return text.finish(true)
                .lines()
                .flatMap(line -> wrap(line, charset))
                .collect(Collectors.joining(preserved.lineEnd(), "", preserved.lineEnd()));
    }

    /** EPANET 2.3.5 reads a pump's power in kilowatts as a third more than it is. */
    static Optional<Problem> powerWarning(Network network) {
        List<Pump> pumps = Networks.only(Pump.class, network.getLinks()).stream()
                .filter(pump -> pump.getPower() > 0)
                .toList();
        return pumps.isEmpty() || !Units.of(network).isMetric()
                ? Optional.empty()
                : Optional.of(WritingFault.POWER_IN_KILOWATTS.warning(Names.list(pumps)));
    }

    /** Only titles and comments are ever this long, so the rest goes on as comments. */
    private static Stream<String> wrap(String line, Charset charset) {
        if (line.length() <= LONGEST_LINE || line.getBytes(charset).length <= LINE_BYTES) {
            return Stream.of(line);
        }
        int[] letters = line.codePoints().toArray();
        return IntStream.iterate(0, start -> start < letters.length, start -> start + LONGEST_LINE)
                .mapToObj(start -> (start == 0 ? "" : ";")
                        + new String(letters, start, Math.min(LONGEST_LINE, letters.length - start)));
    }
}
