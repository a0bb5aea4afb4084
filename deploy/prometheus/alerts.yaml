# docs/guides/operations.md says what to do about each.
groups:
  - name: quakeserve-server
    rules:
      - alert: QuakeserveServerDown
        expr: up{job="quakeserve-server"} == 0
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: "Server {{ $labels.instance }} does not answer."

      - alert: QuakeserveNoServer
        expr: absent(up{job="quakeserve-server"} == 1)
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: No server answers.

      - alert: QuakeserveOverloaded
        # The native backend keeps its own queue and counts what it refuses. The others use Triton's, which
        # counts only time-outs, so their length is watched: 48 is three quarters of the default --max-queue.
        expr: |
          sum by (instance, model) (rate(quakeserve_stage_refused_total[2m])) > 0
            or sum by (instance, model) (rate(nv_inference_request_failure{reason="REJECTED"}[2m])) > 0
            or sum by (instance, model) (avg_over_time(nv_inference_pending_request_count[2m])) >= 48
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "The queue of {{ $labels.model }} on {{ $labels.instance }} keeps filling."

      - alert: QuakeserveRequestsFailing
        # A stage's failures are all "BACKEND", even full queues and abandoned calls, which the native backend
        # therefore counts. An ensemble only repeats its stages' failures.
        expr: |
          (
            sum by (instance, model) (rate(nv_inference_request_failure{reason="BACKEND"}[5m]))
              - sum by (instance, model) (
                rate(quakeserve_stage_refused_total[5m]) + rate(quakeserve_stage_abandoned_total[5m])
              )
              or sum by (instance, model) (rate(nv_inference_request_failure{reason="BACKEND"}[5m]))
          )
            > 0.05 * sum by (instance, model) (rate(nv_inference_request_success[5m]))
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "Over 1 in 20 requests to {{ $labels.model }} on {{ $labels.instance }} fail."

      - alert: QuakeserveQueueSlow
        expr: |
          (
            sum by (instance, model) (rate(quakeserve_stage_wait_seconds_total[5m]))
              or sum by (instance, model) (rate(nv_inference_queue_duration_us[5m])) / 1e6
          )
            / sum by (instance, model) (rate(nv_inference_request_success[5m]) > 0) > 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Requests wait over 1 s for {{ $labels.model }} on {{ $labels.instance }}."

  - name: quakeserve-live
    rules:
      - alert: QuakeserveLiveDown
        # Only for a live picker that has been seen, so that a site without one is not paged.
        expr: up{job="quakeserve-live"} == 0 and max_over_time(up{job="quakeserve-live"}[7d]) == 1
        for: 1m
        labels: {severity: critical}
        annotations:
          summary: "The live picker {{ $labels.instance }} does not answer."

      - alert: QuakeserveFeedDisconnected
        expr: quakeserve_seedlink_connected{job="quakeserve-live"} == 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} has lost its SeedLink server."

      - alert: QuakeserveFeedFlapping
        expr: increase(quakeserve_seedlink_reconnects_total[15m]) > 5
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} keeps reconnecting to SeedLink."

      - alert: QuakeserveStationsSilent
        expr: quakeserve_stations_online < 0.8 * quakeserve_stations_total_known
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Over a fifth of the stations of {{ $labels.instance }} are silent."

      - alert: QuakeserveStationSilent
        expr: quakeserve_station_silent == 1
        for: 15m
        labels: {severity: info}
        annotations:
          summary: "Station {{ $labels.station }} sends no data to {{ $labels.instance }}."

      - alert: QuakeserveDataLate
        expr: histogram_quantile(0.5, rate(quakeserve_data_latency_seconds_bucket[5m])) > 30
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Data reach {{ $labels.instance }} over 30 s late."

      - alert: QuakeserveComputeSlow
        expr: |
          histogram_quantile(0.95, rate(quakeserve_compute_latency_seconds_bucket{job="quakeserve-live"}[5m])) > 1
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "Model requests of {{ $labels.instance }} take over 1 s."

      - alert: QuakeserveNothingScored
        expr: rate(quakeserve_windows_total[5m]) == 0 and quakeserve_stations_online > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} receives data but scores none."

      - alert: QuakeserveScoringFailures
        expr: increase(quakeserve_failures_total[10m]) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} could not score some data."

      - alert: QuakeserveEarthquake
        # Set the magnitude that wakes someone at your network.
        expr: quakeserve_largest_magnitude >= 4
        labels: {severity: critical}
        annotations:
          summary: '{{ $labels.instance }} has located an event of magnitude {{ printf "%.1f" $value }}.'

      - alert: QuakeserveEventsBehind
        expr: quakeserve_association_backlog_seconds > 600 or increase(quakeserve_association_failures_total[10m]) > 0
        for: 2m
        labels: {severity: warning}
        annotations:
          summary: "The search for events of {{ $labels.instance }} is behind, or fails."

      - alert: QuakeserveNotificationsFailing
        expr: |
          quakeserve_notifications_unsent > 0
            and ignoring (outcome) increase(quakeserve_notifications_total{outcome="failed"}[3m]) > 0
        for: 2m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.instance }} cannot deliver {{ $value }} notifications of events."
