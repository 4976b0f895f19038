package dev.routebook.acceptance.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import dev.routebook.acceptance.harness.Service;
import dev.routebook.domain.fixtures.Prerequisites;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * A fresh tab of the system's Chromium, in UTC, for each test. The test fails if a page logs an error, or asks
 * anything of another server.
 */
final class Tab implements BeforeEachCallback, AfterEachCallback {
    /** Playwright takes one thread at a time, so the classes that use it take turns. */
    static final String BROWSER = "browser";

    private static final double PATIENCE_MILLIS = Integer.getInteger("browser.patience", 60_000);
    private static final String BLANK_TILES =
            "data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E#{z}/{x}/{y}";
    private static final Pattern NO_CONNECTION = Pattern.compile(
            "net::ERR_(INTERNET_DISCONNECTED|CONNECTION_(RESET|CLOSED)|EMPTY_RESPONSE|SOCKET_NOT_CONNECTED)");

    private final List<String> errors = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private final List<String> servers = new ArrayList<>();
    private final List<Integer> refusals = new ArrayList<>();
    private final Set<String> tolerated = new HashSet<>();
    private BrowserContext context;
    private Page page;
    private Signal signal;
    private boolean hasBeenOffline;

    /** One for the whole run, which JUnit closes. */
    private record Chromium(Playwright driver, Browser browser) implements AutoCloseable {
        static Chromium launch(Path program) {
            Playwright driver = Playwright.create(
                    new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
            return new Chromium(
                    driver, driver.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(program)));
        }

        @Override
        public void close() {
            driver.close();
        }
    }

    @Override
    public void beforeEach(ExtensionContext test) {
        Path program = Prerequisites.program("chromium");
        Chromium chromium = test.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .computeIfAbsent(Chromium.class, type -> Chromium.launch(program), Chromium.class);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MILLIS);
        context = chromium.browser()
                .newContext(new Browser.NewContextOptions().setTimezoneId("UTC").setViewportSize(1400, 1000));
        context.setDefaultTimeout(PATIENCE_MILLIS);
        context.onRequest(request -> requests.add(request.url().replaceFirst("^blob:", "")));
        page = watched(context.newPage());
    }

    private Page watched(Page opened) {
        opened.onPageError(errors::add);
        opened.onConsoleMessage(message -> {
            if (message.type().equals("error")
                    && !(hasBeenOffline && NO_CONNECTION.matcher(message.text()).find())) {
                errors.add(message.text());
            }
        });
        return opened;
    }

    @Override
    public void afterEach(ExtensionContext test) {
        if (context == null) {
            return;
        }
        context.close();
        if (signal != null) {
            signal.close();
        }
        assertThat(errors.stream()
                        .map(error -> error.replaceFirst("^Failed to load .* status of (\\d+).*", "$1"))
                        .filter(error -> !tolerated.contains(error)))
                .as("Errors in the console")
                .containsExactlyElementsOf(
                        refusals.stream().map(String::valueOf).toList());
        assertThat(requests).allMatch(url -> servers.stream().anyMatch(server -> url.startsWith(server + "/")));
    }

    Page open(Service service, String path) {
        return open(service.baseUri().toString(), path);
    }

    private Page open(String server, String path) {
        allow(server);
        page.navigate(server + path);
        page.waitForSelector("main[aria-busy=false]");
        return page;
    }

    /** The page may then ask nothing of any server. */
    Page open(Path file) {
        allow(file.getParent().toUri().toString().replaceFirst("/$", ""));
        page.navigate(file.toUri().toString());
        page.waitForSelector("main[aria-busy=false]");
        return page;
    }

    /** By a way that {@link #goOffline} can cut. */
    Page openOnPhone(Service service, String path) {
        signal = new Signal(service.baseUri());
        page.setViewportSize(360, 640);
        return open(signal.address(), path);
    }

    /** Has a plan's map take blank pictures in place of that server's tiles, and closes the way to any real server. */
    void blankTiles(String plan, String tileUrl) {
        page.route(url -> url.startsWith("https:"), Route::abort);
        page.route(url -> URI.create(url).getPath().equals("/ui" + plan), call -> {
            APIResponse drawing = call.fetch();
            call.fulfill(new Route.FulfillOptions()
                    .setResponse(drawing)
                    .setBody(drawing.text().replace(tileUrl, BLANK_TILES)));
        });
    }

    void allow(String server) {
        servers.add(server);
    }

    /** Chromium itself logs each call that is refused, however well the page handles it. */
    void expectRefusal(int status) {
        refusals.add(status);
    }

    /** For a page that asks in the background, and so may meet that refusal any number of times. */
    void tolerateRefusals(int status) {
        tolerated.add(String.valueOf(status));
    }

    /** The service carries out the next such write, and the page never hears of it. */
    void loseNextAnswer(String pathEnd) {
        hasBeenOffline = true;
        AtomicBoolean isLost = new AtomicBoolean();
        page.route(url -> URI.create(url).getPath().endsWith(pathEnd), call -> {
            if (call.request().method().equals("GET") || isLost.getAndSet(true)) {
                call.resume();
            } else {
                call.fetch();
                call.abort("connectionreset");
            }
        });
    }

    /** As if the event feed were slow, so that the page learns of a change only by running into it. */
    void holdNewsBack() {
        page.route(url -> url.contains("wait=20s"), unanswered -> {});
    }

    /** Does something in a second tab of the same browser, which this one's methods then work on. */
    void inAnotherTab(Runnable work) {
        Page first = page;
        page = watched(context.newPage());
        try {
            work.run();
        } finally {
            page.close();
            page = first;
        }
    }

    Page page() {
        return page;
    }

    void goOffline() {
        hasBeenOffline = true;
        context.setOffline(true);
        signal.cut();
    }

    void goOnline() {
        signal.restore();
        context.setOffline(false);
    }

    Locator find(String selector) {
        return page.locator(selector);
    }

    Locator button(String name) {
        return named(AriaRole.BUTTON, name);
    }

    Locator link(String name) {
        return named(AriaRole.LINK, name);
    }

    Locator section(String name) {
        return named(AriaRole.REGION, name);
    }

    Locator field(String label) {
        return page.getByLabel(label);
    }

    private Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }
}
