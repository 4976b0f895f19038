// Times are milliseconds since 1970, and show in the zone that the viewer has chosen.

const SETTING = 'routebook.timeZone';
const changes = new EventTarget();
const formats = new Map();

export const browserZone = Intl.DateTimeFormat().resolvedOptions().timeZone ?? 'UTC';
export const zones = [...new Set([browserZone, 'UTC', ...Intl.supportedValuesOf('timeZone')])];

let chosen = zones.find((name) => name === localStorage.getItem(SETTING)) ?? browserZone;

export const zone = () => chosen;

export function chooseZone(name) {
  chosen = name;
  localStorage.setItem(SETTING, name);
  changes.dispatchEvent(new Event('change'));
}

export function onZoneChange(listener) {
  changes.addEventListener('change', listener);
}

const CLOCK = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' };
const STYLES = {
  clock: CLOCK,
  day: { day: 'numeric', month: 'short' },
  date: { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
  offset: { timeZoneName: 'longOffset' },
};

function format(style, time, timeZone = chosen) {
  const key = `${style} ${timeZone}`;
  if (!formats.has(key)) formats.set(key, new Intl.DateTimeFormat('en-GB', { ...STYLES[style], timeZone }));
  return formats.get(key).format(time);
}

export const clock = (time) => format('clock', time);
export const day = (time) => format('day', time);
export const date = (time) => format('date', time).replace(',', '');
export const dateAndClock = (time) => `${date(time)}, ${clock(time)}`;

/** The clock time, after its day if that isn't the day of `reference`. */
export function when(time, reference) {
  return date(time) === date(reference) ? clock(time) : `${day(time)} ${clock(time)}`;
}

export function period(start, end) {
  return `${dateAndClock(start)} – ${when(end, start)}`;
}

/** How many milliseconds the zone's clocks are ahead of UTC at that time. */
export function offset(time, timeZone = chosen) {
  const [, sign, hours = 0, minutes = 0] = /GMT(?:([+−-])(\d+):(\d+))?/.exec(format('offset', time, timeZone));
  return (sign === '+' ? 1 : -1) * (hours * 3_600_000 + minutes * 60_000);
}

/** The time at which the zone's clocks show what UTC's show at `wall`. */
export function fromWallClock(wall) {
  return wall - offset(wall - offset(wall));
}
