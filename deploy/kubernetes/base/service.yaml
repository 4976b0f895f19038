apiVersion: v1
kind: Service
metadata:
  name: routebook
  labels:
    app.kubernetes.io/name: routebook
spec:
  selector:
    app.kubernetes.io/name: routebook
  # The management port is left out: probes and Prometheus go to each pod.
  ports:
    - name: http
      port: 80
      targetPort: http
