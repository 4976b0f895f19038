{{/* The variables that aren't secret. */}}
{{- define "routebook.settings" -}}
{{- $variables := dict
  "QUARKUS_HTTP_HOST" "0.0.0.0"
  "QUARKUS_HTTP_PORT" "8080"
  "QUARKUS_MANAGEMENT_HOST" "0.0.0.0"
  "QUARKUS_MANAGEMENT_PORT" "9000"
  "QUARKUS_LOG_CONSOLE_JSON_ENABLED" "true"
  "QUARKUS_SHUTDOWN_DELAY" (printf "%ds" (int .Values.shutdown.delaySeconds))
  "QUARKUS_SHUTDOWN_TIMEOUT" (printf "%ds" (int .Values.shutdown.timeoutSeconds))
  "QUARKUS_DATASOURCE_JDBC_MAX_SIZE" (toJson .Values.database.poolSize)
  "QUARKUS_OIDC_AUTH_SERVER_URL" .Values.oidc.issuer
  "QUARKUS_OIDC_TOKEN_AUDIENCE" .Values.oidc.audience
  "QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH" .Values.oidc.roleClaimPath
  "QUARKUS_OIDC_CLIENT_ID" .Values.oidc.clientId
  "ROUTEBOOK_ROUTER_URL" .Values.router.url
  "ROUTEBOOK_ROUTER_TIMEOUT" .Values.router.timeout
  "ROUTEBOOK_ROUTER_DRIVING_PROFILE" .Values.router.drivingProfile
  "ROUTEBOOK_ROUTER_WALKING_PROFILE" .Values.router.walkingProfile
  "ROUTEBOOK_ROUTER_CYCLING_PROFILE" .Values.router.cyclingProfile -}}
{{- if or .Values.database.ca.certificate .Values.database.ca.existingSecret -}}
  {{- $_ := set $variables "QUARKUS_DATASOURCE_JDBC_ADDITIONAL_JDBC_PROPERTIES_SSLMODE" "verify-full" -}}
  {{- $_ := set $variables "QUARKUS_DATASOURCE_JDBC_ADDITIONAL_JDBC_PROPERTIES_SSLROOTCERT" "/etc/routebook/database/ca.crt" -}}
{{- end -}}
{{- if .Values.ingress.enabled -}}
  {{- /* TLS ends at the controller, whose headers say what the browser asked for. */ -}}
  {{- $_ := set $variables "QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING" "true" -}}
{{- end -}}
{{- range $name, $value := .Values.settings -}}
  {{- /* toString would write a million as 1e+06. */ -}}
  {{- $_ := set $variables $name (ternary $value (toJson $value) (kindIs "string" $value)) -}}
{{- end -}}
{{- range $name, $value := $variables -}}
  {{- if $value }}
{{ $name }}: {{ toJson $value }}
  {{- end -}}
{{- end -}}
{{- end -}}
