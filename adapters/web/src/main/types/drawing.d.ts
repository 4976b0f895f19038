// What the calls under /ui answer. Times are milliseconds since 1970, and durations milliseconds.

type Place = [latitude: number, longitude: number];

type Activity = 'travel' | 'wait' | 'break' | 'delay' | 'visit';

/** Amounts by load type. They are strings, as a number can't hold every amount. */
type Loads = Record<string, string>;

interface Span {
  start: number;
  end: number;
}

interface Segment extends Span {
  kind: Activity;
  /** Of the stop for a visit, and otherwise of the leg. */
  index: number;
  shortfall?: number;
}

interface TimeWindow {
  startTime?: number;
  endTime?: number;
  softStartTime?: number;
  softEndTime?: number;
}

interface Shipment {
  shipmentIndex: number;
  label: string;
}

interface Stop extends Shipment, Span {
  visitLabel: string;
  pickup: boolean;
  place?: Place;
  /** Where the vehicle leaves from, if not from `place`. */
  departure?: Place;
  windows: TimeWindow[];
}

/** Leg i leads to stop i, and the last one to the route's end. */
interface Leg {
  meters: number;
  travel: number;
  path: Place[];
  loads: Loads;
}

interface Vehicle {
  vehicleIndex: number;
  label: string;
}

interface UnusedRoute extends Vehicle {
  id: string;
  used: false;
}

interface Route extends Vehicle, Span {
  id: string;
  used: true;

  day?: Standing;
  origin?: Place;
  destination?: Place;
  /** The whole route's polyline, or empty. */
  line: Place[];
  segments: Segment[];
  stops: Stop[];
  legs: Leg[];
  capacity: Loads;
  costs: Record<string, number>;
  totalCost?: number;
}

interface SkippedShipment extends Shipment {
  reasons: { code: string; loadType: string }[];
}

/** The solver in whose format a plan came. */
type Source = 'GOOGLE' | 'VROOM';

interface DrawingData {
  /** Absent in the day, which is drawn within its plan. */
  source?: Source;
  /** In the response's order, by which a finding's path counts them. */
  routes: (Route | UnusedRoute)[];
  skipped?: SkippedShipment[];
  /** Absent without a request. */
  choices?: EditChoices;
  tiles?: Tiles;
}

interface Tiles {
  url: string;
  attribution: string;
  /** Who runs the server, if the operator didn't choose it. Nothing is fetched until the viewer agrees. */
  offeredBy?: string;
}

/** What an editor may choose from. It spans the times between which the request lets anything happen. */
interface EditChoices extends Span {
  vans: { label: string; withdrawn: boolean }[];
  /** The orders that are on no route. */
  idle: (Shipment & { cancelled: boolean; hasPickup: boolean; hasDelivery: boolean })[];
  loadTypes: string[];
}

/** What the request asks for one order. */
interface OrderSheet {
  label: string;
  penalty?: number;
  demands: Loads;
  pickups: Asked[];
  deliveries: Asked[];
  shipment: Api.Json;
}

interface Asked {
  place?: Place;
  /** These decide its travel, whatever its place. */
  matrixTags: string[];
  duration: number;
  windows: TimeWindow[];
}

interface StopStanding extends Shipment {
  pickup: boolean;
  state: Api.StopState;
  /** That of its order. */
  stage?: Api.Stage;
}

/** Something that needs a person now. All but a van that hasn't left are about an order. */
interface Need extends Partial<Shipment> {
  kind:
    | 'NOT_LEFT'
    | 'AT_RISK'
    | 'PAST_PROMISE'
    | 'FAILED'
    | 'NOT_ATTEMPTED'
    | 'SERVED_OFF_ROUTE'
    | 'GOODS_ELSEWHERE'
    | 'IN_TWO_PLANS';
  /** The plan that its order has been carried to. */
  carriedTo?: string;
  lateBy?: number;
  note?: string;
}

interface Standing {
  state: 'NOT_STARTED' | 'UNDER_WAY' | 'ENDED';
  endedBy?: 'REPORT' | 'TIMEOUT';
  delay: number;
  /** How many of its stops are past. */
  served: number;
  /** One for each of the route's stops, and then those that won't be made. */
  stops: StopStanding[];
  needs: Need[];
  violations: Api.Finding[];
  planned: Span;
  plannedStops: Span[];
}

/** Forecasts. There are none until the plan is followed. */
interface DayData {
  revision: number;
  routes: (Route & { day: Standing; mark: number })[];
}

interface DayIndex {
  revision: number;
  routes: { id: string; mark: number }[];
}

/** What unsaved operations would make of a plan. */
interface Preview {
  /** The one that they were applied to. */
  revision: number;
  /** Only those that they change. */
  routes: (Route | UnusedRoute)[];
  choices: EditChoices;
  refs: Record<string, number>;
  totalCost?: number;
  /** What they cost, apart from what the day has cost so far. */
  price?: number;
  repricedBy?: number;
  skippedMandatoryShipmentCount: number;
  violations: Api.Finding[];
  newViolations: Api.Finding[];
  brokenPromises: { shipmentIndex: number; expectedTime?: number }[];
  hasEstimates: boolean;
}

/** The places in which an order breaks nothing, the cheapest first. */
interface Cures {
  isRetry: boolean;
  places: Cure[];
  blocked: { vehicleIndex: number; codes: Api.Finding['code'][] }[];
}

interface Cure {
  vehicleIndex: number;
  pickup?: { position: number; alternative: number };
  delivery?: { position: number; alternative: number };
  goods?: Api.Transfer;
  /** When its last stop would begin. */
  time: number;
  price?: number;
  isEstimated: boolean;
  brokenPromiseCount: number;
}

/** What revisions did, the earliest first. Only so many of a revision's deeds are listed. */
interface Journal {
  revisions: { revision: number; time: number; actor: string; deeds: Deed[]; deedCount: number }[];
}

interface Deed {
  kind:
    | 'ADDED'
    | 'CHANGED'
    | 'MOVED'
    | 'CANCELLED'
    | 'REMOVED'
    | 'RETRIED'
    | 'HANDED_OVER'
    | 'FETCHED'
    | 'VEHICLE_CHANGED'
    | 'VEHICLE_WITHDRAWN'
    | 'ANYTHING';
  /** Of its order or, for a kind that is about one, its vehicle. */
  index: number;
  label: string;
  from?: Vehicle;
  to?: Vehicle;
}
