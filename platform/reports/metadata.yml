permissions:
  - key: reports.report.render
    description: Render an uploaded JRXML template
