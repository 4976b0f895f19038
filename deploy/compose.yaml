# Routebook and PostgreSQL on one machine. See docs/operations.md.
name: routebook

services:
  routebook:
    build:
      context: ..
      dockerfile: deploy/Dockerfile.jvm
    # Variables whose names you choose: ROUTEBOOK_AUTH_FLEETS_<NAME>_… and ROUTEBOOK_WEBHOOKS_<NAME>_…
    env_file:
      - path: fleets.env
        required: false
      - path: webhooks.env
        required: false
    environment:
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/routebook
      QUARKUS_DATASOURCE_USERNAME: routebook
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set it in deploy/.env}
      # Keys, OIDC or both. With neither, the service refuses to start.
      ROUTEBOOK_AUTH_WRITER_KEYS: ${ROUTEBOOK_AUTH_WRITER_KEYS:-}
      ROUTEBOOK_AUTH_READER_KEYS: ${ROUTEBOOK_AUTH_READER_KEYS:-}
      # These are passed on only if they are set.
      QUARKUS_OIDC_AUTH_SERVER_URL:
      QUARKUS_OIDC_TOKEN_AUDIENCE:
      QUARKUS_OIDC_ROLES_ROLE_CLAIM_PATH:
      QUARKUS_OIDC_CLIENT_ID:
      QUARKUS_OIDC_CREDENTIALS_SECRET:
      QUARKUS_HTTP_PROXY_PROXY_ADDRESS_FORWARDING:
      ROUTEBOOK_TIME_ZONE:
      ROUTEBOOK_RETENTION: ${ROUTEBOOK_RETENTION:-}
      ROUTEBOOK_ATTACHMENT_RETENTION:
      ROUTEBOOK_GEOMETRY_RETENTION:
      ROUTEBOOK_FIRM_NAME:
      ROUTEBOOK_ROUTER_URL: ${ROUTEBOOK_ROUTER_URL:-}
    ports:
      - "127.0.0.1:8080:8080"
      - "127.0.0.1:9000:9000"
    depends_on:
      postgres:
        condition: service_healthy
    healthcheck:
      # The image needn't have curl. One string, because Podman splits a list's words at their spaces.
      test: >-
        bash -c 'exec 3<>/dev/tcp/127.0.0.1/9000 && printf "GET /q/health/ready HTTP/1.0\r\n\r\n" >&3 &&
        read -r _ status _ <&3 && [[ $$status == 200 ]]'
      interval: 10s
      timeout: 5s
      start_period: 5m
    mem_limit: 2g
    read_only: true
    tmpfs:
      - /tmp:mode=1777
    cap_drop: [ALL]
    security_opt:
      - no-new-privileges:true
    # Readers that wait for events are let go at once; other calls get 30 s, and closing the pool may take more.
    stop_grace_period: 60s
    restart: unless-stopped

  postgres:
    image: postgres:18
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in deploy/.env}
    volumes:
      - postgres:/var/lib/postgresql
    configs:
      - source: create-database
        target: /docker-entrypoint-initdb.d/create-database.sql
    healthcheck:
      # Over TCP, because the server that sets the database up listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=routebook]
      interval: 2s
      retries: 60
    shm_size: 256m
    restart: unless-stopped

  # Only with --profile router. See docs/routing.md.
  router:
    image: eclipse-temurin:17-jre
    volumes:
      - ./graphhopper:/router:ro
      - roads:/roads
    command:
      - java
      - -Ddw.graphhopper.datareader.file=/router/map.osm.pbf
      - -Ddw.graphhopper.graph.location=/roads/graph-cache
      - -Ddw.server.application_connectors[0].bind_host=0.0.0.0
      - -jar
      - /router/graphhopper-web-11.0.jar
      - server
      - /router/config.yml
    restart: unless-stopped
    profiles: [router]

volumes:
  postgres:
  roads:

configs:
  # Runs once, on an empty volume. The password becomes Routebook's, and the superuser keeps only the local socket.
  create-database:
    content: |
      \getenv password POSTGRES_PASSWORD
      create role routebook login password :'password';
      create database routebook owner routebook encoding 'UTF8' template template0;
      alter role postgres password null;
