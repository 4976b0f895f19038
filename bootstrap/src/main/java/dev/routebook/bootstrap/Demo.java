package dev.routebook.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.routebook.application.call.Caller;
import dev.routebook.application.call.PageRequest;
import dev.routebook.application.model.Submission;
import dev.routebook.application.model.search.Period;
import dev.routebook.application.model.search.PlanFilter;
import dev.routebook.application.model.search.Sort;
import dev.routebook.application.plan.StorePlan;
import dev.routebook.application.search.FindPlans;
import dev.routebook.formats.input.Bytes;
import dev.routebook.formats.input.Limits;
import dev.routebook.formats.input.Memory;
import dev.routebook.formats.json.Contents;
import dev.routebook.formats.upload.Upload;
import dev.routebook.formats.upload.UploadReader;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.control.ActivateRequestContext;
import jakarta.enterprise.event.Observes;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** With ROUTEBOOK_DEMO, stores the example plan unless it is there already, and sets a day under way. See {@link DemoSchema}. */
@ApplicationScoped
class Demo {

    static final Caller CALLER = Caller.unlimited("demo");
    static final ZoneId ZONE = ZoneId.of("America/Chicago");

    private static final String EXAMPLE = "/examples/day.json";
    private static final List<String> TAGS = List.of("demo");

    @ActivateRequestContext
    void store(
            @Observes StartupEvent started,
            @ConfigProperty(name = "routebook.demo") boolean wanted,
            StorePlan storePlan,
            FindPlans findPlans,
            DemoDay day)
            throws IOException {
        if (!wanted) {
            return;
        }
        Logger.getLogger(Demo.class)
                .info("This is the demo. It has a store of its own, and calls no webhook."
                        + " For your own plans, start without --demo or ROUTEBOOK_DEMO.");
        String file = IOUtils.toString(requireNonNull(Demo.class.getResource(EXAMPLE)), UTF_8);
        Submission example = read(file);
        PlanFilter same =
                new PlanFilter(TAGS, example.plan().requestLabel(), Period.ALWAYS, Set.of(), Set.of(), Set.of(), null);
        if (findPlans
                .find(CALLER, same, Sort.NEWEST_FIRST, new PageRequest(1, ""))
                .items()
                .isEmpty()) {
            storePlan.store(CALLER, example, StorePlan.Options.of("", TAGS, ZONE));
        }
        day.begin(file);
    }

    static Submission read(String file) {
        Upload.OfPlan example = new UploadReader(Limits.DEFAULT, Memory.UNLIMITED).plan(Bytes.of(file.getBytes(UTF_8)));
        Contents.SentRequest request = requireNonNull(example.request());
        return new Submission(
                example.plan(),
                request.model(),
                request.json(),
                example.findings(),
                example.vroom(),
                example.offset(),
                DemoDetails.of(request.model()),
                List.of());
    }
}
