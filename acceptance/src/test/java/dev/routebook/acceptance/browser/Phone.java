package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.testing.LinkScope;
import dev.routebook.testing.PlanHandle;

/** The driver's page, in a tab. */
record Phone(Tab tab) {
    /** @return the link */
    JsonNode open(Service service, PlanHandle plan) {
        JsonNode link = plan.api().post(plan.routePath(0) + "/links", null).expect(201);
        tab.openOnPhone(service, "/drive/#" + LinkScope.tokenOf(link));
        return link;
    }

    /** Each once its buttons have settled. */
    void tap(String... buttons) {
        for (String name : buttons) {
            awaitSettled();
            tab.button(name).click();
        }
    }

    /** @param title its start */
    void show(String title) {
        awaitSettled();
        tab.find("ol button")
                .filter(new Locator.FilterOptions().setHasText(title))
                .first()
                .click();
    }

    Locator stop() {
        return tab.section("Stop");
    }

    Locator status() {
        return tab.find("[role=status]");
    }

    void awaitSent() {
        assertThat(status()).hasText("All sent");
    }

    /** So that a reload works with no signal. */
    void awaitInstalled() {
        // A bare expression is compiled again for each poll, which the page's policy forbids.
        tab.page().waitForFunction("() => navigator.serviceWorker.controller !== null");
    }

    /** Without waiting for its next look. */
    void refresh() {
        tab.page().evaluate("() => dispatchEvent(new Event('online'))");
    }

    private void awaitSettled() {
        assertThat(tab.find(".body")).hasAttribute("aria-disabled", "false");
    }
}
