package org.karez.ui.customers;

import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.karez.customers.AllocationRequest;
import org.karez.customers.DemandChange;
import org.karez.model.Element;
import org.karez.ui.desk.Document;

/** Shares a zone's total demand by pipe length. */
final class LengthDialog extends AllocationDialog {
    LengthDialog(Document document) {
        super(document, "length");
    }

    @Override
    void addRows() {
        zone();
        number(AllocationRequest.TOTAL, "").setFocus();
        unit();
        text(AllocationRequest.CATEGORY, "");
        choice(
                AllocationRequest.PATTERN,
                TEXTS.get("defaultPattern"),
                document.network().getPatterns().stream().map(Element::getId).toList());
        pipes();
        flag(AllocationRequest.REPLACE_TYPED);
    }

    @Override
    BiFunction<AllocationRequest, DoubleConsumer, DemandChange> work() {
        return (request, progress) -> request.byLength();
    }
}
