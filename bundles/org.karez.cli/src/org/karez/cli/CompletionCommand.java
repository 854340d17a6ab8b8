package org.karez.cli;

import java.util.Iterator;
import java.util.stream.Stream;
import org.karez.reports.ReportType;
import org.karez.studies.StudyType;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code karez completion}. */
@Command(name = "completion")
public final class CompletionCommand extends BuiltinCommand {
    @Spec
    CommandSpec command;

    /** The IDs of reports and studies. */
    static final class Ids implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(
                            ReportType.all().stream().map(ReportType::id),
                            StudyType.all().stream().map(StudyType::id))
                    .iterator();
        }
    }

    @Override
    public Integer call() {
        command.commandLine()
                .getOut()
                .append(picocli.AutoComplete.bash("karez", command.root().commandLine()))
                .flush();
        return Karez.DONE;
    }
}
