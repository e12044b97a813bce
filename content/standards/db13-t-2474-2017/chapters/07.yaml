chapter: 7
title: 标记、运输及贮存 | Marking, transport and storage
clauses:
  - number: 7.1
    title: 标记 | Marking
    zh: |
      醒目处应写上标志，以及施工图要求的构件编号。
      大型构件还应标出重量、吊点位置等。
    en: |
      The truss shall be marked prominently, and with the member number that the shop drawings require.
      Large members shall also show their weight, lifting points and the like.
  - number: 7.2
    title: 运输限界 | Transport clearance
    zh: |
      运输时桁架应不超出交通运输限界。
    en: |
      A truss in transit shall be within the transport clearance limits.
  - number: 7.3
    title: 随行的连接件 | Loose connection parts
    zh: |
      安装用的连接板、紧固件等如由制造厂供应，为免丢失：连接板应牢系在构件上，紧固件装箱同构件一起发出。
    en: |
      Where the fabricator supplies gusset plates, fasteners and the like for erection, the plates shall be tied firmly to the member and the fasteners boxed and sent with it, so that none is lost.
  - number: 7.4
    title: 防止变形 | Preventing distortion
    zh: |
      运输和存放期间，应设法不让构件变形。
    en: |
      Measures shall be taken against distortion in transport and storage.
