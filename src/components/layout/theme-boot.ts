/** Runs before the first paint, so that a chosen theme does not flash; `data-theme` also tells the styles that scripts run. The build allows it by its hash. */
export const THEME_KEY = 'steelrule:theme';
export const THEME_BOOT = `{const d=document.documentElement.dataset;d.theme='';try{d.theme=localStorage['${THEME_KEY}']||''}catch{}}`;
