entities:
  - name: Plate
    table: plugin_printingshop__plate
    description: A printing plate, made for one job
    path: /printing-shop/plates
    form: plate_spec
    access: { read: printing-shop.plate.read, update: printing-shop.plate.create }
    actions:
      - name: quote-pdf
        label: Plate quote as PDF
        endpoint: /plates/{id}/generate-quote-pdf
        download: fileKey
        schema:
          required: [customerName]
          properties:
            customerName: { type: string }
      - name: new-quote
        label: New job quote
        endpoint: /plates/{id}/quotes
        schema:
          required: [code, customerName, itemCode, quantity]
          properties:
            code: { type: string }
            customerName: { type: string }
            itemCode: { type: string }
            quantity: { type: string, format: decimal }
    lists:
      - name: quotes
        label: Job quotes
        endpoint: /plates/{id}/quotes
        columns: [code, customerName, quantity, total, status]
        actions:
          - name: submit
            label: Put up for review
            endpoint: /quotes/{id}/submit
            when: { status: [DRAFT, REJECTED] }
          - name: job-card
            label: Job card
            download: jobCardKey
            when: { status: [APPROVED] }
  - name: InkRecipe
    table: plugin_printingshop__ink_recipe
    description: A named mix of the four process inks
    label: Ink recipe
    path: /printing-shop/inks
    access: { read: printing-shop.ink.read, update: printing-shop.ink.create }
    schema:
      required: [code, name, cmyk]
      properties:
        code: { type: string }
        name: { type: string }
        cmyk:
          type: object
          required: [c, m, y, k]
          properties:
            c: { type: integer, default: 0 }
            m: { type: integer, default: 0 }
            y: { type: integer, default: 0 }
            k: { type: integer, default: 0 }

permissions:
  - key: printing-shop.plate.read
    description: See plates
  - key: printing-shop.plate.create
    description: Create plates
  - key: printing-shop.quote.create
    description: Make and see quotes, and put them up for review
  - key: printing-shop.ink.read
    description: See ink recipes
  - key: printing-shop.ink.create
    description: Create ink recipes

menus:
  - path: /printing-shop/plates
    label: Plates
    section: Printing shop
    order: 10
  - path: /printing-shop/inks
    label: Ink recipes
    section: Printing shop
    order: 20
