permissions:
  - key: audit.entry.read
    description: See who changed what, with the old and new values, for every kind of record.

menus:
  - path: /audit/entries
    label: Audit trail
    section: Administration
    order: 950
    permission: audit.entry.read
