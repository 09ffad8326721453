path: finance/sales-by-month
title: { en: Sales by month, de: Umsatz nach Monaten, zh-CN: 月度销售报表 }
template: sales-by-month.jrxml
permission: finance.invoice.read
uses: [company/house-style]
parameters:
  - { name: from, title: { en: From, de: Von, zh-CN: 起始日期 }, default: startOfYear }
  - { name: to, title: { en: To, de: Bis, zh-CN: 截止日期 }, default: today }
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
