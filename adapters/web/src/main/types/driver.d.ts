/** What the driver's page reads of the calls under /v1/driver, and what its modules pass to each other. */
declare namespace Driver {
  interface Key {
    shipmentIndex?: number;
    isPickup?: boolean;
  }

  interface Span {
    startTime?: string;
    endTime?: string;
  }

  interface Report extends Key {
    id: string;
    kind:
      | 'STARTED'
      | 'ARRIVED'
      | 'DEPARTED'
      | 'SKIPPED'
      | 'EXPECTED'
      | 'BREAK_STARTED'
      | 'BREAK_ENDED'
      | 'ON_PLAN'
      | 'ENDED';
    time: string;
    outcome?: 'SUCCEEDED' | 'FAILED';
    note?: string;
    routeId?: string;
    routeRevision?: number;
  }

  interface Stop extends Required<Key> {
    shipmentLabel: string;
    visitLabel: string;
    state: Api.StopState;
    expectedTime?: string;
    lateBy?: string;
    location?: { latitude: number; longitude: number };
    placeId?: string;
    timeWindows: Span[];
    loadDemands: Record<string, { amount: string }>;
    collects?: Record<string, { amount: string }>;
    fetchGroup?: number;
    /** Those that are fetched with it. */
    others?: Stop[];
  }

  interface Route {
    routeId: string;
    revision?: number;
    now: string;
    /** How far the service's clock is ahead of the phone's, in milliseconds. */
    clockOffset?: number;
    superseded?: 'FOLLOWED' | 'NO_VEHICLE';
    vehicleLabel: string;
    /** Absent in a route that the phone kept from an earlier release. */
    source?: Source;
    stops: Stop[];
    breaks: Span[];
    reports: Report[];
  }

  /** A report to send or, without one, the id of a report to retract. */
  interface Errand {
    id: string;
    report?: Report;
    /** What was added to the phone's clock for its time. */
    clockOffset?: number;
  }

  interface Refusal {
    report: Report;
    why: string;
  }

  interface Day {
    stops: Stop[];
    next?: Stop;
    last?: Report;
    hasStarted: boolean;
    hasEnded: boolean;
    isResting: boolean;
  }

  /** What the screen's controls do. */
  interface Hands {
    note: HTMLInputElement;
    report: (report: Omit<Report, 'id' | 'time'>) => void;
    undo: (id: string) => void;
    show: (stop: Stop) => void;
  }
}

/** As much of a service worker's scope as is used. TypeScript's own library for it clashes with the DOM's. */
interface ServiceWorkerScope {
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
  addEventListener(
    type: 'fetch',
    listener: (event: { request: Request; respondWith(answer: Promise<Response>): void }) => void,
  ): void;
}
