package dev.routebook.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.routebook.domain.diff.Diff;
import dev.routebook.domain.diff.ShipmentChange;
import dev.routebook.domain.finding.Amount;
import dev.routebook.domain.finding.Finding;
import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.finding.Severity;
import dev.routebook.domain.finding.Subject;
import dev.routebook.domain.route.Metrics;
import dev.routebook.domain.route.Spans;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The API's answers, each as one line. Jackson's mapper would take longer to start than a check takes. */
final class Answers {

    @FunctionalInterface
    private interface Fields {
        void write() throws IOException;
    }

    private final StringWriter text = new StringWriter();
    private final JsonGenerator json;

    private Answers() {
        try {
            json = new JsonFactory().createGenerator(text);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** @param file is named first, if given */
    static String validation(Findings findings, boolean needsTimeOrigin, @Nullable String file) {
        Answers answer = new Answers();
        return answer.line(() -> {
            answer.writeValidation(findings, file);
            if (needsTimeOrigin) {
                answer.json.writeBooleanField("needsTimeOrigin", true);
            }
        });
    }

    static String diff(Changes changes) {
        Answers answer = new Answers();
        return answer.line(() -> answer.writeDiff(changes));
    }

    private String line(Fields fields) {
        try (json) {
            object(fields);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return Harmless.line(text.toString()) + "\n";
    }

    private void writeValidation(Findings findings, @Nullable String file) throws IOException {
        optional("file", file);
        json.writeBooleanField("valid", !findings.hasErrors());
        object("findingCounts", () -> {
            json.writeNumberField("errors", findings.count(Severity.ERROR));
            json.writeNumberField("violations", findings.count(Severity.VIOLATION));
            json.writeNumberField("warnings", findings.count(Severity.WARNING));
        });
        json.writeArrayFieldStart("findings");
        for (Finding finding : findings.listed()) {
            object(() -> {
                json.writeStringField("code", finding.code().name());
                json.writeStringField("severity", finding.severity().name());
                json.writeStringField("path", finding.path());
                json.writeStringField("message", finding.message());
                optional("expected", finding.expected());
                optional("actual", finding.actual());
                optional("missedBy", finding.missedBy());
                writeSubject(finding.subject());
                writeAmount(finding.amount());
            });
        }
        json.writeEndArray();
    }

    private void writeSubject(@Nullable Subject subject) throws IOException {
        if (subject != null) {
            object("subject", () -> {
                json.writeStringField("kind", subject.kind().name());
                number("routeIndex", subject.routeIndex());
                number("index", subject.index());
                number("shipmentIndex", subject.shipmentIndex());
                optional("loadType", subject.loadType());
            });
        }
    }

    private void writeAmount(@Nullable Amount amount) throws IOException {
        if (amount != null) {
            object("amount", () -> {
                number("value", amount.value());
                json.writeStringField("unit", amount.unit().name());
            });
        }
    }

    private void writeDiff(Changes changes) throws IOException {
        Diff diff = changes.diff();
        object("metrics", () -> {
            metrics("before", diff.before());
            metrics("after", diff.after());
            metrics("change", diff.change());
        });
        change("totalCost", diff.costBefore(), diff.costAfter(), diff.costChange());
        json.writeArrayFieldStart("shipments");
        for (ShipmentChange change : diff.shipments()) {
            object(() -> {
                json.writeStringField("label", change.label());
                json.writeNumberField("shipmentIndex", change.shipmentIndex());
                json.writeStringField("change", change.change().name());
                optional(
                        "fromVehicle",
                        change.from() == null ? null : change.from().name());
                optional("toVehicle", change.to() == null ? null : change.to().name());
                span("shift", change.shift());
            });
        }
        json.writeEndArray();
        counts("skippedShipmentCount", changes.skipped());
        counts("skippedMandatoryShipmentCount", changes.mandatory());
    }

    private void metrics(String name, Metrics metrics) throws IOException {
        object(name, () -> {
            json.writeNumberField("performedShipmentCount", metrics.performedShipmentCount());
            span("travelDuration", metrics.travelDuration());
            span("waitDuration", metrics.waitDuration());
            span("delayDuration", metrics.delayDuration());
            span("breakDuration", metrics.breakDuration());
            span("visitDuration", metrics.visitDuration());
            span("totalDuration", metrics.totalDuration());
            number("travelDistanceMeters", metrics.travelDistanceMeters());
            object("maxLoads", () -> {
                for (Map.Entry<String, Long> load : metrics.maxLoads().toMap().entrySet()) {
                    object(
                            load.getKey(),
                            () -> json.writeStringField(
                                    "amount", load.getValue().toString()));
                }
            });
        });
    }

    private void counts(String name, Changes.@Nullable Counts counts) throws IOException {
        if (counts != null) {
            change(name, counts.before(), counts.after(), counts.after() - counts.before());
        }
    }

    private void change(String name, @Nullable Number before, @Nullable Number after, @Nullable Number change)
            throws IOException {
        object(name, () -> {
            number("before", before);
            number("after", after);
            number("change", change);
        });
    }

    private void number(String name, @Nullable Number known) throws IOException {
        if (known == null) {
            return;
        }
        double number = known.doubleValue();
        if (Math.abs(number) < 1e15 && number == Math.rint(number)) {
            json.writeNumberField(name, (long) number);
        } else {
            json.writeNumberField(name, number);
        }
    }

    private void span(String name, @Nullable Duration span) throws IOException {
        optional(name, span == null ? null : Spans.format(span));
    }

    private void optional(String name, @Nullable String value) throws IOException {
        if (value != null) {
            json.writeStringField(name, value);
        }
    }

    private void object(String name, Fields fields) throws IOException {
        json.writeFieldName(name);
        object(fields);
    }

    private void object(Fields fields) throws IOException {
        json.writeStartObject();
        fields.write();
        json.writeEndObject();
    }
}
