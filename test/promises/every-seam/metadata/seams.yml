permissions:
  - key: seams.tour.take
    description: Try every seam
entities:
  - name: SeamMark
    table: plugin_seams__mark
customFields:
  - entity: Item
    key: seams_grade
    type: integer
    labels: { en: Grade }
