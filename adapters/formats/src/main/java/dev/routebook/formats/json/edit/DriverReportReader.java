package dev.routebook.formats.json.edit;

import static java.util.Objects.requireNonNullElse;

import dev.routebook.domain.details.Details;
import dev.routebook.domain.geo.LatLng;
import dev.routebook.domain.report.DriverReport;
import dev.routebook.domain.report.Proof;
import dev.routebook.domain.report.SentReport;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.schema.MessageReader;
import dev.routebook.formats.json.schema.Scalars;
import dev.routebook.formats.json.schema.Schema;
import dev.routebook.formats.json.schema.Times;
import dev.routebook.formats.json.syntax.Cursor;
import dev.routebook.formats.json.syntax.JsonText;
import dev.routebook.formats.json.syntax.ReadBudget;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;

/** Reads one report from the road, or an array of them. A field that its kind doesn't take is refused. */
public final class DriverReportReader {

    private static final MessageReader<SentReport> REPORT = report();

    private DriverReportReader() {}

    public static List<SentReport> read(JsonText text, Limits limits, Memory memory) {
        Cursor in = new Cursor(text, ReadBudget.forUpload(limits, memory));
        List<SentReport> reports = in.isArray() ? in.list(null, REPORT) : List.of(REPORT.apply(in));
        if (reports.isEmpty() || reports.size() > SentReport.MOST_AT_ONCE) {
            throw in.refuse("One call takes 1 to " + SentReport.MOST_AT_ONCE + " reports, and there are "
                    + reports.size() + ".");
        }
        in.requireEnd();
        return reports;
    }

    private static MessageReader<SentReport> report() {
        Schema report = Schema.only();
        var id = report.optional("id", DriverReportReader::id);
        var kind = report.optional("kind", in -> OwnValues.of(in, DriverReport.Kind.values()));
        var time = report.optional("time", DriverReportReader::time);
        var index = report.optional("shipmentIndex", Scalars::int32);
        var label = report.optional("shipmentLabel", Cursor::string);
        var isPickup = report.optional("isPickup", Scalars::bool);
        var outcome = report.optional("outcome", in -> OwnValues.of(in, DriverReport.Outcome.values()));
        var expected = report.optional("expectedTime", DriverReportReader::time);
        var note = report.field("note", in -> limited(in, 0, SentReport.LONGEST_NOTE), "");
        var reason = report.optional("reason", in -> OwnValues.of(in, Proof.Reason.values()));
        var recipient = report.field("recipient", in -> limited(in, 0, Details.LONGEST_LINE), "");
        var location = report.optional("location", tap());
        var barcodes = report.list("barcodes", in -> limited(in, 1, Details.LONGEST_LINE));
        var routeId = report.optional("routeId", OwnValues::id);
        var revision = report.optional("routeRevision", Scalars::int32);
        var sentTime = report.optional("sentTime", DriverReportReader::time);
        return report.into(read -> {
            DriverReport.Kind what = read.get(kind);
            if (what == null) {
                throw read.refuse("A report needs a kind: one of " + OwnValues.names(DriverReport.Kind.values()) + ".");
            }
            boolean namesStop = read.get(index) != null || read.get(label) != null;
            if (what.isAboutStop() && (read.get(index) != null) == (read.get(label) != null)) {
                throw read.refuse(what + " needs exactly one of shipmentIndex and shipmentLabel.");
            }
            if (!what.isAboutStop() && (namesStop || read.get(isPickup) != null)) {
                throw read.refuse(what + " is about the vehicle, and takes no stop.");
            }
            if (what != DriverReport.Kind.DEPARTED && read.get(outcome) != null) {
                throw read.refuse("Only DEPARTED takes an outcome.");
            }
            if ((what == DriverReport.Kind.EXPECTED) != (read.get(expected) != null)) {
                throw read.refuse("EXPECTED needs an expectedTime, and no other kind takes one.");
            }
            if (requireNonNullElse(read.get(revision), 1) < 1) {
                throw read.refuse("routeRevision counts from 1.");
            }
            if (read.get(reason) != null
                    && what != DriverReport.Kind.SKIPPED
                    && read.get(outcome) != DriverReport.Outcome.FAILED) {
                throw read.refuse("Only SKIPPED, and DEPARTED with the outcome FAILED, take a reason.");
            }
            if (!(what.isAboutStop() && what != DriverReport.Kind.EXPECTED)
                    && (!read.get(recipient).isEmpty() || !read.get(barcodes).isEmpty())) {
                throw read.refuse("Only ARRIVED, DEPARTED and SKIPPED take a recipient or barcodes.");
            }
            if (read.get(barcodes).size() > Details.MOST_BARCODES) {
                throw read.refuse("A report takes " + Details.MOST_BARCODES + " barcodes at most.");
            }
            return new SentReport(
                    read.get(id),
                    what,
                    read.get(time),
                    read.get(index),
                    read.get(label),
                    read.get(isPickup),
                    read.get(outcome),
                    read.get(expected),
                    read.get(note),
                    new SentReport.Sender(read.get(routeId), read.get(revision), read.get(sentTime)),
                    new Proof(read.get(reason), read.get(recipient), read.get(location), read.get(barcodes)));
        });
    }

    private static MessageReader<Proof.Tap> tap() {
        Schema tap = Schema.only();
        var latitude = tap.optional("latitude", in -> within(in, -90, 90));
        var longitude = tap.optional("longitude", in -> within(in, -180, 180));
        var accuracy = tap.optional("accuracyMeters", in -> within(in, 0, 40_000_000));
        return tap.into(read -> {
            Double north = read.get(latitude);
            Double east = read.get(longitude);
            if (north == null || east == null) {
                throw read.refuse("A location needs its latitude and its longitude.");
            }
            return new Proof.Tap(new LatLng(north, east), read.get(accuracy));
        });
    }

    private static double within(Cursor in, int least, int most) {
        double value = Scalars.real(in);
        if (!(value >= least && value <= most)) {
            throw in.refuse("This must lie between " + least + " and " + most + ".");
        }
        return value;
    }

    /** No finer than it is kept, so that it reads the same later. */
    private static Instant time(Cursor in) {
        return Times.time(in).truncatedTo(ChronoUnit.MICROS);
    }

    private static String id(Cursor in) {
        String id = limited(in, 1, SentReport.LONGEST_ID);
        if (id.equals(".") || id.equals("..")) {
            throw in.refuse("This id couldn't be part of a path, so the report could never be retracted.");
        }
        return id;
    }

    private static String limited(Cursor in, int least, int most) {
        String text = Scalars.text(in);
        int length = text.codePointCount(0, text.length());
        if (length < least || length > most) {
            throw in.refuse("This must have " + least + " to " + most + " characters, but has " + length + ".");
        }
        return text;
    }
}
