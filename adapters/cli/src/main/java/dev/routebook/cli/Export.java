package dev.routebook.cli;

import dev.routebook.application.model.Submission;
import dev.routebook.application.model.TimeZoneRule;
import dev.routebook.domain.day.Standing;
import dev.routebook.formats.export.CsvRows;
import dev.routebook.formats.export.ExportFormat;
import dev.routebook.formats.export.Exportable;
import dev.routebook.formats.input.Memory;
import java.util.HashSet;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        description = "Write the plan for a spreadsheet, a map, a satnav or the solver.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  routebook export plan.json --format csv --time-zone Europe/Paris -o stops.csv",
            "  routebook export output.json --request input.json --format geojson"
        })
final class Export extends FileCommand {
    @Mixin
    private OnePlan plan = new OnePlan();

    @Option(
            names = "--format",
            required = true,
            paramLabel = "FORMAT",
            description = "json, csv, geojson, gpx, zip or vroom.")
    private ExportFormat format = ExportFormat.JSON;

    @Option(
            names = "--include",
            split = ",",
            paramLabel = "ROWS",
            description = "More rows for the CSV: skipped, ends, breaks.")
    private Set<CsvRows> include = new HashSet<>();

    Export(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run(PlanFiles files, Destination destination) {
        if (format != ExportFormat.CSV && !include.isEmpty()) {
            throw new Trouble("--include goes with --format csv.");
        }
        if (format == ExportFormat.ZIP && destination.isScreen()) {
            throw new Trouble("A zip isn't for the screen. Name a file with -o.");
        }
        PlanFile file = plan.read(files);
        Submission sent = file.submission();
        if (file.isRoute() && !format.isForRoutes()) {
            throw new Trouble(file.name() + ": This is a single route, and that format holds a whole plan.");
        }
        if (format == ExportFormat.VROOM && sent.vroom() == null) {
            throw new Trouble(file.name()
                    + ": VROOM's format is for a plan that came from VROOM, and this one came from Google.");
        }
        Exportable subject = new Exportable(
                file.planName(),
                useCases.sound(file).plan(),
                file.isRoute(),
                sent.request(),
                sent.requestJson(),
                new TimeZoneRule(null).choose(timeZone, sent.offset()),
                include,
                Standing.NONE,
                sent.vroom());
        destination.write(format.of(subject, Memory.UNLIMITED)::writeTo);
        return FINE;
    }
}
