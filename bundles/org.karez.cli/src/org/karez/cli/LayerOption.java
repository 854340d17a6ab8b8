package org.karez.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.karez.basemap.BaseLayers;
import org.karez.basemap.BaseMapLayer;
import org.karez.basemap.LayerAccess;
import org.karez.basemap.LayerSettings;
import org.karez.basemap.Projections;
import org.karez.map.LayerType;
import org.karez.model.BaseLayer;
import org.karez.model.Network;
import org.karez.model.text.Names;
import picocli.CommandLine.Option;

/** Whether the maps of a report may read the files and the tile services that their project names. */
final class LayerOption {
    @Option(names = "--allow-layers", descriptionKey = "allowLayers")
    boolean allowed;

    /** Allows the layers of a project that are shown, or else says which are left out and what they would read. */
    void apply(Network network, Path project, Console console) {
        for (BaseLayer layer : network.getBaseLayers()) {
            if (!layer.isHidden()
                    && LayerType.withId(BaseMapLayer.ID).orElseThrow().isVisible(network)) {
                LayerSettings settings = LayerSettings.of(layer);
                if (allowed) {
                    LayerAccess.allow(settings.source(), Optional.of(project));
                    BaseLayers.summarise(settings, Projections.systemOf(network))
                            .problems()
                            .forEach(problem -> console.report(CommandFault.LAYER_PROBLEM
                                    .warning(Names.shortened(settings.name()), problem.cause(), problem.remedy())
                                    .at(problem.location())));
                } else {
                    console.report(CommandFault.LAYER_NOT_ALLOWED.warning(
                            Names.shortened(settings.name()), settings.source()));
                }
            }
        }
    }
}
