kind: resources
title: { en: House style, de: Hausstil, zh-CN: 单据样式 }
