package org.karez.io.project;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.karez.io.format.FormatFault;
import org.karez.io.format.Head;
import org.karez.io.format.Importer;
import org.karez.io.format.Input;
import org.karez.io.inp.InpReader;
import org.karez.model.Network;
import org.karez.model.ProjectSetting;

/**
 * The projects of EPANET's Windows program. These hold every value as it was typed, so they are turned into the text
 * of an input file and read as that.
 */
public final class NetImporter implements Importer {
    private static final String SIGNATURE = "<EPANET2>";
    private static final int OLDEST = 20_005;
    private static final int NEWEST = 20_299;
    private static final int COUNTS = 10;

    @Override
    public boolean recognises(Head head) {
        return head.has(2, SIGNATURE);
    }

    @Override
    public Network read(Input input) throws IOException {
        if (input.isAdded()) {
            throw input.failure(FormatFault.CANNOT_ADD.error());
        }
        DelphiValues values = new DelphiValues(input.bytes());
        Charset codePage = input.decode(values.oddTexts()).encoding().charset();
        values.useCodePage(codePage);
        if (!values.text().equals(SIGNATURE)) {
            throw new EOFException();
        }
        int version = values.whole();
        if (version < OLDEST || version > NEWEST) {
            throw input.failure(ProjectFault.OTHER_NET_VERSION.error(version));
        }
        for (int i = 0; i < COUNTS; i++) {
            values.whole();
        }
        List<String> title = new ArrayList<>(List.of(values.text()));
        title.addAll(values.list());
        NetText text = new NetText();
        NetOptions.write(values.array(), text);
        boolean autoLength = values.flag();
        new NetElements(values, text).write();
        InpReader.Result result = InpReader.read(input.file().toString(), text.toString());
        result.readingProblems().forEach(problem -> input.report(problem.at(null)));
        Network network = result.network();
        title.stream().filter(line -> !line.isBlank()).forEach(network.getTitle()::add);
        ProjectSetting.AUTO_LENGTH.set(network, autoLength);
        NetMap map = new NetMap(values, network);
        map.readLabelsAndExtent();
        try {
            map.readStyles();
        } catch (EOFException e) {
            input.report(ProjectFault.NET_STYLES_UNREAD.warning());
        }
        return network;
    }
}
