apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - deployment.yaml
  - service.yaml
  - autoscaler.yaml
  - disruption-budget.yaml
  - network-policy.yaml

# The generated name changes with the content, so a changed setting rolls the pods.
configMapGenerator:
  - name: routebook
    literals:
      - QUARKUS_HTTP_HOST=0.0.0.0
      - QUARKUS_HTTP_PORT=8080
      - QUARKUS_MANAGEMENT_HOST=0.0.0.0
      - QUARKUS_MANAGEMENT_PORT=9000
      - QUARKUS_LOG_CONSOLE_JSON_ENABLED=true
      # A stopping pod fails readiness but serves on for this long, until the Service has dropped it.
      - QUARKUS_SHUTDOWN_DELAY=5s
      # Times the autoscaler's maximum and one more pod during a rollout, this must fit max_connections.
      - QUARKUS_DATASOURCE_JDBC_MAX_SIZE=12
