// What the modules of the dispatcher's desk pass to each other.

/** One thing that the dispatcher did, and hasn't saved yet. */
interface Step {
  id: string;
  text: string;
  operation: Api.Operation;
  /** The newest revision that it is known to fit. */
  baseRevision: number;
  /** Why it no longer fits. It is then left out, with whatever depends on it. */
  fault?: { type?: string; message: string };
}

/** A plan as the desk shows it: with the day so far, and as the unsaved steps would leave it. */
interface Picture {
  revision: number;
  drawing: Drawing;
  isFollowed: boolean;
  violations: PlacedFinding[];
  names: Names;
  /** The index of each order that a step adds, by its `ref`. */
  refs: Record<string, number>;
}

/** A stop on the board, or an order that is on no route. */
interface Card extends Shipment {
  key: string;
  pickup: boolean;
  /** On its route, unless it won't be made. */
  position?: number;
  time?: number;
  /** What has become of it, if it is no longer open. */
  status?: string;
  sign?: string;
  /** It can't be moved. */
  isFixed: boolean;
}

/** A van, or with no `vehicleIndex` the orders that are on none. */
interface BoardColumn {
  name: string;
  vehicleIndex?: number;
  route?: Route;
  isWithdrawn?: boolean;
}

/** What the desk's views work with. */
interface Hands {
  desk: import('../resources/META-INF/resources/assets/desk/desk.js').Desk;
  mayEdit: boolean;
  mayReport: boolean;
  open: Open;
}
