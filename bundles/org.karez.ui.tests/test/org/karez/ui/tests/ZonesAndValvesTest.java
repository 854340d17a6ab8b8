package org.karez.ui.tests;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Links;
import org.karez.model.topology.IsolationValves;
import org.karez.reports.content.Table;

@ExtendWith(Workbench.class)
class ZonesAndValvesTest {
    @TempDir
    Path folder;

    private static List<String> valves() {
        return IsolationValves.in(Screen.network()).stream()
                .map(valve -> IsolationValves.pipeOf(valve).getId() + " " + IsolationValves.stateOf(valve))
                .toList();
    }

    @Test
    void zonesAreFoundNamedAndReported() throws IOException {
        Workbench.open("town.inp", folder);
        Results.run();
        User.menu("pz", "Zones");
        User.clickButton("Find Automatically");
        Screen.expectText("Zones found");
        User.clickButton("Rename\u2026");
        Screen.expectFront("Pressure zone");
        User.press("ctrl+a");
        User.type("Old town\n");
        Screen.expectFront("Zones");
        Workbench.photograph("zones-dialog");
        User.answer("Close");

        User.click(User.onNode("L25"));
        Screen.expect("Old town", ((Label) Screen.field("zone.pressure-zone"))::getText);
        Workbench.photograph("zones");
        Results.open("zones");
        Screen.expect(
                Optional.of("Old town"),
                () -> Results.shown(Table.class).map(table -> table.row(0).getFirst()));
        Workbench.photograph("zones-report");
    }

    @Test
    void valvesAreDrawnAndABurstMainIsShutDown() throws IOException {
        Workbench.open("tutorial.inp", folder);
        User.clickTool("Shutdown");
        User.click(User.onLink("4", 0.5));
        Screen.expectText("has no isolation valves");
        Workbench.photograph("shutdown-refused");

        User.press("ctrl+1");
        User.clickTool("Isolation valve");
        Stream.of("3", "5", "8").forEach(id -> User.click(User.onLink(id, 0.5)));
        Screen.expect(List.of("3 OPEN", "5 OPEN", "8 OPEN"), ZonesAndValvesTest::valves);
        User.clickTool("Hydrant");
        User.click(User.onNode("5"));
        Screen.expect(true, () -> ((Junction) Screen.node("5")).isHydrant());
        User.clickTool("Shutdown");
        User.click(User.onLink("4", 0.5));
        Screen.expectText("is isolated from");
        Screen.expect(Optional.of(3), () -> Results.shown(Table.class).map(Table::rowCount));
        Screen.expect(
                Set.of("3", "4", "5", "6", "8"),
                () -> Screen.document().selected(Element.class).stream()
                        .map(Element::getId)
                        .collect(Collectors.toSet()));
        Workbench.photograph("shutdown");

        User.press("ctrl+1", "s");
        User.click(User.onLink("5", 0.25));
        User.click(Screen.find(Label.class, label -> "isolationValves".equals(label.getData("opens"))));
        Screen.expectFront("Isolation Valves of Pipe 5");
        User.click(User.cell(1, 2));
        User.type("closed\n");
        Workbench.photograph("valves-dialog");
        User.answer("OK");
        Screen.expect(true, () -> Links.isClosed(Screen.link("5")));
        Workbench.photograph("valves");
    }
}
