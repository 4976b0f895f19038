# Routebook and PostgreSQL on one machine. See docs/operations.md.
name: routebook

services:
  routebook:
    build:
      context: ..
      dockerfile: deploy/Dockerfile.jvm
    # ROUTEBOOK_WEBHOOKS_<NAME>_URL, _SECRET and _TYPES
    env_file:
      - path: webhooks.env
        required: false
    environment:
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/routebook
      QUARKUS_DATASOURCE_USERNAME: routebook
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Set it in deploy/.env}
      ROUTEBOOK_AUTH_WRITER_KEYS: ${ROUTEBOOK_AUTH_WRITER_KEYS:?Set it in deploy/.env}
      ROUTEBOOK_AUTH_READER_KEYS: ${ROUTEBOOK_AUTH_READER_KEYS:-}
      ROUTEBOOK_RETENTION: ${ROUTEBOOK_RETENTION:-}
      ROUTEBOOK_ROUTER_URL: ${ROUTEBOOK_ROUTER_URL:-}
    ports:
      - "127.0.0.1:8080:8080"
      - "127.0.0.1:9000:9000"
    depends_on:
      postgres:
        condition: service_healthy
    mem_limit: 2g
    read_only: true
    tmpfs:
      - /tmp:mode=1777
    cap_drop: [ALL]
    security_opt:
      - no-new-privileges:true
    # Readers that wait for events are let go at once; other calls get 30 s.
    stop_grace_period: 45s
    restart: unless-stopped

  postgres:
    image: postgres:18
    environment:
      POSTGRES_DB: routebook
      POSTGRES_USER: routebook
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in deploy/.env}
    volumes:
      - postgres:/var/lib/postgresql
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
