package dev.routebook.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a team would build in Routebook's place: a jsonb row for each route, under a GIN index, checking nothing. */
final class JsonbBaseline {
    /** An argument of a command may have 128 KiB. */
    private static final int ARGUMENT_LENGTH = 100_000;

    private final Stack stack;
    private final int routesPerPlan;
    private final List<String> variables = new ArrayList<>();

    JsonbBaseline(Stack stack, byte[] response) throws IOException, SQLException {
        this.stack = stack;
        JsonNode routes = Inputs.JSON.readTree(response).path("routes");
        routesPerPlan = routes.size();
        // The routes go as parameters: a literal would be parsed once, when the statement is prepared.
        StringBuilder array = new StringBuilder();
        for (JsonNode route : routes) {
            String json = route.toString();
            if (!array.isEmpty() && array.length() + json.length() > ARGUMENT_LENGTH) {
                define(array);
            }
            array.append(array.isEmpty() ? "" : ",").append(json);
        }
        define(array);
        stack.sql("""
                drop table if exists baseline;
                create table baseline (id bigint generated always as identity primary key, route jsonb not null);
                create index on baseline using gin (route jsonb_path_ops)""");
    }

    double insertsPerSecond(int clients, Duration time) throws IOException, InterruptedException {
        String routes = IntStream.range(0, variables.size())
                .mapToObj(i -> "select jsonb_array_elements(cast(:routes" + i + " as jsonb))")
                .collect(Collectors.joining(" union all "));
        return stack.pgbench("insert into baseline (route) " + routes + ";", variables, clients, time);
    }

    double selectsPerSecond(int rows, int clients, Duration time) throws IOException, InterruptedException {
        return stack.pgbench(
                "\\set id random(1, " + rows + ")\nselect cast(route as text) from baseline where id = :id;",
                List.of(),
                clients,
                time);
    }

    double bytesPerPlan() throws SQLException {
        return stack.bytesOnDisk("= 'baseline'") * routesPerPlan / stack.sql("select count(*) from baseline");
    }

    private void define(StringBuilder array) {
        variables.add("routes" + variables.size() + "=[" + array + "]");
        array.setLength(0);
    }
}
