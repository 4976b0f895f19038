apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: routebook
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: routebook
  minReplicas: 2
  maxReplicas: 6
  # A JVM keeps its heap, so memory says nothing about load.
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
  behavior:
    scaleUp:
      # A new pod is busy compiling; that is no reason for another.
      stabilizationWindowSeconds: 60
