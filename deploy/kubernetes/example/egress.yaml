# The base lets only DNS and PostgreSQL out. Keep the rules that you need, with your own addresses.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: routebook-to-router-and-webhooks
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: routebook
  policyTypes: [Egress]
  egress:
    # ROUTEBOOK_ROUTER_URL
    - to:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: graphhopper
      ports:
        - port: 8989
    # The webhooks' receivers, and an OIDC issuer. This range is only an example.
    - to:
        - ipBlock:
            cidr: 203.0.113.0/24
      ports:
        - port: 443
