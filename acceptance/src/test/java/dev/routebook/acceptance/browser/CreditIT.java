package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import dev.routebook.acceptance.harness.Packaging;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.Api;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.VroomFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

/** Wherever a plan from Google is shown, so is Google's name. */
@ResourceLock(Tab.BROWSER)
class CreditIT {
    @RegisterExtension
    final Tab tab = new Tab();

    @Test
    void googlesPlanCarriesItsCredit() throws IOException {
        onEachPageOf(Samples.day(), () -> {
            assertThat(tab.find(".credit [translate=no]")).hasText("Google Maps");
            assertThat(tab.find(".credit")).isVisible();
        });
    }

    @Test
    void vroomsPlanDoesNot() throws IOException {
        onEachPageOf(
                VroomFiles.everything().both().toString(),
                () -> assertThat(tab.find(".credit")).hasCount(0));
    }

    private void onEachPageOf(String plan, Runnable check) throws IOException {
        Service service = Service.shared();
        Samples.Stored stored = Samples.store(service.api(), plan);
        for (String page : List.of(stored.plan(), stored.plan() + "/desk", stored.route())) {
            tab.open(service, page);
            assertThat(tab.find(".lane").first()).isVisible();
            check.run();
        }

        String token = LinkScope.tokenOf(new Api(service::api)
                .post("/v1" + stored.route() + "/links", null)
                .expect(201));
        tab.openOnPhone(service, "/drive/#" + token);
        assertThat(tab.button("Start the route")).isVisible();
        check.run();

        Path file = Files.writeString(Scratch.folder().resolve("plan.json"), plan);
        Path saved = file.resolveSibling("plan.html");
        Packaging.underTest().run("view", file, "-o", saved).orFail();
        tab.open(saved);
        assertThat(tab.find(".lane").first()).isVisible();
        check.run();
    }
}
