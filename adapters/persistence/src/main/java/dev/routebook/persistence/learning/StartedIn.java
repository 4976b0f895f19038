package dev.routebook.persistence.learning;

import dev.routebook.application.model.search.Period;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A period, as a condition on a measured row. It holds only numbers, and so goes into the SQL as it is. */
final class StartedIn {
    private StartedIn() {}

    /** A time also bounds the days, whatever their zone, since the indexes go by those. */
    static String sql(Period period) {
        List<String> conditions = new ArrayList<>(List.of("true"));
        Stream.ofNullable(period.firstDay()).forEach(day -> conditions.add("day >= " + of(day)));
        Stream.ofNullable(period.lastDay()).forEach(day -> conditions.add("day <= " + of(day)));
        Stream.ofNullable(period.from())
                .forEach(time ->
                        conditions.add("day >= " + of(dayOf(time).minusDays(1)) + " and start_time >= " + of(time)));
        Stream.ofNullable(period.to())
                .forEach(time ->
                        conditions.add("day <= " + of(dayOf(time).plusDays(1)) + " and start_time < " + of(time)));
        return String.join(" and ", conditions);
    }

    static String of(LocalDate day) {
        return "date '1970-01-01' + (" + day.toEpochDay() + ")";
    }

    private static String of(Instant time) {
        return "to_timestamp(" + time.getEpochSecond() + ")";
    }

    private static LocalDate dayOf(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }
}
