# Give a database, and keys or OIDC. The rest has defaults. See docs/deploying.md.
# A secret value goes either here, or into a Secret of your own that existingSecret names.

image:
  repository: routebook
  # jvm, or native, which adds -native to the default tag.
  variant: jvm
  # By default, the chart's appVersion.
  tag: ""
  pullPolicy: IfNotPresent
  # The names of Secrets.
  pullSecrets: []

database:
  # jdbc:postgresql://db.example.com:5432/routebook
  url: ""
  username: routebook
  password: ""
  # In place of those three: a Secret with url, username and password.
  existingSecret: ""
  # A replica takes two more than this. All replicas, and one more pod in a rollout, must fit max_connections.
  poolSize: 11
  # The authority that signed the server's certificate. With one, sslmode is verify-full unless the URL names another.
  ca:
    # In PEM.
    certificate: ""
    # In place of that: a Secret, and its key.
    existingSecret: ""
    key: ca.crt

auth:
  writerKeys: []
  readerKeys: []
  # In place of those: a Secret with writer, reader or both, each a list with commas.
  existingSecret: ""

fleets:
  # Keys for one fleet, by its name, such as north: {writerKeys: [...], readerKeys: [...]}
  keys: {}
  # Also: a Secret with ROUTEBOOK_AUTH_FLEETS_<NAME>_WRITER_KEYS and _READER_KEYS.
  existingSecret: ""

oidc:
  # The issuer's URL, which turns OIDC on. It needs an audience or a client's id.
  issuer: ""
  audience: ""
  roleClaimPath: ""
  # A confidential client, so that people can sign in to the pages.
  clientId: ""
  clientSecret: ""
  # In place of clientSecret: a Secret with client-secret.
  existingSecret: ""

router:
  url: ""
  # Empty ones keep the service's defaults.
  timeout: ""
  drivingProfile: ""
  walkingProfile: ""
  cyclingProfile: ""

webhooks:
  # By name, such as erp: {url: "https://erp.example.com/events", secret: whsec_…, types: [plan.stored], fleets: [north]}
  receivers: {}
  # Also: a Secret with ROUTEBOOK_WEBHOOKS_<NAME>_URL, _SECRET, _TYPES and _FLEETS.
  existingSecret: ""

# Any other variable of docs/operations.md, such as ROUTEBOOK_RETENTION: 30d. These go into a ConfigMap.
settings: {}
# Variables, volumes and mounts for Routebook's container, as Kubernetes writes them.
extraEnv: []
extraVolumes: []
extraVolumeMounts: []

# Without the autoscaler.
replicaCount: 2

# By default pods are replaced one by one, and an upgrade that changes the image is refused until you choose:
# Recreate stops all the old pods first, as a new release needs. RollingUpdate is for another image of the same release.
strategy: ""

# Two pods, and a third in a rollout, fit a node with 2 cores and 4 GiB.
# For steady use, ask for a whole core, and for as much memory as the limit.
resources:
  requests:
    cpu: 250m
    memory: 768Mi
  limits:
    memory: 2Gi

shutdown:
  # A stopping pod fails readiness but serves on for this long, until the Service has dropped it.
  delaySeconds: 5
  # Calls under way then get this long.
  timeoutSeconds: 30

probes:
  # Ten minutes, since a start may migrate the schema.
  startup: {periodSeconds: 5, timeoutSeconds: 5, failureThreshold: 120}
  liveness: {periodSeconds: 10, timeoutSeconds: 5, failureThreshold: 6}
  readiness: {periodSeconds: 5, timeoutSeconds: 5, failureThreshold: 2}

service:
  type: ClusterIP
  port: 80
  annotations: {}

ingress:
  enabled: false
  className: ""
  host: ""
  # The Secret with the host's certificate.
  tlsSecret: ""
  # Have the controller pass bodies of 128 MiB, and wait more than 60 s for an answer. Many do neither by default.
  annotations: {}

networkPolicy:
  enabled: true
  # Who may call the API, besides the release's own namespace, as a NetworkPolicy's peers.
  # With none here, an Ingress or a Service that isn't ClusterIP opens the API's port to all.
  apiFrom: []
  # Who may read health and metrics, which take no credentials.
  metricsFrom:
    - namespaceSelector:
        matchLabels:
          kubernetes.io/metadata.name: monitoring
  # Used if the database's URL is in an existing Secret, where the chart doesn't read it.
  databasePort: 5432
  # DNS and the database's port are always let out. So are the ports in the URLs of the router, the issuer and
  # the receivers above, to any address, unless these rules take their place.
  egress: []

# Needs the cluster's metrics server.
autoscaling:
  enabled: false
  minReplicas: 2
  maxReplicas: 6
  # A pod's mean use, whatever it asks for. A JVM keeps its heap, so memory says nothing about load.
  targetCpu: 700m

podDisruptionBudget:
  enabled: true
  maxUnavailable: 1

# Needs the Prometheus Operator.
serviceMonitor:
  enabled: false
  interval: 30s
  # Those by which your Prometheus selects monitors and rules.
  labels: {}
  # Also a PrometheusRule with Routebook's alerts.
  alerts: true

# For helm test.
test:
  # Any image with sh and curl 7.84 or later.
  image: curlimages/curl:8.11.1
  # With no writer's key: a Secret whose "token" is a writer's access token.
  tokenSecret: ""

fullnameOverride: ""
# Routebook never calls Kubernetes, and gets no token for it.
serviceAccountName: ""
podLabels: {}
podAnnotations: {}
priorityClassName: ""
nodeSelector: {}
tolerations: []
affinity: {}
# By default, pods spread over the nodes where they can.
topologySpreadConstraints: []

# Both meet the "restricted" Pod Security Standard.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  seccompProfile:
    type: RuntimeDefault
securityContext:
  allowPrivilegeEscalation: false
  readOnlyRootFilesystem: true
  capabilities:
    drop: [ALL]
