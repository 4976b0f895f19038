package dev.routebook.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.http.HttpException;
import org.apache.http.HttpRequest;
import org.apache.http.HttpResponse;
import org.apache.http.entity.ByteArrayEntity;
import org.apache.http.impl.DefaultBHttpClientConnection;
import org.apache.http.message.BasicHttpEntityEnclosingRequest;
import org.apache.http.message.BasicHttpRequest;
import org.apache.http.protocol.BasicHttpContext;
import org.apache.http.protocol.HttpRequestExecutor;
import org.apache.http.util.EntityUtils;

/** One bare, kept-alive connection on loopback. A whole client would take more of the cores than pgbench does. */
final class HttpConnection extends DefaultBHttpClientConnection {
    private long lastNanoseconds;
    private int lastStatus;

    HttpConnection(int port) throws IOException {
        super(1 << 16);
        Socket socket = new Socket(InetAddress.getLoopbackAddress(), port);
        socket.setTcpNoDelay(true);
        socket.setSoTimeout(300_000);
        bind(socket);
    }

    byte[] get(String path) throws IOException {
        return exchange(new BasicHttpRequest("GET", path), 200);
    }

    /** With a link's token. */
    void get(String path, String token) throws IOException {
        HttpRequest request = new BasicHttpRequest("GET", path);
        request.setHeader("Authorization", "Bearer " + token);
        exchange(request, 200);
    }

    byte[] post(byte[] plan) throws IOException {
        return post("", plan);
    }

    byte[] post(String query, byte[] plan) throws IOException {
        return exchange(carrying("POST", "/v1/plans" + query, plan), 201);
    }

    /** Posts, and gives the milliseconds that it took. */
    double ask(String path, byte[] body) throws IOException {
        exchange(carrying("POST", path, body), 200);
        return lastMilliseconds();
    }

    /** Posts, and tells whether it was answered or told to try again. */
    boolean isServed(String path, byte[] body) throws IOException {
        exchange(carrying("POST", path, body), 200, 503);
        return lastStatus == 200;
    }

    void link(String routePath) throws IOException {
        exchange(carrying("POST", routePath + "/links", new byte[0]), 201);
    }

    /** Makes a link for each of a plan's drivers or recipients, and gives their tokens. */
    List<String> links(String planPath, String whom) throws IOException {
        return Inputs.JSON
                .readTree(exchange(carrying("POST", planPath + "/links?for=" + whom, new byte[0]), 200))
                .findValuesAsText("url")
                .stream()
                .map(url -> url.substring(url.indexOf('#') + 1))
                .toList();
    }

    /** Sends the start of a post, and no more. */
    void stall(String path) throws IOException {
        getSocket()
                .getOutputStream()
                .write(("POST " + path + " HTTP/1.1\r\nHost: 127.0.0.1\r\nContent-Length: 100\r\n\r\n{")
                        .getBytes(UTF_8));
    }

    void put(String path, byte[] body) throws IOException {
        HttpRequest request = carrying("PUT", path, body);
        request.setHeader("If-Match", "*");
        exchange(request, 200);
    }

    /** Posts a plan, and gives its routes' ids. */
    List<String> store(byte[] plan) throws IOException {
        return Inputs.JSON.readTree(post(plan)).path("routes").findValuesAsText("id");
    }

    /** How long the last exchange took. */
    double lastMilliseconds() {
        return lastNanoseconds / 1e6;
    }

    private static HttpRequest carrying(String method, String path, byte[] body) {
        BasicHttpEntityEnclosingRequest request = new BasicHttpEntityEnclosingRequest(method, path);
        request.setHeader("Content-Length", Integer.toString(body.length));
        request.setEntity(new ByteArrayEntity(body));
        return request;
    }

    private byte[] exchange(HttpRequest request, int... expected) throws IOException {
        request.setHeader("Host", "127.0.0.1");
        try {
            long began = System.nanoTime();
            HttpResponse answer = new HttpRequestExecutor().execute(request, this, new BasicHttpContext());
            byte[] body = EntityUtils.toByteArray(answer.getEntity());
            lastNanoseconds = System.nanoTime() - began;
            lastStatus = answer.getStatusLine().getStatusCode();
            if (IntStream.of(expected).noneMatch(status -> status == lastStatus)) {
                throw new IOException(answer.getStatusLine() + ": " + new String(body, UTF_8));
            }
            return body;
        } catch (HttpException malformed) {
            throw new IOException(malformed);
        }
    }
}
