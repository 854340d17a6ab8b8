package org.karez.ui.query;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.karez.simulation.query.Completions;
import org.karez.simulation.variables.VariableCatalogue;

/** Offers variables, tests, values and selection sets while a query is typed, and on Ctrl+Space. */
public final class QueryCompletion extends ContentProposalAdapter {
    private record Proposal(Completions.Completion completion) implements IContentProposal {
        @Override
        public String getContent() {
            return completion.text();
        }

        @Override
        public int getCursorPosition() {
            return completion.text().length();
        }

        @Override
        public String getLabel() {
            return (completion.text() + "    " + completion.note()).strip();
        }

        @Override
        public String getDescription() {
            return null;
        }
    }

    private final Text text;

    /**
     * @param catalogue gives null while there is no model
     * @param automatic whether typing a letter opens the list
     */
    public QueryCompletion(Text text, Supplier<VariableCatalogue> catalogue, boolean automatic) {
        super(
                text,
                new TextContentAdapter(),
                (query, caret) -> proposals(query, caret, catalogue.get()),
                KeyStroke.getInstance(SWT.CTRL, ' '),
                automatic ? "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ[\"".toCharArray() : null);
        this.text = text;
        setProposalAcceptanceStyle(PROPOSAL_IGNORE);
        setPopupSize(new org.eclipse.swt.graphics.Point(380, 220));
        addContentProposalListener((IContentProposal accepted) -> insert(((Proposal) accepted).completion()));
    }

    /** A word that is complete is not offered again, so that Enter then goes to the field. */
    private static IContentProposal[] proposals(String query, int caret, VariableCatalogue catalogue) {
        List<Completions.Completion> all = catalogue == null ? List.of() : Completions.at(query, caret, catalogue);
        boolean complete = all.stream()
                .anyMatch(each -> each.text().strip().equalsIgnoreCase(query.substring(each.start(), caret)));
        return complete
                ? new IContentProposal[0]
                : all.stream().map(Proposal::new).toArray(IContentProposal[]::new);
    }

    private void insert(Completions.Completion completion) {
        text.setSelection(Math.min(completion.start(), text.getCaretPosition()), text.getCaretPosition());
        text.insert(completion.text() + (completion.text().matches(".*[ (]") ? "" : " "));
        // After a value the query may be finished. Anywhere else, something more must follow.
        if (!completion.text().matches("\".*|set\\(.*|yes|no|is .*")) {
            text.getDisplay().asyncExec(() -> {
                if (!text.isDisposed() && text.isFocusControl()) {
                    openProposalPopup();
                }
            });
        }
    }
}
