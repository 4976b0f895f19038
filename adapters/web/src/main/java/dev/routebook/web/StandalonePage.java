package dev.routebook.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.routebook.application.model.Submission;
import dev.routebook.domain.check.CheckedPlan;
import dev.routebook.domain.check.Verdict;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.Map;

/** A plan's page as one file, which may fetch nothing and run only the scripts that are in it. */
public final class StandalonePage {
    private static final String ENTRY = "/assets/pages/saved.js";
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src %s %s data:; style-src %s; img-src data:; base-uri 'none'; form-action 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="light dark">
            <title>Routebook</title>
            <link rel="icon" href="%s">
            <style>%s</style>
            <script type="importmap">%s</script>
            <script type="module">%s</script>
            </head>
            <body>
            <noscript>This page needs JavaScript. Save it, and open it in a browser.</noscript>
            <main aria-busy="true"></main>
            <script id="plan" type="application/json">%s</script>
            </body>
            </html>
            """;

    private StandalonePage() {}

    public static void write(String name, Submission sent, Verdict<CheckedPlan> verdict, OutputStream out)
            throws IOException {
        ObjectMapper json = DrawingJson.mapper();
        Map<String, String> modules = Assets.modules(ENTRY);
        modules.replaceAll((module, source) -> dataUrl("text/javascript", source));
        String preact = json.readTree(Assets.importMap())
                .at("/imports/" + Assets.PREACT)
                .asText();
        modules.put(Assets.PREACT, requireNonNull(modules.get(Assets.nameOf(preact))));
        String importMap = json.writeValueAsString(Map.of("imports", modules));
        String start = "import '" + Assets.nameOf(ENTRY) + "';";
        String styles = Assets.styles();
        // Only a "<" could end the element that holds the users' text.
        String plan = json.writeValueAsString(SavedPlan.of(name, sent, verdict)).replace("<", "\\u003c");
        String icon = dataUrl("image/svg+xml", Assets.read("/assets/icon.svg"));
        out.write(PAGE.formatted(
                        Assets.hash(importMap),
                        Assets.hash(start),
                        Assets.hash(styles),
                        icon,
                        styles,
                        importMap,
                        start,
                        plan)
                .getBytes(UTF_8));
    }

    private static String dataUrl(String type, String text) {
        return "data:" + type + ";base64," + Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }
}
