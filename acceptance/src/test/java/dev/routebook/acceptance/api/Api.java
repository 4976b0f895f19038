package dev.routebook.acceptance.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.routebook.acceptance.harness.Envelope;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.JsonWriter;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Calls a service as curl would, and holds every answer to the {@link Contract}. */
final class Api {
    static final ObjectMapper JSON = new ObjectMapper();

    record Answer(Response raw, JsonNode json) {
        int status() {
            return raw.statusCode();
        }

        String header(String name) {
            return raw.header(name);
        }

        JsonNode expect(int status) {
            assertThat(status()).as(() -> raw.asString()).isEqualTo(status);
            return json;
        }

        /** The problem's detail. */
        String refused(int status) {
            return expect(status).path("detail").asText();
        }
    }

    private final Service service;
    private final Map<String, String> headers;

    Api(Service service) {
        this(service, Map.of());
    }

    private Api(Service service, Map<String, String> headers) {
        this.service = service;
        this.headers = headers;
    }

    static Api shared() {
        return new Api(Service.shared());
    }

    /** A tag or label that no other test on the shared service uses. */
    static String unique() {
        return UUID.randomUUID().toString();
    }

    static String encode(String value) {
        return URLEncoder.encode(value, UTF_8);
    }

    static JsonNode parse(byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static List<String> texts(Iterable<JsonNode> objects, String field) {
        List<String> texts = new ArrayList<>();
        objects.forEach(object -> texts.add(object.path(field).asText()));
        return texts;
    }

    /** Runs the call for each index, all at the same moment. */
    static List<Answer> atOnce(int count, IntFunction<Answer> call) throws Exception {
        CyclicBarrier start = new CyclicBarrier(count);
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<Callable<Answer>> calls = IntStream.range(0, count)
                    .<Callable<Answer>>mapToObj(i -> () -> {
                        start.await();
                        return call.apply(i);
                    })
                    .toList();
            List<Answer> answers = new ArrayList<>();
            for (Future<Answer> answer : threads.invokeAll(calls)) {
                answers.add(answer.get());
            }
            return answers;
        } finally {
            threads.shutdown();
        }
    }

    Api with(String header, String value) {
        return new Api(service, Map.of(header, value));
    }

    JsonNode read(String path) {
        return get(path).expect(200);
    }

    /** Follows the page tokens. The path has a query already. */
    List<JsonNode> readAll(String path, String field) {
        List<JsonNode> items = new ArrayList<>();
        String token = "";
        do {
            JsonNode page = read(path + "&pageToken=" + token);
            page.get(field).forEach(items::add);
            token = page.path("nextPageToken").asText();
        } while (!token.isEmpty());
        return items;
    }

    Answer get(String path) {
        return call("GET", path, null);
    }

    Answer post(String path, Object body) {
        return call("POST", path, body);
    }

    Answer put(String path, Object body) {
        return call("PUT", path, body);
    }

    Answer delete(String path) {
        return call("DELETE", path, null);
    }

    Answer call(String method, String path, Object body) {
        RequestSpecification request = service.api().urlEncodingEnabled(false).headers(headers);
        if (body != null) {
            request.contentType("application/octet-stream").body(bytes(body));
        }
        Response response = request.request(method, path);
        String mediaType = response.contentType().replaceFirst(";.*", "");
        JsonNode json = mediaType.matches("application/(problem\\+)?json") && response.statusCode() != 304
                ? parse(response.asByteArray())
                : MissingNode.getInstance();
        Contract.check(method, path.replaceFirst("\\?.*", ""), response.statusCode(), mediaType, json);
        return new Answer(response, json);
    }

    static byte[] bytes(Object body) {
        if (body instanceof byte[] bytes) {
            return bytes;
        } else if (body instanceof Route route) {
            return JsonWriter.WHOLE.toBytes(route);
        } else if (body instanceof Plan plan) {
            return JsonWriter.WHOLE.toBytes(plan);
        } else if (body instanceof SolvedPlan solved) {
            return bytes(Envelope.of(solved));
        } else if (body instanceof Path file) {
            try {
                return Files.readAllBytes(file);
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        }
        return body.toString().getBytes(UTF_8);
    }
}
