entities:
  - name: LibraryEntry
    table: reports__entry
    label: Library entry
    description: Which version of a report is in use, and which roles may run it.
  - name: ReportDataSource
    table: reports__data_source
    label: Report data source
    description: An outside PostgreSQL database that reports may read.
    path: /reports/data-sources
    # As a number, it would be shown as 5,432.
    schema: { properties: { port: { type: string } } }
    columns: [code, host, port, database, username, roles]
  - name: ReportSchedule
    table: reports__schedule
    label: Report schedule

permissions:
  - { key: reports.report.run, description: "List and run the library's reports, and see one's own runs." }
  - { key: reports.library.edit, description: 'Upload, read, change and delete reports, and choose their roles.' }
  - { key: reports.schedule.manage, description: Run reports on a schedule and mail them. }
  - { key: reports.run.oversee, description: "See, cancel and delete other users' report runs and schedules." }
  - { key: reports.data-source.read, description: See the outside databases that reports may read. }
  - { key: reports.data-source.manage, description: 'Add, change and delete those databases.' }

menus:
  - { path: /reports/library, label: Report library, section: Reports, order: 700, permission: reports.report.run }
  - { path: /reports/runs, label: Report runs, section: Reports, order: 710, permission: reports.report.run }
  - {
      path: /reports/schedules,
      label: Report schedules,
      section: Reports,
      order: 720,
      permission: reports.schedule.manage,
    }
  - path: /reports/data-sources
    label: Data sources
    section: Reports
    order: 730
    permission: reports.data-source.read
