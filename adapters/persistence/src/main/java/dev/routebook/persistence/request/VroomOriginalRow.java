package dev.routebook.persistence.request;

import dev.routebook.domain.plan.TimeOrigin;
import dev.routebook.domain.plan.VroomOriginal;
import dev.routebook.domain.route.Opaque;
import dev.routebook.persistence.document.Documents;
import dev.routebook.persistence.document.Packing;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** VROOM's files, for the revision that brought them and those after it. */
@Entity
@Table(name = "vroom_original")
@IdClass(VroomOriginalRow.Identity.class)
@SuppressWarnings("NullAway.Init")
public class VroomOriginalRow {
    public record Identity(UUID planId, int fromRevision) {}

    @Id
    UUID planId;

    @Id
    int fromRevision;

    byte[] output;
    byte @Nullable [] input;
    String timeOrigin;
    boolean numberedByOutput;

    public static VroomOriginalRow of(UUID planId, int revision, VroomOriginal files) {
        VroomOriginalRow row = new VroomOriginalRow();
        row.planId = planId;
        row.fromRevision = revision;
        row.output = Packing.pack(files.output().bytes());
        row.input = files.input() == null ? null : Packing.pack(files.input().bytes());
        row.timeOrigin = files.origin().text();
        row.numberedByOutput = files.isNumberedByOutput();
        return row;
    }

    VroomOriginal toOriginal(Documents documents) {
        return new VroomOriginal(
                new Opaque(documents.unpacked(output)),
                input == null ? null : new Opaque(documents.unpacked(input)),
                TimeOrigin.parse(timeOrigin),
                numberedByOutput);
    }
}
