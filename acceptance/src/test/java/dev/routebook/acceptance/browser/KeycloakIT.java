package dev.routebook.acceptance.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import dev.routebook.acceptance.access.Keycloak;
import dev.routebook.acceptance.harness.Service;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual's set-up, on a real Keycloak that comes up only after Routebook has. */
@Order(1)
@ResourceLock(Tab.BROWSER)
class KeycloakIT {
    /** With the audience, and with groups in its tokens, as many realms have. */
    private static final String SERVICE = """
            {"clients": [{"clientId": "%1$s", "secret": "%2$s", "serviceAccountsEnabled": true,
                          "protocolMappers": [
                            {"name": "audience", "protocol": "openid-connect", "protocolMapper": "oidc-audience-mapper",
                             "config": {"included.client.audience": "%3$s", "access.token.claim": "true"}},
                            {"name": "groups", "protocol": "openid-connect", "protocolMapper": "oidc-group-membership-mapper",
                             "config": {"claim.name": "groups", "full.path": "true", "access.token.claim": "true"}}]}],
             "users": [{"username": "service-account-%1$s", "enabled": true, "serviceAccountClientId": "%1$s", %4$s}]}""";

    private static Keycloak keycloak;
    private static Service service;
    private static int statusWhileDown;

    @RegisterExtension
    final Tab tab = new Tab();

    @BeforeAll
    static void start() throws IOException {
        keycloak = new Keycloak();
        service = Service.launch().env(keycloak.settings()).start();
        statusWhileDown = with("e30.e30.AA").get("/v1/plans").statusCode();
        keycloak.start(service.baseUri());
        keycloak.add("""
                {"groups": [{"name": "drivers", "path": "/drivers"}, {"name": "writer", "path": "/writer"}],
                 "roles": {"realm": [{"name": "writer"}], "client": {"account": [{"name": "writer"}]}},
                 "users": [{"username": "dispatcher", "enabled": true, "firstName": "A", "lastName": "Dispatcher",
                            "email": "dispatcher@example.com", "clientRoles": {"routebook-api": ["writer"]},
                            "credentials": [{"type": "password", "value": "%s"}]}]}""".formatted(Keycloak.PASSWORD));
    }

    @AfterAll
    static void stop() {
        if (service != null) {
            service.close();
            keycloak.close();
        }
    }

    @Test
    void anIssuerThatWasDownAtTheStartIsUsedOnceItIsUp() {
        Assertions.assertThat(statusWhileDown).isEqualTo(503);
        Samples.store(with(keycloak.serviceToken("planner")), Samples.day());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            by-realm-role  | routebook-api   | 201 | "realmRoles": ["writer"], "groups": ["/drivers"]
            by-client-role | routebook-api   | 201 | "clientRoles": {"routebook-api": ["writer"]}, "groups": ["/drivers"]
            by-group       | routebook-api   | 201 | "groups": ["/writer"]
            only-reads     | routebook-api   | 403 | "clientRoles": {"routebook-api": ["reader"]}
            anothers-role  | routebook-api   | 403 | "clientRoles": {"account": ["writer"]}
            for-the-pages  | routebook-pages | 401 | "realmRoles": ["writer"]
            """)
    void aServicesRoleMayComeFromTheRealmOurClientOrAGroup(String client, String audience, int status, String grants) {
        keycloak.add(SERVICE.formatted(client, Keycloak.PASSWORD, audience, grants));

        with(keycloak.serviceToken(client))
                .body(Samples.day())
                .post("/v1/plans")
                .then()
                .statusCode(status);
    }

    @Test
    void newKeysAreFetchedEachTimeTheIssuerRotatesThem() {
        for (int priority = 200; priority <= 300; priority += 100) {
            String before = keycloak.serviceToken("planner");
            keycloak.admin()
                    .body(Map.of(
                            "name",
                            "key-" + priority,
                            "providerId",
                            "rsa-generated",
                            "providerType",
                            "org.keycloak.keys.KeyProvider",
                            "config",
                            Map.of("priority", List.of("" + priority))))
                    .post("components")
                    .then()
                    .statusCode(201);
            String after = keycloak.serviceToken("planner");

            Assertions.assertThat(after.replaceFirst("\\..*", "")).isNotEqualTo(before.replaceFirst("\\..*", ""));
            await().atMost(Duration.ofMinutes(1))
                    .until(() -> with(after).get("/v1/plans").statusCode() == 200);
            with(before).get("/v1/plans").then().statusCode(200);
        }
    }

    @Test
    void twoTabsSignInAtOnceAndSigningOutEndsTheIssuersSessionToo() {
        Page first = beginSignIn();
        Page second = first.context().newPage();
        second.navigate(service.baseUri() + "/sign-in/oidc");

        typePassword(first);
        assertThat(tab.section("Store a plan")).isVisible();
        second.reload();
        assertThat(second.locator("#viewer")).containsText("dispatcher");
        second.close();

        tab.button("Sign out").click();
        assertThat(first.locator("body")).containsText("You are logged out");
        assertThat(beginSignIn().locator("#password")).isVisible();
    }

    @Test
    void aSignInOutlivesItsTokensButNotItsSessionAtTheIssuer() {
        setTokenSeconds(4);
        try {
            Page page = beginSignIn();
            typePassword(page);
            assertThat(tab.section("Store a plan")).isVisible();

            page.waitForTimeout(6_000);
            tab.open(service, "/statistics");
            assertThat(tab.find("h1")).hasText("Statistics");

            keycloak.admin().post("logout-all").then().statusCode(200);
            page.waitForTimeout(6_000);
            Assertions.assertThat(
                            page.request().get(service.baseUri() + "/v1/plans").status())
                    .isEqualTo(401);
            tab.open(service, "/statistics");
            assertThat(tab.find("h1")).hasText("Sign in");
        } finally {
            setTokenSeconds(300);
        }
    }

    private Page beginSignIn() {
        tab.allow(keycloak.url());
        Page page = tab.open(service, "/");
        tab.link("Sign in with your organization").click();
        page.waitForSelector("#password");
        return page;
    }

    private static void typePassword(Page page) {
        page.fill("#username", "dispatcher");
        page.fill("#password", Keycloak.PASSWORD);
        page.click("#kc-login");
    }

    private static void setTokenSeconds(int seconds) {
        keycloak.admin()
                .body(Map.of("attributes", Map.of("access.token.lifespan", "" + seconds)))
                .put("clients/" + keycloak.clientId("routebook-pages"))
                .then()
                .statusCode(204);
    }

    private static RequestSpecification with(String token) {
        return service.api().header("Authorization", "Bearer " + token);
    }
}
