package org.karez.spark;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.karez.extension.Dropins;
import org.karez.model.problem.ProblemException;
import org.karez.studies.Cluster;
import org.karez.studies.Finding;
import org.karez.studies.StudyType;

/**
 * Each task solves a range of a study's variants. They come out the same wherever they run, so Spark may repeat a task
 * whose executor was lost. Properties that begin with {@code spark.} configure it as usual.
 */
public final class SparkCluster implements Cluster {
    private static final int MOST_IN_A_TASK = 256;
    private static final int TASKS_FOR_A_CORE = 4;

    private final JavaSparkContext spark;

    /** Karez's jars and the installed plug-ins are sent to the executors. */
    public SparkCluster(String master) {
        String[] jars = Stream.concat(
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .map(Path::of)
                                .filter(jar ->
                                        jar.getFileName().toString().matches("org\\.(karez|eclipse\\.emf)\\..*jar")),
                        Dropins.files().stream())
                .map(jar -> jar.toUri().toString())
                .toArray(String[]::new);
        spark = new JavaSparkContext(new SparkConf()
                .setMaster(master)
                .setAppName("Karez")
                .setJars(jars)
                .setIfMissing("spark.ui.enabled", "false"));
    }

    private record Range(int first, int count) implements Serializable {}

    private record Answer(double[] values, String failure) implements Serializable {}

    /** In waves, so that the findings of a long study are never all in memory. */
    @Override
    public void solve(Order order, int count, Consumer<Finding> findings) {
        int wave = TASKS_FOR_A_CORE * spark.defaultParallelism();
        int size = Math.clamp(Math.ceilDiv(count, wave), 1, MOST_IN_A_TASK);
        Broadcast<byte[]> model = spark.broadcast(order.model());
        String study = order.study();
        Map<String, String> arguments = new HashMap<>(order.arguments());
        double[] plan = order.plan();
        try {
            for (int start = 0; start < count; start += wave * size) {
                List<Range> ranges = IntStream.iterate(start, first -> first < count, first -> first + size)
                        .limit(wave)
                        .mapToObj(first -> new Range(first, Math.min(size, count - first)))
                        .toList();
                spark.parallelize(ranges, ranges.size())
                        .flatMap(range ->
                                StudyType.solve(
                                                new Order(study, model.value(), arguments, plan),
                                                range.first(),
                                                range.count())
                                        .stream()
                                        .map(finding -> new Answer(finding.values(), finding.failure()))
                                        .iterator())
                        .collect()
                        .forEach(answer -> findings.accept(new Finding(answer.values(), answer.failure())));
            }
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            if (e instanceof RuntimeException own && !(e.getCause() instanceof SparkException)) {
                throw own;
            }
            throw new ProblemException(
                    SparkFault.CLUSTER_FAILED.error(
                            String.valueOf(e.getMessage()).lines().findFirst().orElse("")),
                    e);
        } finally {
            model.unpersist();
        }
    }

    @Override
    public void close() {
        spark.close();
    }
}
