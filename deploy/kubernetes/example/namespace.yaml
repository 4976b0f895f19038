apiVersion: v1
kind: Namespace
metadata:
  name: routebook
  labels:
    pod-security.kubernetes.io/enforce: restricted
