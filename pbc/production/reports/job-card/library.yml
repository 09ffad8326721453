path: production/job-card
title: { en: Job card, de: Arbeitskarte, zh-CN: 生产工单 }
template: job-card.jrxml
permission: production.work-order.read
entity: WorkOrder
uses: [company/house-style]
parameters:
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
