path: purchasing/purchase-order
title: { en: Purchase order, de: Bestellung, zh-CN: 采购订单 }
template: purchase-order.jrxml
permission: orders.purchase-order.read
entity: PurchaseOrder
uses: [company/house-style]
parameters:
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
