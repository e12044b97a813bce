chapter: 3
title: 术语和定义 | Terms and definitions
clauses:
  - number: 3
    title: 术语来源 | Source of the terms
    zh: |
      术语沿用 GB 25974.1-2010，其中几条列于下面以便查阅。
    en: |
      The terms of GB 25974.1-2010 apply. A few are repeated here for convenience.
  - number: 3.1
    term: A 类支架 | class A powered support
    zh: |
      工作面年产量在 500 万吨以上时所用的支架，或应用户要求作高可靠性设计的支架。出自 GB 25974.1-2010 `3.1.5`。
    en: |
      A support for a face that yields five million tonnes a year or more, or one designed for high reliability at the user's request. From GB 25974.1-2010 `3.1.5`.
    audit:
      - figures: [500]
        reason: The text counts in ten thousands of tonnes; the English note gives the same output as five million.
  - number: 3.2
    term: B 类支架 | class B powered support
    zh: |
      不属于 A 类的支架，以及用于放顶煤工作面的支架。出自 GB 25974.1-2010 `3.1.6`。
    en: |
      Any support outside class A, and supports for top-coal caving faces. From GB 25974.1-2010 `3.1.6`.
  - number: 3.3
    term: 主体结构件 | main structural parts
    zh: |
      顶梁、掩护梁、底座以及连杆或摆杆，即支架上承担并传递顶板压力的主要部件。出自 GB 25974.1-2010 `3.2.1`。
    en: |
      The canopy, caving shield, base and links or rocker arms: the main components that carry and pass on the roof load. From GB 25974.1-2010 `3.2.1`.
