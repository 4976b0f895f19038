apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: routebook
spec:
  maxUnavailable: 1
  # With the database away no pod is ready, and that must not block draining a node.
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      app.kubernetes.io/name: routebook
