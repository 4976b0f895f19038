apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: routebook
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: routebook
  policyTypes: [Ingress, Egress]
  # Policies add up: an overlay admits its ingress controller, and opens the way to a router, webhooks and an OIDC issuer.
  ingress:
    - from:
        - podSelector: {}
      ports:
        - port: http
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: management
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
    - ports:
        - port: 5432
