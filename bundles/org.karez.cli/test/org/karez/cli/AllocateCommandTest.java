package org.karez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.karez.io.Project;
import org.karez.model.Demands;
import org.karez.model.Junction;
import org.karez.model.Networks;
import org.karez.model.geometry.Point;

class AllocateCommandTest {
    @TempDir
    Path folder;

    private static double totalDemand(Path file) {
        return Networks.only(Junction.class, Project.open(file).network().getNodes()).stream()
                .mapToDouble(Demands::total)
                .sum();
    }

    /** 86.4 m3/d is 1 L/s. */
    @Test
    void customersReplaceTheTypedDemandsAndLossesAreAddedBesideThem() throws IOException {
        Point at = Project.open(Invocation.TUTORIAL).network().getNodes().get(2).getPosition();
        Path billing = Files.writeString(
                folder.resolve("billing.csv"),
                "Account,X,Y,Billed2024\nnear,%s,%s,86.4\nfar,9e6,0,172.8\n".formatted(at.x() + 1, at.y()));
        Path project = folder.resolve("a.karez");
        Invocation first = Invocation.of(
                "allocate",
                Invocation.TUTORIAL,
                project,
                "--customers",
                billing,
                "--field",
                "demand=Billed2024",
                "--unit",
                "m3/d",
                "--replace-typed");
        assertThat(first.out()).contains("id=Account", "Customers allocated: 1 of 2");
        assertThat(first.err()).contains("Customer far", "2 L/s is not in the demands");
        Invocation.of("allocate", project, project, "--total", "4", "--category", "Losses");
        Invocation.of("allocate", project, project, "--distance", "1e8");
        assertThat(totalDemand(project)).isCloseTo(7, within(1e-9));
        assertThat(Invocation.of("report", "customers", project, "-D", "all=true")
                        .out())
                .contains("near", "far");
    }

    @Test
    void anOptionOfAnotherMethodAndAnOutputThatIsNoModelAreRefused() {
        Path project = folder.resolve("a.karez");
        Invocation refused =
                Invocation.of("allocate", Invocation.TUTORIAL, project, "--inflow", "5", "--distance", "9");
        assertThat(refused.err()).contains("--distance cannot be used with --inflow");
        assertThat(project).doesNotExist();
        assertThat(Invocation.of("allocate", Invocation.TUTORIAL, folder.resolve("billing.csv"), "--total", "5")
                        .err())
                .contains("must be a .karez project");
    }
}
