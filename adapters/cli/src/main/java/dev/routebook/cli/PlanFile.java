package dev.routebook.cli;

import dev.routebook.application.model.Submission;
import dev.routebook.domain.plan.Plan;
import dev.routebook.domain.route.Route;
import dev.routebook.formats.json.Contents;
import dev.routebook.formats.upload.Upload;
import java.util.List;

/** A file as it was read. A single route is held as a plan of that one. */
record PlanFile(String name, Submission submission, boolean isRoute, boolean needsTimeOrigin) {

    static PlanFile of(String name, Upload upload) {
        if (upload instanceof Upload.OfPlan plan) {
            Contents.SentRequest request = plan.request();
            Submission submission = new Submission(
                    plan.plan(),
                    request == null ? null : request.model(),
                    request == null ? null : request.json(),
                    plan.findings(),
                    plan.vroom(),
                    plan.offset());
            return new PlanFile(name, submission, false, plan.needsTimeOrigin());
        }
        Upload.OfRoute route = (Upload.OfRoute) upload;
        return new PlanFile(
                name,
                new Submission(Plan.of(List.of(route.route())), null, null, route.findings(), null, route.offset()),
                true,
                false);
    }

    Route route() {
        return submission.plan().routes().get(0);
    }

    /** What the service would call it. */
    String planName() {
        return isRoute ? route().vehicleLabel() : submission.plan().requestLabel();
    }
}
