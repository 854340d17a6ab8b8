import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.karez.builder.repair.DoubtFinder;
import org.karez.io.Project;
import org.karez.model.Network;
import org.karez.model.Networks;
import org.karez.model.Pipe;

/**
 * Compares the ends of built pipes with the true ones, which their layer has in two columns that the builder does not
 * read. Arguments: the project, and how many pipes must be right. Each wrong one must be in doubt.
 */
public class BuiltPipesCheck {
    public static void main(String[] arguments) {
        Network network = Project.open(Path.of(arguments[0])).network();
        List<Pipe> pipes = Networks.only(Pipe.class, network.getLinks());
        List<?> doubted =
                DoubtFinder.in(network).stream().map(doubt -> doubt.subject()).toList();
        List<Pipe> wrong = pipes.stream().filter(pipe -> !isRight(pipe)).toList();
        long unlisted = wrong.stream().filter(pipe -> !doubted.contains(pipe)).count();
        int right = pipes.size() - wrong.size();
        System.out.println(
                right + " of " + pipes.size() + " pipes are right, and " + unlisted + " wrong ones are not listed");
        System.exit(right >= Integer.parseInt(arguments[1]) && unlisted == 0 ? 0 : 1);
    }

    private static boolean isRight(Pipe pipe) {
        return pipe.getAttributes()
                        .get("start_node_name")
                        .equals(Optional.of(pipe.getFrom().getId()))
                && pipe.getAttributes()
                        .get("end_node_name")
                        .equals(Optional.of(pipe.getTo().getId()));
    }
}
