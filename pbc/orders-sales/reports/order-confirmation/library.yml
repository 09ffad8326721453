path: sales/order-confirmation
title: { en: Order confirmation, de: Auftragsbestätigung, zh-CN: 订单确认书 }
template: order-confirmation.jrxml
permission: orders.sales-order.read
entity: SalesOrder
uses: [company/house-style]
parameters:
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
