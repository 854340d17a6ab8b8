package org.karez.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.karez.builder.BuildReport;
import org.karez.builder.ElevationUpdate;
import org.karez.builder.log.BuildLog;
import org.karez.builder.repair.DoubtKind;
import org.karez.builder.repair.Repairs;
import org.karez.builder.repair.Tolerances;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.ExistingFile;
import org.karez.io.format.Format;
import org.karez.io.format.Formats;
import org.karez.model.Junction;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.ProjectSetting;
import org.karez.model.problem.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code karez repair}. */
@Command(name = "repair", sortOptions = false)
public final class RepairCommand extends BuiltinCommand {
    @Parameters(index = "0", paramLabel = "IN", descriptionKey = "in")
    Path in;

    @Parameters(index = "1", arity = "0..1", paramLabel = "OUT", descriptionKey = "repair.out")
    Path out;

    @Option(names = "--snap", paramLabel = "DISTANCE", descriptionKey = "repair.snap")
    String snap;

    @Option(names = "--fix", paramLabel = "KIND", split = ",", descriptionKey = "build.fix")
    List<String> fixes = new ArrayList<>();

    @Option(names = "--elevation", paramLabel = "RASTER", descriptionKey = "repair.elevation")
    Path terrain;

    @Option(names = "--elevation-unit", paramLabel = "m|ft", descriptionKey = "repair.elevationUnit")
    String terrainUnit;

    @Option(names = "--report", paramLabel = "FILE", descriptionKey = "build.report")
    Path report;

    @Override
    public Integer call() throws IOException {
        List<DoubtKind> kinds = fixes.stream()
                .map(DoubtKind::named)
                .sorted(DoubtKind.fixingOrder())
                .toList();
        Format format = out == null ? null : Formats.toWrite(out);
        BuildOutput output = new BuildOutput(console, report, in);
        Project project = Project.open(in);
        project.readingProblems().forEach(console::report);
        if (project.readingProblems().stream().anyMatch(Problem::isError)) {
            return Karez.FAILED;
        }
        Network network = project.network();
        BuildLog log = new BuildLog();
        try (Progress progress = new Progress(console, 0, System::nanoTime)) {
            if (snap != null) {
                Repairs.clean(network, Tolerances.parse(snap, Tolerances.unitOf(network)), log, progress::share);
            } else if (Tolerances.of(network).isEmpty()) {
                ProjectSetting.SNAP_TOLERANCE.set(network, Tolerances.USUAL);
            }
            kinds.forEach(kind -> Repairs.fixAll(network, kind, log));
            if (terrain != null) {
                new ElevationUpdate(
                                network,
                                terrain,
                                terrainUnit,
                                Networks.only(Junction.class, network.getNodes()),
                                log,
                                progress::share)
                        .apply(network);
            }
        }
        if (out != null) {
            ExistingFile.requireWorkKept(out, ExistingFile.namedWork(network));
            format.write(network, null, out, Arguments.NONE).forEach(console::report);
        }
        output.write(List.of(), new BuildReport(network, Optional.of(log)));
        return Karez.DONE;
    }
}
