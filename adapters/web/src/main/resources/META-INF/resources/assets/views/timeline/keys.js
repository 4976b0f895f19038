import { routeAddress } from '../../lib/addresses.js';

export const KEYS_HELP = 'Timeline. Arrow keys choose a vehicle and a stop, Enter opens it, plus and minus zoom.';

/**
 * @param {HTMLElement} box
 * @param {Scene} scene
 * @param {(factor: number) => void} zoomBy
 */
export function followKeys(box, { drawing: { used: routes, standalone }, focus }, zoomBy) {
  box.addEventListener('keydown', (event) => {
    const { route = routes[0], stop = -1 } = focus;
    const position = focus.route ? routes.indexOf(route) : -1;
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowDown: () => focus.choose(routes[position + 1] ?? route),
      ArrowUp: () => focus.choose(routes[position - 1] ?? route),
      ArrowRight: () => focus.choose(route, Math.min(stop + 1, route.stops.length - 1)),
      ArrowLeft: () => focus.choose(route, stop - 1),
      Enter: () => standalone || location.assign(routeAddress(route.id, focus.stop)),
      Escape: () => focus.choose(),
      '+': () => zoomBy(2),
      '-': () => zoomBy(1 / 2),
    };
    const action = actions[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  });
}
