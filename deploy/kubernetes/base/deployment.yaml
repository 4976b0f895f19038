apiVersion: apps/v1
kind: Deployment
metadata:
  name: routebook
  labels:
    app.kubernetes.io/name: routebook
spec:
  # The autoscaler sets the number of replicas.
  selector:
    matchLabels:
      app.kubernetes.io/name: routebook
  strategy:
    rollingUpdate:
      maxSurge: 1
      maxUnavailable: 0
  template:
    metadata:
      labels:
        app.kubernetes.io/name: routebook
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "9000"
        prometheus.io/path: /q/metrics
    spec:
      automountServiceAccountToken: false
      # They would add variables such as ROUTEBOOK_PORT, which look like settings.
      enableServiceLinks: false
      # The shutdown delay, then up to 30 s for requests under way. Readers that wait for events are let go at once.
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile:
          type: RuntimeDefault
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: routebook
      containers:
        - name: routebook
          image: routebook:0.1.0
          ports:
            - name: http
              containerPort: 8080
            - name: management
              containerPort: 9000
          envFrom:
            - configMapRef:
                name: routebook
            # ROUTEBOOK_WEBHOOKS_<NAME>_URL, _SECRET and _TYPES
            - secretRef:
                name: routebook-webhooks
                optional: true
          env:
            - name: QUARKUS_DATASOURCE_JDBC_URL
              valueFrom:
                secretKeyRef: {name: routebook-database, key: url}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef: {name: routebook-database, key: username}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: routebook-database, key: password}
            # Optional, because OIDC will do in their place. With neither, the service refuses to start.
            - name: ROUTEBOOK_AUTH_WRITER_KEYS
              valueFrom:
                secretKeyRef: {name: routebook-keys, key: writer, optional: true}
            - name: ROUTEBOOK_AUTH_READER_KEYS
              valueFrom:
                secretKeyRef: {name: routebook-keys, key: reader, optional: true}
          startupProbe:
            httpGet: {path: /q/health/started, port: management}
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /q/health/live, port: management}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          resources:
            requests:
              cpu: "1"
              memory: 2Gi
            limits:
              memory: 2Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: tmp
              mountPath: /tmp
      volumes:
        - name: tmp
          emptyDir:
            sizeLimit: 2Gi
