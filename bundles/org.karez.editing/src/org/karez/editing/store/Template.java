package org.karez.editing.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.FlowUnits;
import org.karez.model.HydraulicsFileUse;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;

/** What a new project begins with: the defaults and hydraulic options that the user last chose to keep. */
public record Template(Path file) {
    /** A new project. If the user has saved no defaults, the units are those of the user's country. */
    public Network create() {
        if (Files.isRegularFile(file)) {
            return Project.open(file).network();
        }
        Network network = Networks.create();
        boolean american = Locale.getDefault().getCountry().equals("US");
        network.getHydraulics().setFlowUnits(american ? FlowUnits.GPM : FlowUnits.LPS);
        return network;
    }

    /** A network with the settings and hydraulic options of another, and nothing else. */
    public static Network defaultsOf(Network network) {
        Network defaults = Networks.create();
        defaults.getSettings().addAll(EcoreUtil.copyAll(network.getSettings()));
        defaults.setHydraulics(EcoreUtil.copy(network.getHydraulics()));
        defaults.getHydraulics().setDefaultPattern(null);
        defaults.getHydraulics().setFileUse(HydraulicsFileUse.NONE);
        defaults.getHydraulics().setFile(null);
        return defaults;
    }

    public List<Problem> keep(Network defaults) {
        return Formats.named("karez").write(defaults, null, file, Arguments.NONE);
    }
}
