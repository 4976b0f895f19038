package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.Arrays;
import java.util.Locale;

/** One kept-alive connection on loopback. A library's client would take more of the cores than pgbench does. */
final class HttpConnection implements AutoCloseable {
    private final Socket socket;
    private final InputStream in;
    private final OutputStream out;
    private byte[] body = new byte[1 << 16];
    private int length;

    HttpConnection(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(300_000);
        in = new BufferedInputStream(socket.getInputStream());
        out = socket.getOutputStream();
    }

    HttpConnection get(String path) throws IOException {
        out.write(("GET " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\n\r\n").getBytes(UTF_8));
        return answered(200);
    }

    HttpConnection post(String path, byte[] content) throws IOException {
        out.write(("POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: " + content.length + "\r\n\r\n")
                .getBytes(UTF_8));
        out.write(content);
        return answered(201);
    }

    /** The last answer's body. */
    JsonNode json() throws IOException {
        return Inputs.JSON.readTree(body, 0, length);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private HttpConnection answered(int expected) throws IOException {
        String status = line();
        int declared = -1;
        for (String header = line(); !header.isEmpty(); header = line()) {
            if (header.toLowerCase(Locale.ROOT).startsWith("content-length:")) {
                declared = Integer.parseInt(
                        header.substring(header.indexOf(':') + 1).strip());
            }
        }
        length = 0;
        if (declared >= 0) {
            append(declared);
        } else {
            int chunk;
            do {
                chunk = Integer.parseInt(line(), 16);
                append(chunk);
                line();
            } while (chunk > 0);
        }
        if (!status.startsWith("HTTP/1.1 " + expected)) {
            throw new IOException(status + ": " + new String(body, 0, length, UTF_8));
        }
        return this;
    }

    private void append(int count) throws IOException {
        if (length + count > body.length) {
            body = Arrays.copyOf(body, 2 * (length + count));
        }
        if (in.readNBytes(body, length, count) < count) {
            throw new EOFException();
        }
        length += count;
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }
}
