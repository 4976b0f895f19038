package dev.routebook.rest;

import dev.routebook.application.Submission;
import dev.routebook.formats.json.Contents;
import dev.routebook.formats.upload.Upload;

/** Hands an upload to the use cases. */
final class Submissions {
    private Submissions() {}

    static Submission of(Upload.OfPlan upload) {
        Contents.SentRequest request = upload.request();
        return new Submission(
                upload.plan(),
                request == null ? null : request.model(),
                request == null ? null : request.json(),
                upload.findings(),
                upload.source());
    }
}
