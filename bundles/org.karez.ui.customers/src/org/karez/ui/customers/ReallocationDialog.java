package org.karez.ui.customers;

import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import org.karez.customers.AllocationRequest;
import org.karez.customers.DemandChange;
import org.karez.ui.desk.Document;

/** Allocates the customers that a model has again. */
final class ReallocationDialog extends AllocationDialog {
    ReallocationDialog(Document document) {
        super(document, "allocate");
    }

    @Override
    void addRows() {
        connectionRows();
        flag(AllocationRequest.REPLACE_TYPED);
    }

    @Override
    BiFunction<AllocationRequest, DoubleConsumer, DemandChange> work() {
        return AllocationRequest::allocateAgain;
    }
}
