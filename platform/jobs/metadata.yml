permissions:
  - key: jobs.job.read
    description: List job handlers, schedules and runs
  - key: jobs.job.run
    description: Trigger and queue any job, and cancel queued runs
  - key: jobs.schedule.manage
    description: Create, pause, resume and delete schedules, whose runs have every permission
