package dev.routebook.formats.json;

import static dev.routebook.formats.json.Field.END_TIME;
import static dev.routebook.formats.json.Field.START_TIME;
import static dev.routebook.formats.json.Field.VISIT_INDEX;

import dev.routebook.domain.schedule.Report;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import java.time.Instant;

/** Reads a report from the road. */
public final class ReportReader {
    private static final Schema REPORT = Schema.only(VISIT_INDEX, START_TIME, END_TIME);

    private ReportReader() {}

    public static Report read(JsonText text) {
        Cursor in = new Cursor(text, text.bytes().start(), "", Quota.forUpload(Limits.DEFAULT, Memory.UNLIMITED));
        Integer visit = null;
        Instant start = null;
        Instant end = null;
        Message report = in.open(REPORT);
        while (report.next()) {
            switch (report.field()) {
                case VISIT_INDEX -> visit = Scalars.int32(in);
                case START_TIME -> start = Times.time(in);
                case END_TIME -> end = Times.time(in);
                default -> throw report.unhandled();
            }
        }
        if ((visit == null) != (start == null && end == null)) {
            throw in.refuse("A report has a visitIndex with a startTime or an endTime, or else is {}.");
        }
        in.requireEnd();
        return visit == null ? Report.NONE : new Report(visit, start, end);
    }
}
