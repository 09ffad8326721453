permissions:
  - key: metadata.custom-field.write
    description: Add, change and remove custom fields.
  - key: metadata.entity.write
    description: Define, change and remove custom entities.

menus:
  - path: /metadata/custom-fields
    label: Custom fields
    section: Administration
    order: 920
    permission: metadata.custom-field.write
  - path: /metadata/entities
    label: Custom entities
    section: Administration
    order: 921
    permission: metadata.entity.write
