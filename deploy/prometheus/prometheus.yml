global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yaml]

# The alerts depend on these two job names.
scrape_configs:
  - job_name: quakeserve-server
    static_configs:
      - targets: ["server:8002"]
  - job_name: quakeserve-live
    static_configs:
      - targets: ["live:9108"]
