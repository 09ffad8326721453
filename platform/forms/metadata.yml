permissions:
  - key: forms.form.read
    description: See forms, and check submissions against them.
  - key: forms.form.write
    description: Add, change and remove forms.

menus:
  - path: /forms
    label: Forms
    section: Administration
    order: 922
    permission: forms.form.write
