permissions:
  - key: events.delivery.read
    description: List after-commit subscriptions and their dead letters, with the events' payloads
  - key: events.delivery.manage
    description: Replay and discard dead letters, and delete subscriptions that no longer run
