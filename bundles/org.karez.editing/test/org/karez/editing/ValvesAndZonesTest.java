package org.karez.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.editing.edit.DrawingEdits;
import org.karez.editing.edit.ModelFragment;
import org.karez.editing.edit.ModelReplacement;
import org.karez.editing.edit.PipeSplit;
import org.karez.editing.edit.ValveEdits;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.io.inp.UnwritableData;
import org.karez.model.Element;
import org.karez.model.IsolationValve;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Node;
import org.karez.model.Pipe;
import org.karez.model.PipeStatus;
import org.karez.model.ZoneKind;
import org.karez.model.text.Names;
import org.karez.model.topology.IsolationValves;
import org.karez.model.topology.ZoneFinder;
import org.karez.model.topology.Zones;
import org.karez.model.units.Units;
import org.karez.simulation.query.SelectionSets;

/** A pipe of 100 m from a reservoir to A, and then a PRV to B and a pipe to C. */
class ValvesAndZonesTest {
    @TempDir
    Path folder;

    private final Draft draft =
            Drafts.of("[JUNCTIONS] / A 0 1 / B 0 1 / C 0 1 / [RESERVOIRS] / R 50 / [PIPES] / P R A 100 200 100"
                    + " / Q B C 100 200 100 / [VALVES] / V A B 200 PRV 30 / [COORDINATES] / R 0 0 / A 100 0 / B 200 0"
                    + " / C 300 0 / [OPTIONS] / Units LPS");
    private final Pipe pipe = Drafts.link(draft, "P");

    private static List<String> valvesOf(Network network) {
        return IsolationValves.in(network).stream()
                .map(valve -> valve.getId() + " "
                        + IsolationValves.pipeOf(valve).getId() + " " + IsolationValves.distanceOf(valve))
                .toList();
    }

    private void findZones() {
        draft.edit(
                "",
                () -> Zones.replace(
                        draft.network(),
                        ZoneKind.PRESSURE_ZONE,
                        ZoneFinder.find(draft.network(), ZoneKind.PRESSURE_ZONE, List.of())));
    }

    private Object zoneOf(Element element) {
        return draft.readings().value("pressure-zone", element);
    }

    @Test
    void openValvesChangeNeitherTheResultsNorTheInputFile() {
        String text = Drafts.text(draft);
        Drafts.run(draft);

        ValveEdits.addAtEnds(draft, List.of(pipe));

        assertThat(draft.hasCurrentResults()).isTrue();
        assertThat(Drafts.text(draft)).isEqualTo(text);
        assertThat(UnwritableData.of(draft.network())).containsExactly("isolation valves");
    }

    @Test
    void valvesKeepTheirPlacesWhenTheirPipeIsReversedOrSplit() {
        ValveEdits.add(draft, pipe, 0.1);
        ValveEdits.add(draft, pipe, 0.8);

        DrawingEdits.reverse(draft, List.of(pipe));
        assertThat(valvesOf(draft.network())).containsExactly("IV2 P 20.0", "IV1 P 90.0");
        PipeSplit.halve(draft, pipe);
        assertThat(valvesOf(draft.network())).containsExactly("IV2 P 20.0", "IV1 P1 40.0");
    }

    @Test
    void aClosedValveClosesThePartOfThePipeThatItIsOnUntilItIsRemoved() {
        draft.edit(
                "",
                () -> IsolationValves.assign(
                        pipe, List.of(IsolationValves.create("X", 0.9, IsolationValves.State.CLOSED))));
        assertThat(Drafts.text(draft)).containsIgnoringCase("closed");

        PipeSplit.halve(draft, pipe);
        Pipe second = Drafts.link(draft, "P1");
        assertThat(List.of(pipe.getStatus(), second.getStatus())).containsExactly(PipeStatus.OPEN, PipeStatus.CLOSED);
        ValveEdits.remove(draft, second.getIsolationValves().getFirst());
        assertThat(second.getStatus()).isEqualTo(PipeStatus.OPEN);
    }

    @Test
    void aPastedPipeGetsValvesOfItsOwn() {
        ValveEdits.add(draft, pipe, 0);

        ModelFragment.of(draft.network(), List.of(pipe))
                .prepare(Units.of(draft.network()))
                .insert(draft, point -> point);

        assertThat(IsolationValves.in(draft.network()))
                .map(IsolationValve::getId)
                .containsExactly("IV1", "IV2");
    }

    @Test
    void zonesFollowRenamesAndSplitsAndKeepTheirNamesWhenFoundAgain() {
        findZones();
        Node c = Drafts.node(draft, "C");
        draft.edit(
                "",
                () -> SelectionSets.rename(
                        draft.catalogue(),
                        SelectionSets.named(draft.network(), (String) zoneOf(c)).orElseThrow(),
                        "Low"));

        Drafts.set(draft, c, "id", "End");
        Node middle = PipeSplit.halve(draft, Drafts.link(draft, "Q"));
        findZones();

        assertThat(Stream.<Element>of(c, middle, Drafts.link(draft, "Q"), pipe, Drafts.link(draft, "V"))
                        .map(this::zoneOf))
                .containsExactly("Low", "Low", "Low", "Zone 1", null);
    }

    @Test
    void aProjectKeepsValvesHydrantsAndZones() {
        findZones();
        ValveEdits.add(draft, pipe, 0.25);
        Drafts.set(draft, Drafts.node(draft, "A"), "hydrant", "yes");
        Path file = folder.resolve("model.karez");

        Formats.named("karez").write(draft.network(), null, file, Arguments.NONE);
        Network read = Project.open(file).network();

        assertThat(valvesOf(read)).containsExactly("IV1 P 25.0");
        assertThat(((Junction) read.getNodes().getFirst()).isHydrant()).isTrue();
        assertThat(Zones.kept(read, ZoneKind.PRESSURE_ZONE))
                .map(zone -> Names.list(zone.nodes()))
                .containsExactly("A, R", "B, C");
    }

    @Test
    void valvesThatAreImportedOnACopyLeaveTheResultsCurrent() {
        Drafts.run(draft);
        Network copy = Networks.copy(draft.network());
        ((Pipe) copy.getLinks().getFirst())
                .getIsolationValves()
                .add(IsolationValves.create("X", 0.5, IsolationValves.State.OPEN));

        ModelReplacement.preparing(draft, "", copy).run();

        assertThat(pipe.getIsolationValves()).map(IsolationValve::getId).containsExactly("X");
        assertThat(draft.hasCurrentResults()).isTrue();
    }
}
