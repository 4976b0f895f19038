/** What the pages read of the service's answers. Times are RFC 3339, and durations such as "3.5s". */
declare namespace Api {
  interface Session {
    name?: string;
    mayRead: boolean;
    mayWrite: boolean;
    keySignIn: boolean;
    oidcSignIn: boolean;
  }

  /** Those that the viewer may read. */
  interface Fleets {
    fleets: { name: string; mayWrite: boolean }[];
    mayWriteEverywhere: boolean;
  }

  /** Whose a plan or a route is, and which clock its days go by. */
  interface Home extends Zoned {
    fleet: string;
  }

  /** What a GET answers, for each kind of address that the pages read. */
  type Answer<Path extends string> = Path extends '/ui/session'
    ? Session
    : Path extends `/ui/${string}`
      ? DrawingData
      : Path extends keyof Lists
        ? Lists[Path]
        : Path extends `/v1/${string}/diff${string}`
          ? Diff
          : Path extends `/v1/plans/${string}/revisions`
            ? RevisionPage<PlanRevision>
            : Path extends `/v1/plans/${string}`
              ? Plan
              : Path extends `/v1/routes/${string}/revisions`
                ? RevisionPage<Revision>
                : Path extends `/v1/routes/${string}/timeline`
                  ? { savedDelays?: SavedDelay[] }
                  : Path extends `/v1/routes/${string}`
                    ? StoredRoute
                    : never;

  type StopState = 'OPEN' | 'ARRIVED' | 'SUCCEEDED' | 'FAILED' | 'SKIPPED' | 'CANCELLED' | 'VISITED';

  interface DriverLink {
    id: string;
    url?: string;
    expireTime: string;
  }

  interface Lists {
    '/v1/fleets': Fleets;
    '/v1/stats': { groups: Group[] };
    '/v1/orders': OrderPage;
    '/v1/plans': PlanPage;
  }

  type Status = 'ACTIVE' | 'DRAFT' | 'SUPERSEDED';

  type Severity = 'ERROR' | 'VIOLATION' | 'WARNING';

  interface Finding {
    code: string;
    severity: Severity;
    path: string;
    message: string;
    expected?: string;
    actual?: string;
    missedBy?: string;
    subject?: FindingSubject;
    amount?: { value: number; unit: 'SECONDS' | 'METERS' | 'LOAD' | 'COUNT' };
  }

  interface FindingSubject {
    kind: 'PLAN' | 'ROUTE' | 'VISIT' | 'TRANSITION' | 'BREAK' | 'SKIPPED_SHIPMENT';
    routeIndex?: number;
    index?: number;
    shipmentIndex?: number;
    loadType?: string;
  }

  interface FindingCounts {
    errors?: number;
    violations: number;
    warnings: number;
  }

  interface Metrics extends Record<`${Activity | 'total'}Duration`, string> {
    performedShipmentCount: number;
    travelDistanceMeters: number;
  }

  interface PlanSummary extends Home {
    id: string;
    name: string;
    tags: string[];
    createTime: string;
    revision: number;
    status: Status;
    supersededBy?: string;
    hasRequest: boolean;
    metrics: {
      aggregatedRouteMetrics: Metrics;
      usedVehicleCount: number;
      skippedMandatoryShipmentCount: number;
      earliestVehicleStartTime?: string;
      latestVehicleEndTime?: string;
      totalCost?: number;
    };
    skippedShipmentCount: number;
    findingCounts: FindingCounts;
  }

  interface Plan extends PlanSummary {
    source: string;
    findings: Finding[];
    routes: { id: string; revision: number; findingCounts: FindingCounts }[];
  }

  interface SavedDelay {
    shipmentIndex: number;
    isPickup: boolean;
    startTime?: string;
    endTime?: string;
  }

  interface Operation {
    op: 'assign' | 'unassign' | 'add' | 'update' | 'cancel' | 'withdraw';
    shipmentIndex?: number;
    vehicleIndex?: number;
    pickupPosition?: number;
    deliveryPosition?: number;
    shipment?: Json;
  }

  /** A part of the request, in whichever spelling it was stored. */
  type Json = Record<string, any>;

  interface EditedPlan extends Plan {
    newViolations: Finding[];
  }

  interface Suggestion {
    vehicleIndex: number;
    pickupPosition?: number;
    deliveryPosition?: number;
    startTime: string;
    costChange?: number;
    sunkCost?: number;
    travelDurationChange: string;
    operation: Operation;
  }

  interface Blocked {
    vehicleIndex: number;
    findings: Finding[];
  }

  interface PlanPage {
    plans: PlanSummary[];
    nextPageToken?: string;
  }

  interface StoredRoute extends Home {
    id: string;
    planId?: string;
    revision: number;
    tags: string[];
    findings: Finding[];
    findingCounts: FindingCounts;
    routeTotalCost?: number;
    route: { vehicleIndex?: number; vehicleLabel?: string };
  }

  interface RescheduledRoute extends StoredRoute {
    shifts: { visitIndex: number; shift: string }[];
    endShift: string;
    costsRecomputed: boolean;
  }

  interface Change {
    revision: number;
    createTime: string;
    cause: string;
    actor: string;
  }

  interface Revision extends Change {
    metrics: Metrics;
    routeTotalCost?: number;
  }

  interface PlanRevision extends Change {
    totalCost?: number;
    skippedShipmentCount: number;
    skippedMandatoryShipmentCount: number;
  }

  interface RevisionPage<Entry extends Change> {
    revisions: Entry[];
    nextPageToken?: string;
  }

  interface Diff {
    metrics: { before: Metrics; after: Metrics };
    totalCost: { before?: number; after?: number };
    skippedShipmentCount?: { before: number; after: number };
    shipments: ShipmentChange[];
  }

  interface ShipmentChange {
    label: string;
    shipmentIndex: number;
    change: 'ADDED' | 'REMOVED' | 'MOVED' | 'RESEQUENCED' | 'RETIMED';
    fromVehicle?: string;
    toVehicle?: string;
    shift?: string;
  }

  interface FoundOrder {
    planId?: string;
    planName?: string;
    planStatus?: Status;
    shipmentIndex: number;
    shipmentLabel: string;
    visitLabels: string[];
    state: 'PLANNED' | 'SKIPPED';
    reasons?: { code?: string | number; exampleExceededCapacityType?: string }[];
    routeId?: string;
    vehicleLabel?: string;
    visits?: {
      visitIndex: number;
      visit: { isPickup?: boolean; startTime: string };
      endTime: string;
      state: StopState;
      expectedTime?: string;
      arrivalTime?: string;
    }[];
  }

  interface OrderPage {
    orders: FoundOrder[];
    nextPageToken?: string;
  }

  interface Group {
    key: string;
    keys?: Record<string, string>;
    timeZones?: string[];
    routeCount: number;
    visitCount: number;
    metrics: Metrics;
    totalCost?: number;
    overallCost?: number;
    routesWithoutCost: number;
    plansWithoutOwnCosts: number;
    skippedShipmentCount: number;
    actual?: {
      succeeded: number;
      failed: number;
      skipped: number;
      onTime: number;
      late: number;
      outOfOrder: number;
      meanArrivalDelay?: string;
    };
  }
}
