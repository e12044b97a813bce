/** Names for the keys that the content uses. */
import type { CalculatorId } from '../rules/calculators/rulebooks.ts';
import type { Erratum, RawStandard } from '../corpus/schema.ts';
import type { Stage } from '../rules/limit/limit.ts';
import type { Text } from '../rules/text.ts';

export const FIELD_NAMES: Record<RawStandard['field'], Text> = {
  buildings: { zh: '建筑与通用', en: 'Buildings and general' },
  bridges: { zh: '桥梁', en: 'Bridges' },
  towers: { zh: '塔桅', en: 'Towers and masts' },
  plant: { zh: '电力与石化装置', en: 'Power and process plant' },
  machinery: { zh: '机械', en: 'Machinery' },
  ships: { zh: '船舶', en: 'Ships' },
};

export const STAGE_NAMES: Record<Stage, Text> = {
  material: { zh: '原材料', en: 'Material' },
  marking: { zh: '放样号料', en: 'Marking-out' },
  part: { zh: '零件', en: 'Parts' },
  'fit-up': { zh: '组装', en: 'Fit-up' },
  welding: { zh: '焊接', en: 'Welding' },
  member: { zh: '成品构件', en: 'Finished members' },
  'trial-assembly': { zh: '预拼装', en: 'Trial assembly' },
  coating: { zh: '涂装', en: 'Coating' },
  erection: { zh: '安装', en: 'Erection' },
  general: { zh: '其他', en: 'General' },
};

export const ERRATUM_NAMES: Record<Erratum['kind'], Text> = {
  misprint: { zh: '疑似印误', en: 'Likely misprint' },
  ocr: { zh: '转换错误', en: 'Conversion error' },
  lost: { zh: '内容缺失', en: 'Lost in this copy' },
  conflict: { zh: '前后矛盾', en: 'Conflict' },
  gap: { zh: '分档有缺口', en: 'Gap between bands' },
  overlap: { zh: '分档重叠', en: 'Overlapping bands' },
  xref: { zh: '引用有误', en: 'Wrong reference' },
};

export const CALCULATORS: Record<CalculatorId, { name: Text; about: Text }> = {
  preheat: {
    name: { zh: '焊接预热', en: 'Preheat' },
    about: {
      zh: '按牌号和板厚查最低预热温度、道间温度和加热宽度',
      en: 'Least preheat, interpass temperature and heated width, by grade and thickness',
    },
  },
  'bolt-length': {
    name: { zh: '螺栓长度', en: 'Bolt length' },
    about: {
      zh: '由板层厚度选高强度螺栓长度，核对外露丝扣',
      en: 'The high-strength bolt for a grip, and the threads that will show',
    },
  },
  torque: {
    name: { zh: '拧紧扭矩', en: 'Torque' },
    about: {
      zh: '预拉力、初拧和终拧扭矩、转角及检查范围',
      en: 'Pretension, initial and final torque, turn of nut and inspection range',
    },
  },
  'hot-straightening': {
    name: { zh: '热矫正', en: 'Hot straightening' },
    about: {
      zh: '火焰矫正的温度范围，以及能否冷矫',
      en: 'The temperature window, and whether it is warm enough to straighten cold',
    },
  },
  'cut-edge': {
    name: { zh: '切割边缘', en: 'Cut edge' },
    about: { zh: '热切割、剪切、机加工边缘的全部限值', en: 'Every limit on a thermal, sheared or machined edge' },
  },
  'carbon-equivalent': {
    name: { zh: '碳当量', en: 'Carbon equivalent' },
    about: { zh: '由化学成分算 CEV，定焊接难度等级', en: 'CEV from the analysis, and the class of welding difficulty' },
  },
  'slip-factor': {
    name: { zh: '抗滑移系数', en: 'Slip factor' },
    about: { zh: '由试验荷载算系数，判定一个检验批', en: 'From test loads, with a verdict on the lot' },
  },
  'cold-bending': {
    name: { zh: '冷弯半径', en: 'Cold bending' },
    about: {
      zh: '冷弯、冷矫的最小半径和最大矢高',
      en: 'Least radius and greatest rise for bending or straightening cold',
    },
  },
  'hydrogen-release': {
    name: { zh: '消氢处理', en: 'Hydrogen release' },
    about: { zh: '焊后消氢的温度和保温时间', en: 'Temperature and soak after welding' },
  },
  'torque-sample': {
    name: { zh: '扭矩抽查数量', en: 'Torque sample' },
    about: { zh: '终拧扭矩要查多少节点、多少螺栓', en: 'How many joints and bolts to inspect' },
  },
};
