chapter: 1
title: 范围 | Scope
clauses:
  - number: 1
    title: 范围 | Scope
    zh: |
      适用于钢结构的制造，对象是广播、电视、微波、通信用的塔和桅杆。
      内容有制造的技术要求，检验规则与试验方法，以及包装、标记、运输和贮存。
    en: |
      The standard applies to making the steelwork of radio, television, microwave and communication towers and masts.
      It sets technical requirements for fabrication, inspection rules and test methods, and requirements for packing, marking, transport and storage.
    errata:
      - kind: xref
        what: 范围里提到贮存，正文却没有关于构件贮存的条文。 | The scope mentions storage, but no clause deals with storing members.
