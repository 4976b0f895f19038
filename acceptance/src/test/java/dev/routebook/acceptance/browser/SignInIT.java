package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import dev.routebook.acceptance.access.Issuer;
import dev.routebook.acceptance.browser.Samples.Stored;
import dev.routebook.acceptance.harness.Service;
import java.io.IOException;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;

@ResourceLock(Tab.BROWSER)
class SignInIT {
    private static final String WRITER = "writer-6c3e9b1d5a8f2047";
    private static final String READER = "reader-2e8a4c6b0d9f1735";

    private static Issuer issuer;
    private static Service service;

    @RegisterExtension
    final Tab tab = new Tab();

    @BeforeAll
    static void start() throws IOException {
        issuer = new Issuer();
        service = Service.launch()
                .env(issuer.settings())
                .env("ROUTEBOOK_AUTH_WRITER_KEYS", WRITER)
                .env("ROUTEBOOK_AUTH_READER_KEYS", READER)
                .start();
    }

    @AfterAll
    static void stop() {
        service.close();
        issuer.close();
    }

    @Test
    void aReaderSignsInWithAKeyAndSeesNoEditingControls() {
        Page page = tab.open(service, storeDay().route());
        tab.expectRefusal(401);
        signIn("mistyped");
        assertThat(tab.find("[role=alert]")).hasText("That key isn't accepted.");
        signIn(READER);

        assertThat(tab.find("h1")).hasText("Van 1");
        assertThat(tab.button("Report a delay")).hasCount(0);
        Assertions.assertThat(page.evaluate("document.cookie")).isEqualTo("");
        tab.link("Open the plan").click();
        assertThat(tab.section("Skipped shipments")).isVisible();
        assertThat(tab.button("Delete")).hasCount(0);
        assertThat(tab.button("Name and status")).hasCount(0);
        tab.link("Plans").click();
        assertThat(tab.section("Stored plans")).isVisible();
        assertThat(tab.section("Store a plan")).hasCount(0);

        signOut();
    }

    @Test
    void aWriterSignsInThroughTheIssuerAndTheirRevisionNamesThem() {
        tab.allow(issuer.url());
        tab.open(service, storeDay().route());
        tab.link("Sign in with your organization").click();

        tab.button("Report a delay").click();
        tab.button("Preview").click();
        tab.button("Save as a new revision").click();
        assertThat(tab.section("Revisions").locator("tbody tr").first()).containsText("dana");

        signOut();
    }

    @Test
    void signingOutWithNoNetworkSaysThatItFailed() {
        tab.openOnPhone(service, "/statistics");
        signIn(READER);
        assertThat(tab.find("h1")).hasText("Statistics");
        tab.goOffline();

        tab.button("Sign out").click();

        assertThat(tab.find("header [role=alert]")).containsText("You are still signed in");
    }

    @Test
    void signingInNeverLeadsToAnotherSite() {
        tab.open(service, "/sign-in?next=@127.0.0.1:" + issuer.url().replaceAll(".*:", "") + "/keys");
        signIn(WRITER);

        assertThat(tab.section("Store a plan")).isVisible();
    }

    private static Stored storeDay() {
        return Samples.store(service.api().header("Authorization", "Bearer " + WRITER), Samples.day());
    }

    private void signIn(String key) {
        tab.field("API key").fill(key);
        tab.button("Sign in").click();
    }

    private void signOut() {
        tab.button("Sign out").click();
        assertThat(tab.find("h1")).hasText("Sign in");
        tab.open(service, "/statistics");
        assertThat(tab.find("h1")).hasText("Sign in");
    }
}
