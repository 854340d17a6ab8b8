package org.karez.server;

import java.net.URI;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.component.LifeCycle;
import org.eclipse.jetty.util.thread.QueuedThreadPool;
import org.karez.model.problem.ProblemException;

/** A server that is running. */
public final class Service implements AutoCloseable {
    /** Jetty's threads only accept connections and parse headers. They never wait for a client or a worker. */
    private static final int THREADS = 64;

    /** With Java's default of 50, a burst of connections would make the next client wait a second or more. */
    private static final int ACCEPT_QUEUE = 1024;

    private final Server jetty = new Server(new QueuedThreadPool(THREADS));
    private final ExecutorService requests = Executors.newThreadPerTaskExecutor(
            Thread.ofVirtual().name("Karez request").factory());
    private final ServerConnector connector;
    private final Jobs jobs;

    /**
     * Starts, and takes up the jobs that the folder has. A failure is a {@code ProblemException}.
     *
     * @param port zero for any that is free
     * @param token null for none, which only a loopback address may have
     */
    public Service(String host, int port, String token, Path folder, ServerLimits limits) {
        AccessControl accessControl = new AccessControl(host, token);
        HttpConfiguration http = new HttpConfiguration();
        http.setSendServerVersion(false);
        connector = new ServerConnector(jetty, new HttpConnectionFactory(http));
        connector.setHost(host);
        connector.setPort(port);
        connector.setIdleTimeout(limits.transfers().idleTimeout().toMillis());
        connector.setAcceptQueueSize(ACCEPT_QUEUE);
        jetty.addConnector(connector);
        jobs = new Jobs(folder, limits);
        jetty.setHandler(new Router(accessControl, jobs, limits, requests));
        jetty.setErrorHandler(Router::answerMalformed);
        try {
            jetty.start();
        } catch (Exception e) {
            close();
            throw new ProblemException(
                    ServerFault.CANNOT_LISTEN.error(
                            host,
                            port,
                            Objects.requireNonNullElse(e.getCause(), e).getMessage()),
                    e);
        }
        jobs.resume();
    }

    public URI address() {
        String host = connector.getHost();
        return URI.create("http://" + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host) + ":"
                + connector.getLocalPort());
    }

    /** Waits until it is closed. */
    public void join() throws InterruptedException {
        jetty.join();
    }

    /** Jobs that have not finished run again at the next start. */
    @Override
    public void close() {
        try {
            LifeCycle.stop(jetty);
        } finally {
            // Each request removes its unfinished files before the folder is unlocked.
            requests.shutdownNow();
            requests.close();
            jobs.close();
        }
    }
}
