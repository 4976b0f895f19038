// What the modules pass to each other.

/** A string shows as text. False, null and undefined show nothing. */
type Child = import('preact').VNode<any> | string | number | false | null | undefined | Child[];

type Listeners = {
  [Type in keyof HTMLElementEventMap as `on${Type}`]?: (event: HTMLElementEventMap[Type]) => unknown;
};

type Attributes = Listeners & { style?: Record<string, string | number | undefined> } & Record<string, unknown>;

/** Blank values are left out, and an array repeats its name. */
type Query = Record<string, string | number | boolean | null | undefined | string[]>;

type Choices = [value: string | number, text: string][];

/** Shows a dialog, which is given the way to close itself. */
type Open = (view: (close: () => void) => Child) => void;

interface Column<Item> {
  title: string;
  cell: (item: Item) => Child;
  look?: 'numeric' | 'wraps' | 'bars';
}

interface Zoned {
  timeZone: string;
}

interface PageRequest {
  /** Of the plan or route in the address. */
  id: string;
  /** Of the order in the address. */
  index: number;
  query: URLSearchParams;
  session: Api.Session;
  access: Api.Fleets;
  reload: () => Promise<void>;
}

/** What a page's module exports as `load`. */
type Page = (request: PageRequest) => Promise<{ title: string; content: Child }>;

/** Spans its used routes. */
interface Drawing extends DrawingData, Span {
  used: Route[];
  /** There is no service, and so nothing has a page. */
  standalone?: boolean;
}

interface ShownPlan extends Pick<Api.Plan, 'hasRequest' | 'findings' | 'findingCounts'> {
  /** Absent if there is no service. */
  id?: string;
  routes: { id: string; findingCounts: Api.FindingCounts }[];
}

/** What the command `view` puts into its page. */
interface SavedPlan extends ShownPlan, Zoned {
  name: string;
  /** Absent if there is an ERROR. */
  metrics?: Api.Plan['metrics'];
  skippedShipmentCount: number;
  drawing: DrawingData;
}

/** What people call the order or the vehicle of an index. */
interface Names {
  order(shipmentIndex: number): string;
  van(vehicleIndex: number): string;
}

interface PlacedFinding extends Api.Finding {
  names?: Names;
  route?: Route;
  stop?: number;
}

/** A route, a stop by its key, both or neither. */
interface Choice {
  routeId?: string;
  key?: string;
}

/** What the views of a plan's or a route's page share. */
interface Scene {
  drawing: Drawing;
  findings: PlacedFinding[];
  /** The stops with violations. Undefined stands for the route as a whole. */
  flagged: Map<Route | undefined, Set<number | undefined>>;
  playhead: import('../resources/META-INF/resources/assets/lib/scene.js').Playhead;
  choice: Choice;
  /** Where the choice is in this drawing. */
  route?: Route;
  stop?: number;
  choose(route?: Route, stop?: number): void;
  /** Wherever it is, and even if it is on no route. */
  chooseStop(key: string): void;
}

/** The time in view on a timeline, and the time at which its tracks begin. */
interface Scale extends Span {
  origin: number;
  pixelsPerMs: number;
}

interface PlacedStop {
  route: Route;
  index: number;
  place: Place;
}
