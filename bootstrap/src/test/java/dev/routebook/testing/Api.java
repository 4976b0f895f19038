package dev.routebook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.routebook.domain.fixtures.SolvedPlan;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.JsonWriter;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Calls a service as curl would, and holds every answer to the {@link Contract}. */
public final class Api {
    public static final ObjectMapper JSON = new ObjectMapper();

    public record Answer(Response raw, JsonNode json) {
        public int status() {
            return raw.statusCode();
        }

        public String header(String name) {
            return raw.header(name);
        }

        public JsonNode expect(int status) {
            assertThat(status()).as(() -> raw.asString()).isEqualTo(status);
            return json;
        }

        /** The problem's detail. */
        public String refused(int status) {
            return expect(status).path("detail").asText();
        }

        /** A CSV's rows, with their cells under the header's names. */
        public List<CSVRecord> rows() throws IOException {
            expect(200);
            String withoutByteOrderMark = raw.asString().substring(1);
            return CSVParser.parse(
                            withoutByteOrderMark,
                            CSVFormat.RFC4180.builder().setHeader().get())
                    .getRecords();
        }

        /** The problem's type, without what all types begin with. */
        public String problem() {
            return json.path("type").asText().replace("urn:routebook:problem:", "");
        }
    }

    private final Supplier<RequestSpecification> service;

    public Api(Supplier<RequestSpecification> service) {
        this.service = service;
    }

    /** The service that Quarkus started for this test, in this JVM or from its package. */
    public static Api underTest() {
        return new Api(RestAssured::given);
    }

    /** A tag or label that no other test on the shared service uses. */
    public static String unique() {
        return UUID.randomUUID().toString();
    }

    public static String encode(String value) {
        return URLEncoder.encode(value, UTF_8);
    }

    public static JsonNode parse(byte[] json) {
        try {
            return JSON.readTree(json);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    public static List<String> texts(Iterable<JsonNode> objects, String field) {
        List<String> texts = new ArrayList<>();
        objects.forEach(object -> texts.add(object.path(field).asText()));
        return texts;
    }

    /** Runs the call for each index, all at the same moment. */
    public static List<Answer> atOnce(int count, IntFunction<Answer> call) throws Exception {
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

    public Api with(String header, String value) {
        return new Api(() -> service.get().header(header, value));
    }

    public JsonNode read(String path) {
        return get(path).expect(200);
    }

    /** Follows the page tokens. The path has a query already. */
    public List<JsonNode> readAll(String path, String field) {
        List<JsonNode> items = new ArrayList<>();
        String token = "";
        do {
            JsonNode page = read(path + "&pageToken=" + token);
            page.get(field).forEach(items::add);
            token = page.path("nextPageToken").asText();
        } while (!token.isEmpty());
        return items;
    }

    /** For what the other methods can't say. Its answer is held to the contract too. */
    public RequestSpecification request() {
        return service.get().urlEncodingEnabled(false).filter(Contract.filter(service));
    }

    public Answer get(String path) {
        return call("GET", path, null);
    }

    public Answer post(String path, Object body) {
        return call("POST", path, body);
    }

    public Answer put(String path, Object body) {
        return call("PUT", path, body);
    }

    public Answer patch(String path, Object body) {
        return call("PATCH", path, body);
    }

    public Answer delete(String path) {
        return call("DELETE", path, null);
    }

    public Answer call(String method, String path, Object body) {
        RequestSpecification request = request();
        if (body != null) {
            request.contentType("application/octet-stream").body(bytes(body));
        }
        Response response = request.request(method, path);
        String mediaType = response.contentType().replaceFirst(";.*", "");
        JsonNode json = mediaType.matches("application/(problem\\+)?json") && response.statusCode() != 304
                ? parse(response.asByteArray())
                : MissingNode.getInstance();
        return new Answer(response, json);
    }

    public static byte[] bytes(Object body) {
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
