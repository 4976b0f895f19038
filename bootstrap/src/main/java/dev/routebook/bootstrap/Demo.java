package dev.routebook.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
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
import java.util.List;
import org.apache.commons.io.IOUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** With ROUTEBOOK_DEMO, stores the example plan unless it is there already, and sets a day under way. */
@ApplicationScoped
class Demo {

    private static final String EXAMPLE = "/examples/day.json";
    private static final List<String> TAGS = List.of("demo");

    @ActivateRequestContext
    void store(
            @Observes StartupEvent started,
            @ConfigProperty(name = "routebook.demo") boolean wanted,
            Plans plans,
            Search search,
            DemoDay day)
            throws IOException {
        if (!wanted) {
            return;
        }
        String file = IOUtils.toString(requireNonNull(Demo.class.getResource(EXAMPLE)), UTF_8);
        Submission example = read(file);
        PlanFilter same = new PlanFilter(TAGS, example.plan().requestLabel(), Period.ALWAYS);
        if (search.plans(same, Order.NEWEST_FIRST, new PageRequest(1, ""))
                .items()
                .isEmpty()) {
            plans.store(example, new Filing(new Labels("", TAGS), "demo", null));
        }
        day.begin(file);
    }

    static Submission read(String file) {
        Upload.OfPlan example = new UploadReader(Limits.DEFAULT, Memory.UNLIMITED).plan(Bytes.of(file.getBytes(UTF_8)));
        Contents.SentRequest request = requireNonNull(example.request());
        return new Submission(example.plan(), request.model(), request.json(), example.findings());
    }
}
