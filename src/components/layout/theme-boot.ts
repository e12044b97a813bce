/** Runs before the first paint, so that a chosen theme does not flash; `data-theme` also tells the styles that scripts run, and `data-query` that a form is about to be filled from the address. The build allows it by its hash. */
export const THEME_KEY = 'steelrule:theme';
export const THEME_BOOT = `{const d=document.documentElement.dataset;d.theme='';if(location.search)d.query='';try{d.theme=localStorage['${THEME_KEY}']||''}catch{}}`;
