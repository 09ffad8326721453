path: finance/customer-statement
title: { en: Statement of account, de: Kontoauszug, zh-CN: 客户对账单 }
template: customer-statement.jrxml
permission: finance.invoice.read
uses: [company/house-style]
parameters:
  - { name: partnerCode, title: { en: Customer number, de: Kundennummer, zh-CN: 客户编号 }, required: true }
  - { name: date, title: { en: As of, de: Stichtag, zh-CN: 截止日期 }, default: today }
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
burstQuery: >-
  SELECT code AS partner_code, name AS label, email, locale FROM reporting.partners
  WHERE NOT archived AND code IN (SELECT partner_code FROM reporting.invoices WHERE kind = 'INVOICE') ORDER BY code
