package dev.routebook.acceptance.operations;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.routebook.acceptance.harness.Command;
import dev.routebook.domain.fixtures.Prerequisites;
import dev.routebook.testing.Repository;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What can be known about the files in deploy/ without a cluster or a container engine. */
class DeploymentFilesIT {
    @ParameterizedTest
    @ValueSource(strings = {"base", "example"})
    void manifestsFitTheKubernetesSchemas(String folder) throws IOException {
        Manifests manifests = Manifests.render(folder);

        NodeTools.checkKubernetes(manifests.objects()).orFail();
        assertThat(manifests.objects())
                .extracting(object -> object.path("kind").asText())
                .contains("Deployment", "Service", "HorizontalPodAutoscaler", "PodDisruptionBudget", "NetworkPolicy")
                .doesNotContain("Secret");
    }

    @Test
    void theSchemaCheckIsStrict() throws IOException {
        Manifests manifests = Manifests.render("base");
        ((ObjectNode) manifests.container().required("livenessProbe")).put("periodSecond", 1);
        ((ObjectNode) manifests.container().requiredAt("/ports/0")).put("containerPort", "8080");
        ((ObjectNode) manifests.first("HorizontalPodAutoscaler").required("spec")).remove("maxReplicas");

        Command check = NodeTools.checkKubernetes(manifests.objects());

        assertThat(check.status()).isNotZero();
        assertThat(check.output()).contains("periodSecond", "containerPort must be integer", "maxReplicas");
    }

    @Test
    void selectorsFindThePods() throws IOException {
        Manifests manifests = Manifests.render("example");

        assertThat(List.of(
                        manifests.first("Deployment").at("/spec/selector/matchLabels"),
                        manifests.first("Service").at("/spec/selector"),
                        manifests.first("PodDisruptionBudget").at("/spec/selector/matchLabels"),
                        manifests.first("NetworkPolicy").at("/spec/podSelector/matchLabels")))
                .containsOnly(manifests.pod().requiredAt("/metadata/labels"));
    }

    @Test
    void theExampleLetsCallsOutAndWaitsLongerThanAReaderOfTheFeed() throws IOException {
        Manifests manifests = Manifests.render("example");

        assertThat(manifests.objects().stream()
                        .flatMap(object -> object.at("/spec/egress").findValuesAsText("port").stream()))
                .containsOnly("53", "5432", "8989", "443");
        assertThat(manifests.container().at("/envFrom/1/secretRef/optional").asBoolean())
                .isTrue();
        assertThat(manifests
                        .first("Ingress")
                        .at("/metadata/annotations/nginx.ingress.kubernetes.io~1proxy-read-timeout")
                        .asInt())
                .isGreaterThan(60);
    }

    @Test
    void alertsFireWhenTheyShouldAndOnlyThen() {
        Path promtool = Prerequisites.program("promtool");

        Command.run(promtool, "check", "rules", Repository.file("deploy/prometheus/alerts.yaml"))
                .orFail();
        Command.run(promtool, "test", "rules", Repository.file("deploy/prometheus/alerts.test.yaml"))
                .orFail();
    }
}
