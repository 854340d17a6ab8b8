package org.karez.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.Socket;

/** A connection to a test's server that sends and reads only when the test says so. */
final class Connection implements AutoCloseable {
    private final Socket socket = new Socket();

    Connection(Service service) throws IOException {
        socket.setReceiveBufferSize(1 << 16);
        socket.setSoTimeout(100_000);
        socket.connect(new InetSocketAddress(
                service.address().getHost(), service.address().getPort()));
    }

    /** Sends the headers of an upload, and none of its body. */
    Connection beginUpload(int length, String... headers) throws IOException {
        return send("POST /jobs HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + length + "\r\n"
                + String.join("", headers) + "\r\n");
    }

    Connection get(String path) throws IOException {
        return send("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n");
    }

    Connection send(String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
        return this;
    }

    InputStream input() throws IOException {
        return socket.getInputStream();
    }

    /** The status line, the headers and one line of JSON. */
    String answer() throws IOException {
        StringBuilder answer = new StringBuilder();
        for (int next = input().read(); next >= 0; next = input().read()) {
            if (answer.append((char) next).toString().endsWith("}\n")) {
                break;
            }
        }
        return answer.toString();
    }

    void endOutput() throws IOException {
        socket.shutdownOutput();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
