package dev.routebook.bootstrap;

import static java.util.Objects.requireNonNull;

import dev.routebook.application.Plans;
import dev.routebook.application.Search;
import dev.routebook.application.Submission;
import dev.routebook.application.search.Order;
import dev.routebook.application.search.PageRequest;
import dev.routebook.application.search.Period;
import dev.routebook.application.search.PlanFilter;
import dev.routebook.application.store.Filing;
import dev.routebook.application.store.Labels;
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
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** With ROUTEBOOK_DEMO, stores the example plan unless it is there already. */
@ApplicationScoped
class Demo {
    private static final String EXAMPLE = "/examples/day.json";
    private static final List<String> TAGS = List.of("demo");

    private final Plans plans;
    private final Search search;

    Demo(Plans plans, Search search) {
        this.plans = plans;
        this.search = search;
    }

    @ActivateRequestContext
    void store(@Observes StartupEvent started, @ConfigProperty(name = "routebook.demo") boolean wanted)
            throws IOException {
        if (!wanted) {
            return;
        }
        Upload.OfPlan example = readExample();
        PlanFilter same = new PlanFilter(TAGS, example.plan().requestLabel(), Period.ALWAYS);
        if (search.plans(same, Order.NEWEST_FIRST, new PageRequest(1, ""))
                .items()
                .isEmpty()) {
            Contents.SentRequest request = requireNonNull(example.request());
            plans.store(
                    new Submission(example.plan(), request.model(), request.json(), example.findings()),
                    new Filing(new Labels("", TAGS), "demo", null));
        }
    }

    private static Upload.OfPlan readExample() throws IOException {
        try (InputStream file = requireNonNull(Demo.class.getResourceAsStream(EXAMPLE))) {
            return new UploadReader(Limits.DEFAULT, Memory.UNLIMITED).plan(Bytes.of(file.readAllBytes()));
        }
    }
}
