package org.karez.builder.skeleton;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.karez.io.inp.InpReader;
import org.karez.model.Element;
import org.karez.model.Junction;
import org.karez.model.Link;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;
import org.karez.model.customer.Customer;
import org.karez.model.customer.ServiceConnection;
import org.karez.model.problem.Problem;
import org.karez.reports.content.Block;

/** Makes the models of these tests, and measures them. */
final class Models {
    private Models() {}

    /** In litres per second. A slash stands for the end of a line. */
    static Network read(String formula, String text) {
        InpReader.Result result = InpReader.read(
                "test.inp",
                "[OPTIONS]\nUNITS LPS\nACCURACY 0.00001\nHEADLOSS " + formula + "\n" + text.replace('/', '\n'));
        assertThat(result.problems()).noneMatch(Problem::isError);
        return result.network();
    }

    static SkeletonOptions options(double diameter, Operation... operations) {
        return new SkeletonOptions(
                diameter,
                operations.length == 0 ? EnumSet.allOf(Operation.class) : Set.of(operations),
                List.of(),
                List.of(),
                false);
    }

    static Skeleton reduce(Network network, double diameter, Operation... operations) {
        return new Skeleton(network, options(diameter, operations), share -> {});
    }

    static Pipe pipe(Network network, String id) {
        return (Pipe) Networks.byId(network.getLinks()).get(id);
    }

    static Junction junction(Network network, String id) {
        return (Junction) Networks.byId(network.getNodes()).get(id);
    }

    static List<String> ids(List<? extends Element> elements) {
        return elements.stream().map(Element::getId).toList();
    }

    static double largestChange(Skeleton skeleton) {
        assertThat(skeleton.comparison().pressureChanges())
                .as(() -> text(skeleton))
                .isNotEmpty();
        return skeleton.comparison().pressureChanges().getFirst().value();
    }

    static String text(Skeleton skeleton) {
        return Networks.only(Block.Paragraph.class, skeleton.report("test").blocks()).stream()
                .map(Block.Paragraph::text)
                .collect(Collectors.joining("\n"));
    }

    static void addCustomer(Link link, String id, double share, double consumption) {
        link.setCustomers(link.getCustomers()
                .plus(List.of(
                        new ServiceConnection(new Customer(id, null, consumption, "Billed", null, 0), share, false))));
    }
}
