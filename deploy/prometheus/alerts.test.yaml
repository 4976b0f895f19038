# promtool test rules alerts.test.yaml
rule_files: [alerts.yaml]

tests:
  - name: a healthy service with the odd bad plan is quiet
    interval: 1m
    input_series:
      - {series: 'up{job="routebook", instance="a"}', values: 1x40}
      - {series: 'up{job="routebook", instance="b"}', values: 0x40}
      - {series: 'agroal_active_count{job="routebook"}', values: 0x40}
      - {series: 'agroal_available_count{job="routebook"}', values: 2x40}
      - {series: 'routebook_refusals_total{job="routebook", reason="unreadable"}', values: 0+0.5x40}
      - {series: 'routebook_refusals_total{job="routebook", reason="unavailable"}', values: 3x40}
      - {series: 'http_server_requests_seconds_count{job="routebook", status="201"}', values: 0+100x40}
      - {series: 'routebook_use_case_seconds_bucket{job="routebook", use_case="store", le="1"}', values: 0+100x40}
      - {series: 'routebook_use_case_seconds_bucket{job="routebook", use_case="store", le="+Inf"}', values: 0+100x40}
    promql_expr_test:
      - {expr: ALERTS, eval_time: 40m, exp_samples: []}

  - name: an idle service without connections has lost its database
    interval: 1m
    input_series:
      - {series: 'up{job="routebook"}', values: 1x10}
      - {series: 'agroal_active_count{job="routebook"}', values: 0x10}
      - {series: 'agroal_available_count{job="routebook"}', values: 0x10}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 10m
        exp_samples:
          - {labels: '{alertname="RoutebookDatabaseAway"}', value: 1}

  - name: each fault fires its alert
    interval: 1m
    input_series:
      - {series: 'up{job="routebook"}', values: 0x40}
      - {series: 'routebook_refusals_total{job="routebook", reason="unavailable"}', values: 0+1x40}
      - {series: 'routebook_refusals_total{job="routebook", reason="overloaded"}', values: 0+1x40}
      - {series: 'routebook_refusals_total{job="routebook", reason="contradictory"}', values: 0+2x40}
      - {series: 'http_server_requests_seconds_count{job="routebook", status="500"}', values: 0+1x40}
      - {series: 'routebook_use_case_seconds_bucket{job="routebook", use_case="store", le="5"}', values: 0+90x40}
      - {series: 'routebook_use_case_seconds_bucket{job="routebook", use_case="store", le="10"}', values: 0+100x40}
      - {series: 'routebook_use_case_seconds_bucket{job="routebook", use_case="store", le="+Inf"}', values: 0+100x40}
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 40m
        exp_samples:
          - {labels: '{alertname="RoutebookDown"}', value: 1}
          - {labels: '{alertname="RoutebookDatabaseAway"}', value: 1}
          - {labels: '{alertname="RoutebookFailing"}', value: 1}
          - {labels: '{alertname="RoutebookOverloaded"}', value: 1}
          - {labels: '{alertname="RoutebookRefusingPlans"}', value: 1}
          - {labels: '{alertname="RoutebookSlow"}', value: 1}
