path: finance/balance-sheet
title: { en: Balance sheet, de: Bilanz, zh-CN: 资产负债表 }
template: balance-sheet.jrxml
permission: finance.statement.read
uses: [company/house-style]
parameters:
  - { name: date, title: { en: As of, de: Stichtag, zh-CN: 截止日期 }, default: today }
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
