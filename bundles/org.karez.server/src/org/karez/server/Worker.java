package org.karez.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.karez.model.problem.Problem;
import org.karez.model.problem.ProblemException;

/**
 * The process that reads and runs uploaded models. It takes an order on each line of its input, and writes lines with
 * the share that is done and then one with the answer. It ends with its input, even in the middle of an order.
 */
public final class Worker {
    private static final int MOST_PROBLEMS = 200;

    private Worker() {}

    public static void main(String[] arguments) throws InterruptedException {
        PrintStream server = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        // What a plug-in prints must not be taken for an answer.
        System.setOut(System.err);
        BlockingQueue<String> orders = new LinkedBlockingQueue<>();
        Thread.ofPlatform().daemon().start(() -> {
            try {
                new BufferedReader(new InputStreamReader(System.in, UTF_8))
                        .lines()
                        .forEach(orders::add);
            } finally {
                Runtime.getRuntime().halt(0);
            }
        });
        while (!server.checkError()) {
            AtomicInteger told = new AtomicInteger();
            DoubleConsumer progress = share -> {
                int thousandths = (int) (1000 * Math.clamp(share, 0, 1));
                if (told.getAndSet(thousandths) != thousandths) {
                    server.println(thousandths / 1000.0);
                }
            };
            server.writeBytes(Json.bytes(answer(orders.take(), progress)));
        }
    }

    private static Map<String, Object> answer(String line, DoubleConsumer progress) {
        try {
            Map<?, ?> order = Json.parse(line);
            UploadedModel model = new UploadedModel(Path.of((String) order.get("job")));
            return order.containsKey(ResultQuery.ORDER)
                    ? model.values(order)
                    : order.containsKey("report")
                            ? model.report(order)
                            : model.run(((Number) order.get("mostBytes")).longValue(), progress);
        } catch (RequestException rejection) {
            return Json.object(
                    "state", Job.State.FAILED.id(), "status", rejection.status, "problems", rejection.problems);
        } catch (ProblemException e) {
            return failure(List.of(e.problem()));
        } catch (IOException | RuntimeException | StackOverflowError e) {
            System.err.println(ServerFault.INTERNAL.error(e));
            return failure(List.of(ServerFault.INTERNAL.error(e.getClass().getSimpleName())));
        }
    }

    static Map<String, Object> failure(List<Problem> problems) {
        return outcome(Job.State.FAILED, problems);
    }

    /** Errors come first, so that none is lost among many warnings. */
    static Map<String, Object> outcome(Job.State state, List<Problem> problems) {
        return Json.object(
                "state", state.id(),
                "problems",
                        problems.stream()
                                .sorted(Comparator.comparing(Problem::severity))
                                .limit(MOST_PROBLEMS)
                                .map(Json::of)
                                .toList());
    }
}
