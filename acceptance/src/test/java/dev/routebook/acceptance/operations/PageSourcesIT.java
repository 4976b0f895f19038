package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The pages' sources, as far as Node.js can judge them. */
class PageSourcesIT {
    private static final Path TYPES = Repository.file("adapters/web/src/main/types/openapi.d.ts");

    @Test
    void theirPlainModulesPassTheirUnitTests() {
        assertThat(NodeTools.test(Repository.file("adapters/web/src/test/js")).orFail())
                .containsPattern("pass [1-9]\\d+");
    }

    @Test
    void theirTypesAreThoseOfTheOpenApiDocument() throws IOException {
        Path document = Files.write(
                Scratch.folder().resolve("openapi.yaml"),
                Service.shared().api().get("/q/openapi").asByteArray());
        Path fresh = Boolean.getBoolean("types.renew") ? TYPES : document.resolveSibling("openapi.d.ts");

        NodeTools.writeTypes(document, fresh).orFail();

        assertThat(TYPES)
                .as("Renew them by running this test with -Dtypes.renew=true")
                .hasSameTextualContentAs(fresh);
    }
}
