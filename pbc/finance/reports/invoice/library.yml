path: finance/invoice
title: { en: Invoice, de: Rechnung, zh-CN: 发票 }
template: invoice.jrxml
permission: finance.invoice.read
entity: Invoice
uses: [company/house-style]
parameters:
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
