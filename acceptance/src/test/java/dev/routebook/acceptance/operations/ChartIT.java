package dev.routebook.acceptance.operations;

import static dev.routebook.acceptance.operations.Manifests.LEAST;
import static dev.routebook.acceptance.operations.Manifests.example;
import static dev.routebook.acceptance.operations.Manifests.render;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.routebook.acceptance.harness.Command;
import dev.routebook.acceptance.harness.Scratch;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the chart renders, without a cluster. {@code .ci/cluster} installs it on one. */
class ChartIT {
    private static final String EVERYTHING = """
            image: {variant: native, pullSecrets: [registry]}
            database:
              url: jdbc:postgresql://first:6432,second/routebook?ApplicationName=a:1
              password: 'pa$$: "word'
              poolSize: 5
              ca: {certificate: "-----BEGIN CERTIFICATE-----\\nmade up\\n"}
            auth: {writerKeys: ["old-key\\n", new-key], readerKeys: [reader-key]}
            fleets: {keys: {north-2: {writerKeys: [north-key]}}}
            oidc: {issuer: "https://id.example.com/realm", audience: api, roleClaimPath: roles, clientId: pages, clientSecret: hush}
            router: {url: "http://graphhopper:8989", timeout: 2s, drivingProfile: van, walkingProfile: hike, cyclingProfile: cargo}
            webhooks:
              receivers:
                erp: {url: "https://erp.example.com:8443/a:1", secret: whsec_a, types: [plan.stored, plan.deleted]}
                shop: {url: "http://shop", secret: whsec_b, fleets: [north-2]}
            settings: {ROUTEBOOK_LIMITS_VISITS: 1000000, QUARKUS_LOG_CONSOLE_JSON_ENABLED: false}
            extraEnv: [{name: TZ, value: Europe/Paris}]
            extraVolumes: [{name: trust, configMap: {name: trust}}]
            extraVolumeMounts: [{name: trust, mountPath: /trust}]
            service: {type: LoadBalancer, annotations: {a: b}}
            serviceAccountName: fleet
            podLabels: {team: fleet}
            podAnnotations: {a: b}
            priorityClassName: high
            nodeSelector: {disk: fast}
            tolerations: [{key: fleet, operator: Exists}]
            affinity: {nodeAffinity: {}}
            topologySpreadConstraints: [{maxSkew: 1, topologyKey: zone, whenUnsatisfiable: DoNotSchedule}]
            """;

    static Stream<String> values() throws IOException {
        return Stream.of(LEAST, example(), EVERYTHING);
    }

    @ParameterizedTest
    @MethodSource("values")
    void passesTheLinterAndFitsTheKubernetesSchemas(String values) throws IOException {
        Manifests.lint(values).orFail();
        Manifests manifests = render(values);

        NodeTools.checkKubernetes(manifests.objects().stream()
                        .filter(object -> !object.path("apiVersion").asText().startsWith("monitoring.coreos.com/"))
                        .toList())
                .orFail();
        assertThat(manifests.kinds()).contains("Deployment", "Service", "PodDisruptionBudget", "NetworkPolicy");
    }

    @Test
    void theSchemaCheckIsStrict() throws IOException {
        Manifests manifests = render(LEAST, "autoscaling: {enabled: true}");
        ((ObjectNode) manifests.container().required("livenessProbe")).put("periodSecond", 1);
        ((ObjectNode) manifests.container().requiredAt("/ports/0")).put("containerPort", "8080");
        ((ObjectNode) manifests.first("HorizontalPodAutoscaler").required("spec")).remove("maxReplicas");

        Command check = NodeTools.checkKubernetes(manifests.objects());

        assertThat(check.status()).isNotZero();
        assertThat(check.output()).contains("periodSecond", "containerPort must be integer", "maxReplicas");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auth: {existingSecret: ""}                  | needs API keys or OIDC
            auth: {existingSecret: "", writerKeys: [""]} | writerKeys
            auth: {writerKeys: [key]}                   | auth.existingSecret takes the place
            database: {existingSecret: ""}              | needs a database
            database: {password: word}                  | database.existingSecret takes the place
            database: {existingSecret: "", url: "postgres://db/routebook"} | ^jdbc:postgresql://
            oidc: {issuer: "https://id.example.com"}    | needs oidc.audience or oidc.clientId
            ingress: {enabled: true, host: example.com} | needs ingress.className
            autoscaling: {minReplicas: 7}               | above autoscaling.maxReplicas
            image: {variant: graal}                     | variant
            replicas: 3                                 | replicas
            """)
    void refusesValuesThatWouldNotWork(String values, String reason) throws IOException {
        Command refusal = Manifests.template(LEAST, values);

        assertThat(refusal.status()).isNotZero();
        assertThat(refusal.errors()).contains(reason);
    }

    @Test
    void oidcWillDoInPlaceOfKeys() throws IOException {
        Manifests manifests = render("""
                database: {url: "jdbc:postgresql://db/routebook"}
                oidc: {issuer: "https://id.example.com", clientId: pages, existingSecret: client}
                """);

        assertThat(manifests.environment(Map.of("client/client-secret", "hush")))
                .containsEntry("QUARKUS_OIDC_CREDENTIALS_SECRET", "hush")
                .doesNotContainKeys("ROUTEBOOK_AUTH_WRITER_KEYS", "ROUTEBOOK_AUTH_READER_KEYS");
    }

    @Test
    void eachValueBecomesItsVariable() throws IOException {
        assertThat(render(EVERYTHING).environment(Map.of()))
                .contains(
                        entry("QUARKUS_DATASOURCE_USERNAME", "routebook"),
                        entry("QUARKUS_DATASOURCE_PASSWORD", "pa$$: \"word"),
                        entry("QUARKUS_DATASOURCE_JDBC_MAX_SIZE", "5"),
                        entry("ROUTEBOOK_AUTH_WRITER_KEYS", "old-key,new-key"),
                        entry("ROUTEBOOK_AUTH_READER_KEYS", "reader-key"),
                        entry("QUARKUS_OIDC_AUTH_SERVER_URL", "https://id.example.com/realm"),
                        entry("QUARKUS_OIDC_TOKEN_AUDIENCE", "api"),
                        entry("QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH", "roles"),
                        entry("QUARKUS_OIDC_CLIENT_ID", "pages"),
                        entry("QUARKUS_OIDC_CREDENTIALS_SECRET", "hush"),
                        entry("ROUTEBOOK_ROUTER_URL", "http://graphhopper:8989"),
                        entry("ROUTEBOOK_ROUTER_TIMEOUT", "2s"),
                        entry("ROUTEBOOK_ROUTER_DRIVING_PROFILE", "van"),
                        entry("ROUTEBOOK_ROUTER_WALKING_PROFILE", "hike"),
                        entry("ROUTEBOOK_ROUTER_CYCLING_PROFILE", "cargo"),
                        entry("ROUTEBOOK_WEBHOOKS_SHOP_URL", "http://shop"),
                        entry("ROUTEBOOK_WEBHOOKS_SHOP_FLEETS", "north-2"),
                        entry("ROUTEBOOK_AUTH_FLEETS_NORTH_2_WRITER_KEYS", "north-key"),
                        entry("ROUTEBOOK_WEBHOOKS_ERP_SECRET", "whsec_a"),
                        entry("ROUTEBOOK_WEBHOOKS_ERP_TYPES", "plan.stored,plan.deleted"),
                        entry("ROUTEBOOK_LIMITS_VISITS", "1000000"),
                        entry("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "false"),
                        entry("TZ", "Europe/Paris"))
                .doesNotContainKey("ROUTEBOOK_WEBHOOKS_SHOP_TYPES");
    }

    @Test
    void secretValuesAreInASecretAlone() throws IOException {
        assertThat(render(EVERYTHING).objects().toString()).doesNotContain("pa$$", "-key", "hush", "whsec_", "jdbc:");
        assertThat(render(example()).kinds()).doesNotContain("Secret");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            auth: {writerKeys: [newer-key]}
            database: {password: other}
            database: {ca: {certificate: "-----BEGIN CERTIFICATE----- other"}}
            settings: {ROUTEBOOK_RETENTION: 30d}
            """)
    void aChangedValueRollsThePods(String change) throws IOException {
        assertThat(render(EVERYTHING).pod())
                .isEqualTo(render(EVERYTHING).pod())
                .isNotEqualTo(render(EVERYTHING, change).pod());
    }

    @Test
    void theDatabasesAuthorityIsWhereTheDriverLooks() throws IOException {
        Manifests manifests = render(EVERYTHING);
        Map<String, String> environment = manifests.environment(Map.of());
        String folder = manifests.container().at("/volumeMounts/1/mountPath").asText();
        String source = manifests.pod().at("/spec/volumes/1/configMap/name").asText();

        assertThat(environment)
                .containsEntry("QUARKUS_DATASOURCE_JDBC_ADDITIONAL_JDBC_PROPERTIES_SSLMODE", "verify-full")
                .containsEntry("QUARKUS_DATASOURCE_JDBC_ADDITIONAL_JDBC_PROPERTIES_SSLROOTCERT", folder + "/ca.crt");
        assertThat(manifests.named("ConfigMap", source).at("/data/ca.crt").asText())
                .endsWith("\nmade up\n");
        assertThat(render(example()).pod().at("/spec/volumes/1/secret"))
                .isEqualTo(yaml("{secretName: routebook-database-ca, items: [{key: ca.crt, path: ca.crt}]}"));
    }

    @Test
    void theImageIsOfThisVersion() throws IOException {
        String version = yaml(Files.readString(Manifests.CHART.resolve("Chart.yaml")))
                .required("appVersion")
                .asText();

        assertThat(Repository.file("pom.xml")).content().contains("\n  <version>" + version + "</version>");
        assertThat(render(LEAST).container().path("image").asText()).isEqualTo("routebook:" + version);
        assertThat(render(EVERYTHING).container().path("image").asText()).isEqualTo("routebook:" + version + "-native");
    }

    @Test
    void selectorsFindTheReplicasAndNotTheTest() throws IOException {
        Manifests manifests = render(example());

        assertThat(List.of(
                        manifests.first("Deployment").at("/spec/selector/matchLabels"),
                        manifests.named("Service", "routebook").at("/spec/selector"),
                        manifests.named("Service", "routebook-management").at("/spec/selector"),
                        manifests.first("PodDisruptionBudget").at("/spec/selector/matchLabels"),
                        manifests.first("NetworkPolicy").at("/spec/podSelector/matchLabels")))
                .allMatch(selector -> selects(selector, manifests.pod()))
                .noneMatch(selector -> selects(selector, manifests.first("Pod")));
    }

    @Test
    void theAutoscalerAloneSetsTheNumberOfReplicas() throws IOException {
        Manifests manifests = render(example());

        assertThat(manifests.kinds()).contains("HorizontalPodAutoscaler");
        assertThat(manifests.first("Deployment").required("spec").has("replicas"))
                .isFalse();
        assertThat(render(LEAST).first("Deployment").at("/spec/replicas").asInt())
                .isEqualTo(2);
    }

    @Test
    void theMostPodsThatThereCanBeFitPostgresqlsDefaultOfConnections() throws IOException {
        Manifests manifests = render(LEAST, "autoscaling: {enabled: true}");
        JsonNode autoscaler = manifests.first("HorizontalPodAutoscaler");
        JsonNode settings = manifests.named("ConfigMap", "routebook").required("data");
        int pods = autoscaler.requiredAt("/spec/maxReplicas").asInt() + 1;
        int each = settings.required("QUARKUS_DATASOURCE_JDBC_MAX_SIZE").asInt() + 2;

        // Three of its hundred are kept for superusers.
        assertThat(pods * each).isLessThanOrEqualTo(97);
    }

    @Test
    void anUpgradeRollsUnlessTheOldReplicasMustStopFirst() throws IOException {
        assertThat(render(LEAST).first("Deployment").at("/spec/strategy"))
                .isEqualTo(yaml("{type: RollingUpdate, rollingUpdate: {maxSurge: 1, maxUnavailable: 0}}"));
        assertThat(render(LEAST, "strategy: Recreate").first("Deployment").at("/spec/strategy"))
                .isEqualTo(yaml("{type: Recreate}"));
    }

    @Test
    void aSmallNodeHasRoomAndTime() throws IOException {
        Manifests manifests = render(LEAST, "shutdown: {timeoutSeconds: 60}");

        assertThat(manifests.container().at("/resources/requests")).isEqualTo(yaml("{cpu: 250m, memory: 768Mi}"));
        assertThat(manifests.container().at("/startupProbe/timeoutSeconds").asInt())
                .isGreaterThanOrEqualTo(5);
        assertThat(manifests.pod().at("/spec/terminationGracePeriodSeconds").asInt())
                .isGreaterThanOrEqualTo(5 + 60 + 20);
    }

    @Test
    void onlyThePortsInUseAreLetOut() throws IOException {
        assertThat(portsOut(render(LEAST))).containsOnly("53", "5432");
        assertThat(portsOut(render(example()))).containsOnly("53", "5432", "8989", "443");
        assertThat(portsOut(render(EVERYTHING))).containsOnly("53", "6432", "5432", "8989", "443", "8443", "80");
    }

    @Test
    void onlyAnExposedApiIsOpenBeyondItsNamespace() throws IOException {
        String callers = "/spec/ingress/0/from";

        assertThat(render(LEAST).first("NetworkPolicy").at(callers)).isEqualTo(yaml("[{podSelector: {}}]"));
        assertThat(render(example()).first("NetworkPolicy").at(callers)).hasSize(2);
        assertThat(render(EVERYTHING).first("NetworkPolicy").at("/spec/ingress/0"))
                .isEqualTo(yaml("{ports: [{port: http}]}"));
    }

    @Test
    void theExamplesIngressHasAClassAndWaitsLongerThanAReaderOfTheFeed() throws IOException {
        JsonNode ingress = render(example()).first("Ingress");

        assertThat(ingress.at("/spec/ingressClassName").asText()).isEqualTo("nginx");
        assertThat(ingress.at("/metadata/annotations/nginx.org~1proxy-read-timeout")
                        .asText())
                .isEqualTo("90s");
    }

    @Test
    void theExampleDeletesNoPlanAndNeedsNoWebhook() throws IOException {
        Manifests manifests = render(example());

        assertThat(manifests.objects().toString())
                .contains("QUARKUS_HTTP_PROXY")
                .doesNotContain("ROUTEBOOK_RETENTION");
        assertThat(manifests.container().at("/envFrom/1/secretRef"))
                .isEqualTo(yaml("{name: routebook-webhooks, optional: true}"));
    }

    @Test
    void theMonitorGivesTheLabelsThatTheAlertsAskFor() throws IOException {
        Manifests manifests = render(example());
        JsonNode monitor = manifests.first("ServiceMonitor").required("spec");
        JsonNode service = manifests.named("Service", "routebook-management");
        JsonNode rules = manifests.first("PrometheusRule").required("spec");
        JsonNode alerts = yaml(Files.readString(Repository.file("deploy/prometheus/alerts.yaml")));
        String job = service.at("/metadata/labels")
                .path(monitor.path("jobLabel").asText())
                .asText();

        assertThat(manifests.all("Service").filter(each -> selects(monitor.at("/selector/matchLabels"), each)))
                .containsExactly(service);
        assertThat(monitor.at("/endpoints/0/port")).isEqualTo(service.requiredAt("/spec/ports/0/name"));
        assertThat(rules.findValuesAsText("alert")).isNotEmpty().isEqualTo(alerts.findValuesAsText("alert"));
        assertThat(rules.findValuesAsText("expr"))
                .allMatch(expression -> expression.contains(
                        "job=\"" + job + "\", namespace=\"fleet\", service=\"routebook-management\""));
        Path file = Files.writeString(Scratch.folder().resolve("rules.yaml"), rules.toString());
        Command.run(Prerequisites.program("promtool"), "check", "rules", file).orFail();
    }

    private static boolean selects(JsonNode selector, JsonNode object) {
        return !selector.isEmpty() && object.at("/metadata/labels").properties().containsAll(selector.properties());
    }

    private static List<String> portsOut(Manifests manifests) {
        return manifests.first("NetworkPolicy").at("/spec/egress").findValuesAsText("port");
    }

    private static JsonNode yaml(String text) throws IOException {
        return new YAMLMapper().readTree(text);
    }
}
