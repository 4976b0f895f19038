/** What the modules of the driver's page pass to each other. */
declare namespace Driver {
  interface Key {
    shipmentIndex?: number;
    isPickup?: boolean;
  }

  /** What a tap says. The outbox gives it its id and its time. */
  type Tap = Omit<Api.Report, 'id' | 'time'>;

  interface Report extends Tap {
    id: string;
    time: string;
    fromOffice?: boolean;
  }

  interface Stop extends Api.DriversStop {
    /** Those that are fetched with it. */
    others?: Stop[];
  }

  /** As the phone keeps it. A route that an earlier release left there has only what that release knew. */
  interface Route extends Api.DriversRoute {
    /** How far the service's clock is ahead of the phone's, in milliseconds. */
    clockOffset?: number;
    /** The route as the driver last knew it. */
    seen?: Outline;
    /** Its link no longer works, and its stops have been forgotten. */
    isLocked?: boolean;
  }

  interface Outline {
    routeId: string;
    revision?: number;
    stops: { id: string; name: string; isOpen: boolean; terms: string }[];
  }

  /** A report to send or, without one, the id of a report to retract. */
  interface Errand {
    id: string;
    report?: Report;
    /** What was added to the phone's clock for its time. */
    clockOffset?: number;
    /** What the driver saw its stop called. */
    stopName?: string;
  }

  interface Refusal {
    report: Report;
    stopName?: string;
    type?: string;
    why: string;
  }

  interface Day {
    stops: Stop[];
    next?: Stop;
    /** The reports of the driver's own last tap. */
    lastTap: Report[];
    hasStarted: boolean;
    hasEnded: boolean;
    isResting: boolean;
  }

  /** What a tap needs a second one for. */
  type Question = 'FAILED' | 'SKIPPED' | 'ENDED' | 'PROOF' | 'SIGNATURE';

  /** What has been entered for a stop that has no outcome yet. */
  interface Typed {
    stopId?: string;
    note?: string;
    reason?: Api.Reason;
    recipient?: string;
    /** One on each line. */
    barcodes?: string;
  }

  /** A photo or a signature, as it waits on the phone. */
  interface Picture {
    id: string;
    kind: 'PHOTO' | 'SIGNATURE';
    bytes: ArrayBuffer;
    /** Of the link that it was taken with. */
    token: string;
    routeId: string;
    routeRevision: number;
    shipmentIndex: number;
    isPickup: boolean;
    stopId: string;
    stopName: string;
    /** Its stop has an outcome, so that it is to be sent. */
    isReady?: boolean;
    refusal?: { type: string; detail: string };
  }

  interface Lists {
    waiting: Errand[];
    refused: Refusal[];
    typed: Typed[];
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

/** TypeScript has no type for it yet. */
declare class BarcodeDetector {
  detect(image: ImageBitmap): Promise<{ rawValue: string }[]>;
}
