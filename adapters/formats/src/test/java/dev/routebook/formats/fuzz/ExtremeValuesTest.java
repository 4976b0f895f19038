package dev.routebook.formats.fuzz;

import static dev.routebook.formats.fixtures.Packing.bytes;
import static dev.routebook.formats.fixtures.Reading.written;

import dev.routebook.domain.fixtures.PlanGenerator;
import dev.routebook.domain.fixtures.RequestJson;
import dev.routebook.domain.fixtures.RouteGenerator;
import dev.routebook.domain.fixtures.SolvedPlan;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

/** Changing bytes rarely leaves a document readable. This puts extremes in its values, to reach what comes after. */
class ExtremeValuesTest {
    private static final Pattern VALUE =
            Pattern.compile("(?<=[:\\[,])(\"[-\\d][-\\d:.TZs]*\"|-?\\d[\\d.E-]*)(?=[,}\\]])");
    private static final List<String> TIMES =
            List.of("\"0001-01-01T00:00:00Z\"", "\"9999-12-31T23:59:59.999999999Z\"", "{}", "null");
    private static final List<String> DURATIONS =
            List.of("\"315576000000s\"", "\"-315576000000s\"", "\"-0.000000001s\"", "{}", "null");
    private static final List<String> AMOUNTS = List.of("9223372036854775807", "-9223372036854775808", "-1", "0");
    private static final List<String> NUMBERS =
            List.of("2147483647", "-2147483648", "-1", "0", "1", "1e100", "-1e100", "5e-324");

    @StatisticsReport(onFailureOnly = true)
    @Property(seed = "4", tries = 300)
    void whatIsReadCanBeCheckedRecomputedAndWritten(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        SolvedPlan solved =
                PlanGenerator.seeded(seed).routes(2).visitsPerRoute(3).generate();
        String document = random.nextBoolean()
                ? "{\"request\":" + RequestJson.of(solved.request()) + ",\"response\":" + written(solved.plan()) + "}"
                : written(RouteGenerator.seeded(seed).any());
        int rarity = random.nextInt(10, 150);

        String extreme = VALUE.matcher(document)
                .replaceAll(value -> random.nextInt(rarity) == 0 ? extremeLike(value.group(), random) : value.group());

        boolean wasRead = FuzzTargetsTest.readAndUse(bytes(extreme));

        // Refused and unchanged documents reach nothing new.
        Statistics.label("read with an extreme value")
                .collect(wasRead && !extreme.equals(document))
                .coverage(share -> share.check(true).percentage(percent -> percent >= 50));
    }

    private static String extremeLike(String value, Random random) {
        List<String> extremes = value.endsWith("Z\"")
                ? TIMES
                : value.endsWith("s\"") ? DURATIONS : value.endsWith("\"") ? AMOUNTS : NUMBERS;
        return extremes.get(random.nextInt(extremes.size()));
    }
}
