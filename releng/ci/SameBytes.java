import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.karez.io.Project;
import org.karez.io.format.Arguments;
import org.karez.io.format.Formats;

/**
 * Checks that opening and saving gives the same bytes, by way of a project file, for every input file under a folder.
 * Arguments: that folder, and one to write in.
 */
public final class SameBytes {
    private SameBytes() {}

    public static void main(String[] arguments) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(Path.of(arguments[0]))) {
            files = all.filter(file -> file.toString().toLowerCase(Locale.ROOT).endsWith(".inp"))
                    .toList();
        }
        int changed = 0;
        for (Path file : files) {
            Path saved = convert(convert(file, Path.of(arguments[1], "copy.karez")), Path.of(arguments[1], "copy.inp"));
            if (Files.mismatch(file, saved) >= 0) {
                System.out.println("changed: " + file);
                changed++;
            }
        }
        System.out.println("same bytes: " + (files.size() - changed) + " of " + files.size());
        System.exit(changed > 0 || files.isEmpty() ? 1 : 0);
    }

    private static Path convert(Path from, Path to) {
        Formats.toWrite(to).write(Project.open(from).network(), null, to, Arguments.NONE);
        return to;
    }
}
