path: sales/delivery-note
title: { en: Delivery note, de: Lieferschein, zh-CN: 送货单 }
template: delivery-note.jrxml
permission: orders.sales-order.read
entity: Shipment
uses: [company/house-style]
parameters:
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
