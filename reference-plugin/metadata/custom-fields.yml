customFields:
  - entity: Partner
    key: printing_shop_customer_segment
    type: enum
    allowedValues: [agency, in_house, end_client, reseller]
    labels: { en: Customer segment, zh-CN: 客户类别 }
  - entity: Item
    key: printing_shop_color_count
    type: integer
    labels: { en: Number of colours, zh-CN: 色数 }
  - entity: Item
    key: printing_shop_paper_gsm
    type: integer
    labels: { en: Paper weight (g/m²), zh-CN: 纸张克重 }
  - entity: SalesOrder
    key: printing_shop_quote_number
    type: string
    maxLength: 32
    labels: { en: Quote number, zh-CN: 报价单号 }
  - entity: WorkOrder
    key: printing_shop_press_id
    type: string
    maxLength: 32
    labels: { en: Press, zh-CN: 印刷机 }
