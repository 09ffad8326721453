permissions:
  - key: sample-company.load
    description: Load the sample company into an empty installation. Each of its steps needs its own permission too.
