t-cscs-016-2021:
  terms:
    - { elements: [Mn], divisor: 8.1.3/mn-divisor }
    - { elements: [Cr, Mo, V], divisor: 8.1.3/cr-mo-v-divisor }
    - { elements: [Cu, Ni], divisor: 8.1.3/cu-ni-divisor }
  categories: table-8.1.2
  classes: table-8.1.3
  byThickness: table-8.1.3/thickness
  byCev: table-8.1.3/cev
