apiVersion: 1
providers:
  - name: quakeserve
    type: file
    options:
      path: /etc/grafana/dashboards
