package dev.routebook.formats.upload;

import dev.routebook.domain.finding.Findings;
import dev.routebook.domain.request.Request;
import dev.routebook.domain.route.Opaque;

/**
 * A request that was sent alone.
 *
 * @param json the whole request, of which {@code model} is the part that rules read
 * @param findings what reading it gave cause to warn of
 */
public record RequestUpload(Request model, Opaque json, Findings findings) {}
