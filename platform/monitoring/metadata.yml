permissions:
  - key: monitoring.metrics.read
    description: Read the server's metrics, as Prometheus does
