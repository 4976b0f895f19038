# A starting point: copy it, and change the image, the host name and the ingress controller.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

namespace: routebook

resources:
  - ../base
  - namespace.yaml
  - ingress.yaml
  - egress.yaml

images:
  - name: routebook
    newName: registry.example.com/routebook
    newTag: 0.1.0

configMapGenerator:
  - name: routebook
    behavior: merge
    literals:
      - ROUTEBOOK_RETENTION=30d
      # With a router, as egress.yaml allows:
      # - ROUTEBOOK_ROUTER_URL=http://graphhopper:8989
      # TLS ends at the ingress controller, whose headers say what the browser asked for.
      - QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING=true
