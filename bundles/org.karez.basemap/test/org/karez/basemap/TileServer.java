package org.karez.basemap;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** An HTTP server on the loopback address, whose answers a test writes. */
final class TileServer implements AutoCloseable {
    /** The path of a request, and its headers with their names in small letters. */
    record Request(String path, Map<String, String> headers) {}

    /** Writes an answer, from its status line on. */
    interface Handler {
        void answer(Request request, OutputStream out) throws IOException, InterruptedException;
    }

    private static final AtomicInteger SERVERS = new AtomicInteger();

    final List<Request> requests = new CopyOnWriteArrayList<>();
    volatile Handler handler = (request, out) -> send(out, 200, "", tileOf(request));

    private final ServerSocket socket = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());

    /** A port may come up twice, and a service is known by its address. */
    private final int number = SERVERS.incrementAndGet();

    TileServer() throws IOException {
        Thread.ofPlatform().daemon().start(() -> {
            try {
                while (true) {
                    Socket connection = socket.accept();
                    Thread.ofPlatform().daemon().start(() -> serve(connection));
                }
            } catch (IOException closed) {
                // The test has ended.
            }
        });
    }

    String template() {
        return "http://" + socket.getInetAddress().getHostAddress() + ":" + socket.getLocalPort() + "/" + number
                + "/{z}/{x}/{y}.png";
    }

    private void serve(Socket connection) {
        try (connection) {
            BufferedReader lines = new BufferedReader(new InputStreamReader(connection.getInputStream(), UTF_8));
            String path = lines.readLine().split(" ", -1)[1];
            Map<String, String> headers = new HashMap<>();
            for (String line = lines.readLine(); !line.isEmpty(); line = lines.readLine()) {
                headers.put(
                        line.substring(0, line.indexOf(':')).toLowerCase(Locale.ROOT),
                        line.substring(line.indexOf(':') + 1).strip());
            }
            requests.add(new Request(path, headers));
            handler.answer(new Request(path, headers), connection.getOutputStream());
        } catch (IOException | InterruptedException gone) {
            // The client has given up, as some tests want it to.
        }
    }

    /** Each of the headers ends with a line break. */
    static void send(OutputStream out, int status, String headers, byte[] body) throws IOException {
        out.write(("HTTP/1.1 " + status + " Status\r\nConnection: close\r\nContent-Length: " + body.length + "\r\n"
                        + headers + "\r\n")
                .getBytes(UTF_8));
        out.write(body);
    }

    /** A plain tile, whose red, green and blue are the low bytes of its zoom level, column and row. */
    static byte[] tileOf(Request request) throws IOException {
        int[] numbers = Stream.of(request.path().split("\\D+"))
                .filter(word -> !word.isEmpty())
                .skip(1)
                .mapToInt(Integer::parseInt)
                .toArray();
        BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, numbers[0] << 16 | (numbers[1] & 0xff) << 8 | (numbers[2] & 0xff));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(image, "png", bytes);
        return bytes.toByteArray();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
