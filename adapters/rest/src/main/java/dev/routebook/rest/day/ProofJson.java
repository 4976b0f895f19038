package dev.routebook.rest.day;

import dev.routebook.domain.report.Proof;
import dev.routebook.rest.answer.DetailsJson;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** The fields of a report, and of an attempt, that prove it. */
@Schema(name = "ProofFields")
public record ProofJson(
        @Schema(description = "Why it failed or was skipped.")
        Proof.@Nullable Reason reason,

        @Schema(description = "Who took it.") @Nullable String recipient,
        @Nullable TapJson location,

        @Schema(description = "Those that were scanned or typed.") @Nullable
        List<String> barcodes) {

    @Schema(name = "TapLocation", description = "Where the phone was at the tap.")
    public record TapJson(
            double latitude, double longitude, @Nullable Double accuracyMeters) {}

    static ProofJson of(Proof it) {
        Proof.Tap tap = it.location();
        return new ProofJson(
                it.reason(),
                DetailsJson.stated(it.recipient()),
                tap == null
                        ? null
                        : new TapJson(tap.position().latitude(), tap.position().longitude(), tap.accuracyMeters()),
                DetailsJson.stated(it.barcodes()));
    }
}
