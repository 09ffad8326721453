path: finance/ledger
title: { en: Ledger, de: Kontenblätter, zh-CN: 明细分类账 }
template: ledger.jrxml
permission: finance.entry.read
uses: [company/house-style]
parameters:
  - name: accountCode
    title: { en: Account, de: Konto, zh-CN: 科目 }
    description: { en: All accounts if left empty., de: Ohne Angabe alle Konten., zh-CN: 留空则包含所有科目。 }
  - { name: from, title: { en: From, de: Von, zh-CN: 起始日期 }, default: startOfMonth }
  - { name: to, title: { en: To, de: Bis, zh-CN: 截止日期 }, default: today }
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
