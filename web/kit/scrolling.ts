// Lets the keyboard reach a panel that scrolls and has no control in it. Not every browser does.

const PANELS = '.aside, .panel, .panel > div, [data-scrolls]';
const CONTROLS =
  ':is(a[href], button, input, select, textarea, [tabindex]):not(:disabled, [tabindex="-1"])';

function markPanels(): void {
  for (const panel of document.querySelectorAll<HTMLElement>(PANELS)) {
    const isMarked = panel.hasAttribute('data-reachable');
    if (panel.hasAttribute('tabindex') && !isMarked) continue;
    const isNeeded =
      !panel.querySelector(CONTROLS) &&
      /auto|scroll/.test(getComputedStyle(panel).overflow) &&
      (panel.scrollHeight > panel.clientHeight || panel.scrollWidth > panel.clientWidth);
    if (isNeeded === isMarked) continue;
    panel.toggleAttribute('data-reachable', isNeeded);
    if (isNeeded) panel.tabIndex = 0;
    else panel.removeAttribute('tabindex');
  }
}

export function keepPanelsReachable(): void {
  let frame = 0;
  const soon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(markPanels);
  };
  new MutationObserver(soon).observe(document.body, { childList: true, subtree: true });
  addEventListener('resize', soon);
  void document.fonts.ready.then(soon);
}
