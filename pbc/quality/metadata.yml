entities:
  - name: Inspection
    table: quality__inspection
    description: The check of one receipt, or of one work order's output.
    path: /quality/inspections
    access: { read: quality.inspection.read, update: quality.inspection.update }
  - name: InspectionPlan
    table: quality__plan
    description: When and how an item is inspected.
    path: /quality/plans
    access: { read: quality.plan.read, update: quality.plan.update }

permissions:
  - key: quality.inspection.read
    description: See inspections.
  - key: quality.inspection.create
    description: Open inspections.
  - key: quality.inspection.update
    description: Record an inspection's findings.
  - key: quality.inspection.decide
    description: Approve and reject inspected goods.
  - key: quality.inspection.cancel
    description: Cancel pending inspections.
  - key: quality.inspection.release
    description: Release rejected goods from quarantine.
  - key: quality.inspection.scrap
    description: Scrap rejected goods.
  - key: quality.plan.read
    description: See inspection plans.
  - key: quality.plan.create
    description: Create inspection plans.
  - key: quality.plan.update
    description: Change inspection plans.
  - key: quality.plan.archive
    description: Archive and restore inspection plans.

menus:
  - path: /quality/inspections
    label: Inspections
    section: Quality
    order: 600
    permission: quality.inspection.read
  - path: /quality/plans
    label: Inspection plans
    section: Quality
    order: 610
    permission: quality.plan.read
