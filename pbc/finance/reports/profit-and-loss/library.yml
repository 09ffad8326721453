path: finance/profit-and-loss
title: { en: Profit and loss, de: Gewinn- und Verlustrechnung, zh-CN: 利润表 }
template: profit-and-loss.jrxml
permission: finance.statement.read
uses: [company/house-style]
parameters:
  - { name: from, title: { en: From, de: Von, zh-CN: 起始日期 }, default: startOfYear }
  - { name: to, title: { en: To, de: Bis, zh-CN: 截止日期 }, default: today }
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
