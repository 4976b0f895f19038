package dev.routebook.persistence.learning;

import dev.routebook.domain.account.Balance;
import dev.routebook.domain.account.CostCause;
import dev.routebook.domain.account.Effect;
import dev.routebook.domain.account.Line;
import dev.routebook.domain.route.Spans;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A balance as the columns of {@code route_account} and {@code plan_account}, with one pair for each cause. */
public final class AccountColumns {
    private static final List<String> FIGURES = Stream.concat(
                    Stream.of("unserved_count", "unconfirmed_count", "planned_cost", "planned_seconds"),
                    Stream.of(CostCause.values())
                            .map(cause -> cause.name().toLowerCase(Locale.ROOT))
                            .flatMap(cause -> Stream.of(cause + "_cost", cause + "_seconds")))
            .toList();

    public static final String NAMES = "is_priced, " + String.join(", ", FIGURES);

    /** An array of them all, summed, for {@link #summed}. */
    public static final String SUMS =
            FIGURES.stream().map(column -> "sum(" + column + ")").collect(Collectors.joining(", ", "array[", "]"));

    private AccountColumns() {}

    /** It takes the key, and then the {@link #valuesOf values}. */
    static String insertInto(String table, String key) {
        return "insert into " + table + " (" + key + ", " + NAMES + ") values (?, ?" + ", ?".repeat(FIGURES.size())
                + ")";
    }

    static List<Object> valuesOf(UUID key, Balance balance) {
        List<Object> values = new ArrayList<>(List.of(
                key,
                balance.isPriced(),
                balance.unservedCount(),
                balance.unconfirmedCount(),
                balance.plannedCost(),
                Spans.seconds(balance.plannedDuration())));
        for (CostCause cause : CostCause.values()) {
            Line line = balance.lineOf(cause);
            values.addAll(List.of(line.cost(), Spans.seconds(line.duration())));
        }
        return values;
    }

    public static Balance summed(BigDecimal[] sums, boolean isPriced) {
        Iterator<BigDecimal> each = List.of(sums).iterator();
        long unserved = each.next().longValue();
        long unconfirmed = each.next().longValue();
        BigDecimal cost = each.next();
        Duration duration = Spans.ofSeconds(each.next());
        List<Line> lines = new ArrayList<>();
        for (CostCause cause : CostCause.values()) {
            lines.add(new Line(Effect.of(cause), each.next(), Spans.ofSeconds(each.next())));
        }
        return new Balance(isPriced, cost, duration, Line.merged(lines.stream()), unserved, unconfirmed);
    }
}
