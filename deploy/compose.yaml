# One machine: the server, Prometheus and Grafana, all published on loopback only.
#   GRAFANA_PASSWORD=... docker compose -f deploy/compose.yaml up
# To follow a feed too, set SEEDLINK (HOST:PORT) and STREAMS, and add `--profile live`.
name: quakeserve

services:
  server:
    image: quakeserve
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    # Only this project's containers and this machine can reach it. Add TLS and a token before
    # publishing the port any further.
    command: [serve, --host, 0.0.0.0, --allow-unprotected]
    ports: ["127.0.0.1:8001:8001"]
    init: true
    restart: unless-stopped
    shm_size: 1gb
    stop_grace_period: 30s
    read_only: true
    tmpfs: [/tmp]
    cap_drop: [ALL]
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - import urllib.request; urllib.request.urlopen("http://127.0.0.1:8000/v2/health/ready")
      interval: 10s
      start_period: 60s

  live:
    image: quakeserve
    profiles: [live]
    command:
      - live
      - --seedlink=${SEEDLINK:-}
      - --streams=${STREAMS:-}
      - --server=server:8001
      - --out=/data/picks.jsonl
      - --metrics-host=0.0.0.0
      - --metrics-port=9108
    volumes: ["picks:/data"]
    init: true
    restart: unless-stopped
    cap_drop: [ALL]
    depends_on:
      server:
        condition: service_healthy

  prometheus:
    image: prom/prometheus:v2.53.0
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    restart: unless-stopped

  grafana:
    image: grafana/grafana:11.1.0
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?choose a password for Grafana}
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: "false"
      GF_NEWS_NEWS_FEED_ENABLED: "false"
    volumes:
      - ./grafana/datasource.yaml:/etc/grafana/provisioning/datasources/quakeserve.yaml:ro
      - ./grafana/provider.yaml:/etc/grafana/provisioning/dashboards/quakeserve.yaml:ro
      - ./grafana/dashboard.json:/etc/grafana/dashboards/quakeserve.json:ro
    restart: unless-stopped

volumes:
  picks:
  prometheus:
