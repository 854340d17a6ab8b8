package org.karez.studies.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.karez.model.Network;
import org.karez.model.customer.PlacedCustomer;
import org.karez.reports.content.Block;
import org.karez.reports.content.Column;
import org.karez.reports.content.Table;
import org.karez.simulation.variables.Variables;
import org.karez.studies.Inquiry;

/** The customers that lose supply or pressure in a shutdown, and so need notice of it. */
final class ShutdownCustomers {
    private record Affected(PlacedCustomer customer, double pressure, double usual) {}

    private final Network network;
    private final CustomerService service;
    private final List<Affected> dry = new ArrayList<>();
    private final List<Affected> low = new ArrayList<>();

    ShutdownCustomers(Inquiry inquiry, ShutdownPlan plan, ShutdownEffects effects) {
        network = inquiry.network();
        service = new CustomerService(inquiry);
        service.judge(
                plan.area,
                plan.segments,
                effects.usualPressures(),
                effects.outagePressures(),
                inquiry.number("min-pressure"),
                (customer, pressure, usual) -> (pressure > 0 ? low : dry).add(new Affected(customer, pressure, usual)));
        low.sort(Comparator.comparingDouble(Affected::pressure));
    }

    /** None for a model without customers. */
    List<Block> figures() {
        List<Block> blocks = new ArrayList<>();
        if (!service.isEmpty()) {
            blocks.add(new Block.Figures(List.of(
                    StudyTexts.count("customers.dry", dry.size()), StudyTexts.count("customers.low", low.size()))));
        }
        blocks.addAll(CustomerService.omissions(network));
        return blocks;
    }

    List<Table> tables() {
        Column id = StudyTexts.text("customers.id");
        Column category = StudyTexts.text("customers.category");
        Column link = StudyTexts.text("link");
        return Stream.of(
                        Table.of(
                                StudyTexts.get("customers.dry"),
                                List.of(id, category, link),
                                dry,
                                each -> describe(each.customer).toList()),
                        Table.of(
                                StudyTexts.get("customers.low"),
                                List.of(
                                        id,
                                        category,
                                        link,
                                        StudyTexts.column("shutdown.minimum", Variables.PRESSURE, network),
                                        StudyTexts.column("shutdown.usual", Variables.PRESSURE, network)),
                                low,
                                each -> Stream.concat(describe(each.customer), Stream.of(each.pressure, each.usual))
                                        .toList()))
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    private static Stream<Object> describe(PlacedCustomer placed) {
        return Stream.of(
                placed.customer().id(), Objects.toString(placed.customer().category(), ""), placed.link());
    }
}
