package org.karez.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;
import org.karez.model.Element;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.problem.Problem;

/** Opens and writes files as the command line does. */
public final class Converted {
    private Converted() {}

    /** Each argument is name=value. */
    public static Arguments arguments(String... given) {
        return new Arguments(Stream.of(given)
                .map(each -> each.split("=", 2))
                .collect(Collectors.toMap(each -> each[0], each -> each[1])));
    }

    public static Project open(Path file, byte[] content, String... given) throws IOException {
        return Project.open(Files.write(file, content), null, arguments(given));
    }

    public static Project open(Path file, String text, String... given) throws IOException {
        return open(file, text.getBytes(UTF_8), given);
    }

    public static List<Problem> write(Project project, Path file, String... given) {
        return Formats.toWrite(file).write(project.network(), project.results().orElse(null), file, arguments(given));
    }

    public static List<String> causes(List<Problem> problems) {
        return problems.stream().map(Problem::cause).toList();
    }

    public static <T extends Element> T find(Network network, Class<T> kind, String id) {
        return Networks.byId(Networks.only(kind, network.eContents())).get(id);
    }
}
