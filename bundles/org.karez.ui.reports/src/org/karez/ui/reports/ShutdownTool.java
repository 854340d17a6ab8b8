package org.karez.ui.reports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.karez.model.Element;
import org.karez.model.Link;
import org.karez.model.Links;
import org.karez.model.Network;
import org.karez.model.text.Numbers;
import org.karez.model.topology.IsolationValves;
import org.karez.model.topology.Segments;
import org.karez.reports.IdList;
import org.karez.studies.StudyType;
import org.karez.ui.desk.Background;
import org.karez.ui.desk.Document;
import org.karez.ui.workbench.MapPointer;
import org.karez.ui.workbench.MapTool;
import org.karez.ui.workbench.MapToolSite;

/** Plans the shutdown for a burst where a link is clicked, and selects what it isolates. */
public final class ShutdownTool implements MapTool {
    private MapToolSite site;

    @Override
    public void activate(MapToolSite given) {
        site = given;
    }

    @Override
    public void hover(MapPointer pointer) {
        site.highlight(pointer.link());
    }

    @Override
    public void click(MapPointer pointer) {
        pointer.link().ifPresent(link -> plan(link, pointer));
    }

    private void plan(Link link, MapPointer pointer) {
        Document document = (Document) site.project();
        StudyType type = StudyType.named("shutdown");
        boolean divided =
                IsolationValves.on(link).stream().anyMatch(valve -> valve.getPosition() > 0 && valve.getPosition() < 1);
        double position =
                divided ? Links.shareNearest(site.view().screenPath(link), pointer.screenPosition()) : Double.NaN;
        Background.modal(type.name(), progress -> isolated(document.network(), link, position))
                .ifPresent(elements -> {
                    document.select(elements);
                    StudyMenu.open(document, type, Optional.empty())
                            .ifPresent(editor -> editor.startWith(Map.of(
                                    "links",
                                    IdList.write(List.of(link.getId())),
                                    "position",
                                    divided ? Numbers.plain(Numbers.rounded(100 * position, 4)) : "",
                                    "stuck",
                                    "")));
                });
    }

    /** Only the link itself where the valves are unknown or the model is incomplete, which the study then reports. */
    private static List<Element> isolated(Network network, Link link, double position) {
        if (!Segments.areKnownIn(network)
                || network.getLinks().stream().anyMatch(each -> each.getFrom() == null || each.getTo() == null)) {
            return List.of(link);
        }
        Segments segments = new Segments(network, false);
        Segments.Area area = segments.area(segments.at(link, position));
        return Stream.<Element>concat(area.links().stream(), area.nodes().stream())
                .toList();
    }
}
