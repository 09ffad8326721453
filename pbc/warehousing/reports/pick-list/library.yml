path: stock/pick-list
title: { en: Pick list, de: Pickliste, zh-CN: 拣货单 }
template: pick-list.jrxml
permission: warehousing.pick-list.read
entity: PickList
uses: [company/house-style]
parameters:
  - name: language
    title: { en: Language, de: Sprache, zh-CN: 语言 }
    choices: [{ value: en, title: English }, { value: de, title: Deutsch }, { value: zh-CN, title: 中文 }]
  - { name: paper, title: { en: Paper, de: Papier, zh-CN: 纸张 }, choices: [A4, { value: LETTER, title: Letter }] }
