package dev.routebook.formats.upload;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.recompute.Reconversion;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;
import org.jspecify.annotations.Nullable;

/**
 * A request that was sent alone.
 *
 * @param json the whole request, of which {@code model} is the part that rules read
 * @param findings what reading it gave cause to warn of
 * @param reconversion if it is VROOM's input
 */
public record RequestUpload(
        Request model,
        Opaque json,
        Findings findings,
        @Nullable Reconversion reconversion) {}
