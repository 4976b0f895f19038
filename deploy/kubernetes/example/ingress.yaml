apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: routebook
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 128m
    nginx.ingress.kubernetes.io/proxy-read-timeout: "90"
spec:
  # Let the controller pass bodies of 128 MiB; many allow far less by default.
  # A call to /v1/events may wait for 60 s in silence, so its read timeout must be longer than that.
  tls:
    - hosts: [routebook.example.com]
      secretName: routebook-tls
  rules:
    - host: routebook.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: routebook
                port:
                  name: http
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: routebook-from-ingress
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: routebook
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: ingress
      ports:
        - port: http
