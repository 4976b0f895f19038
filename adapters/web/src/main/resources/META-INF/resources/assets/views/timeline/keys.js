export const TIMELINE_HELP = 'Timeline. Arrow keys choose a vehicle and a stop, Enter opens it, plus and minus zoom.';

/**
 * @param {KeyboardEvent} event
 * @param {Scene} scene
 * @param {{zoomBy: (factor: number) => void, open?: (route: Route, stop?: number) => void}} hands
 */
export function followTimelineKey(event, scene, { zoomBy, open }) {
  const routes = scene.drawing.used;
  const { route = routes[0], stop = -1, choose } = scene;
  const position = scene.route ? routes.indexOf(route) : -1;
  /** @type {Record<string, (() => void) | undefined>} */
  const deeds = {
    ArrowDown: () => choose(routes[position + 1] ?? route),
    ArrowUp: () => choose(routes[position - 1] ?? route),
    ArrowRight: () => choose(route, Math.min(stop + 1, route.stops.length - 1)),
    ArrowLeft: () => choose(route, stop - 1),
    Enter: () => open?.(route, scene.stop),
    Escape: () => choose(),
    '+': () => zoomBy(2),
    '-': () => zoomBy(1 / 2),
  };
  const deed = deeds[event.key];
  if (deed && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    deed();
  }
}
