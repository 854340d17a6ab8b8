package org.karez.io.inp;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.karez.model.Network;
import org.karez.model.Origin;

/** The text of a model that has unreadable lines, so that the user can correct them by hand. */
public final class InpRepair {
    private final Network network;
    private final InpText text;

    /** Lines are those of {@link OriginalTexts#flaws}, from 1. */
    public InpRepair(Network network) {
        this.network = network;
        text = new InpText(InpWriter.text(network, ignored -> {}), Dialect.MODEL);
    }

    public boolean has(int number) {
        return number <= text.lineCount();
    }

    public String line(int number) {
        return text.line(number - 1);
    }

    /** The model that the text gives with one line changed. It takes over what no input file can hold. */
    public Network with(int number, String line) {
        String mended =
                text.text.substring(0, text.start(number - 1)) + line + text.text.substring(text.end(number - 1));
        Origin origin = EcoreUtil.copy(network.getOrigin());
        ParsedInp parsed = new ParsedInp(mended, origin.getMapText());
        origin.setText(mended);
        origin.setFlawed(!parsed.flawed.isEmpty());
        parsed.network.setOrigin(origin);
        UnwritableData.restore(network, parsed.network);
        return parsed.network;
    }
}
