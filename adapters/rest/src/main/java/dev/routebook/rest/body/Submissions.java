package dev.routebook.rest.body;

import dev.routebook.application.model.Submission;
import dev.routebook.formats.json.Contents;
import dev.routebook.formats.upload.Upload;

/** Hands an upload to the use cases. */
public final class Submissions {
    private Submissions() {}

    public static Submission of(Upload.OfPlan upload) {
        Contents.SentRequest request = upload.request();
        return new Submission(
                upload.plan(),
                request == null ? null : request.model(),
                request == null ? null : request.json(),
                upload.findings(),
                upload.vroom(),
                upload.offset(),
                upload.details(),
                upload.taskIds());
    }
}
