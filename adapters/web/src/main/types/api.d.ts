// Short names for what openapi.d.ts says of the API, and the answers of the pages' own calls.

import type { components, paths } from './openapi';

type Schemas = components['schemas'];

type JsonOf<Operation> = Operation extends { responses: infer Responses }
  ? Responses[keyof Responses & (200 | 201)] extends { content: { 'application/json': infer Json } }
    ? Json
    : void
  : never;

interface OwnCalls {
  '/ui/session': { get: Api.Session; post: void; delete: { next: string } };
  '/ui/plans/{id}': { get: DrawingData };
  '/ui/plans/{id}/day': { get: DayIndex };
  '/ui/plans/{id}/day/routes': { get: DayData };
  '/ui/plans/{id}/preview': { post: Preview };
  '/ui/plans/{id}/cures': { post: Cures };
  '/ui/plans/{id}/order': { post: OrderSheet };
  '/ui/plans/{id}/journal': { get: Journal };
  '/ui/plans/{id}/orders/{shipmentIndex}/journal': { get: Journal };
  '/ui/routes/{id}/revisions/{revision}': { get: DrawingData };
}

declare global {
  namespace Api {
    type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';
    type Path = keyof paths | keyof OwnCalls;
    type Answer<Verb extends Method, Called extends Path> = Called extends keyof OwnCalls
      ? OwnCalls[Called][Verb & keyof OwnCalls[Called]]
      : Called extends keyof paths
        ? JsonOf<paths[Called][Verb]>
        : never;

    interface Session {
      name?: string;
      mayRead: boolean;
      mayWrite: boolean;
      keySignIn: boolean;
      oidcSignIn: boolean;
    }

    /** A part of the request, in whichever spelling it was stored. */
    type Json = Record<string, any>;

    type Attempt = Schemas['Attempt'];
    type Balance = Schemas['Balance'];
    type Details = Schemas['OrderDetails'];
    type Diff = Schemas['Diff'];
    type DriversRoute = Schemas['DriversRoute'];
    type DriversStop = Schemas['DriversStop'];
    type Edit = Schemas['PlanEdit'];
    type Event = Schemas['CloudEvent'];
    type Finding = Schemas['Finding'];
    type FindingCounts = Schemas['FindingCounts'];
    type Fleets = Schemas['Fleets'];
    type FoundOrder = Schemas['FoundOrder'];
    type Group = Schemas['Group'];

    type Metrics = Schemas['Metrics'];
    type Operation = Schemas['PlanOperation'];
    type Order = Schemas['PlanOrder'];
    type Plan = Schemas['Plan'];
    type PlanRevision = Schemas['PlanRevision'];
    type PlanSummary = Schemas['PlanSummary'];
    type Problem = Schemas['Problem'];
    type Progress = Schemas['Progress'];
    type Recomputations = Schemas['Recomputations'];
    type Report = Schemas['DriverReport'];
    type RescheduledRoute = Schemas['RescheduledRoute'];
    type Revision = Schemas['Revision'];
    type RouteAccount = Schemas['RouteAccount'];
    type SavedDelay = Schemas['SavedDelay'];
    type ShipmentChange = Schemas['ShipmentChange'];
    type SlowPlaces = Schemas['SlowPlaces'];
    type StopProgress = Schemas['StopProgress'];
    type StoredReport = Schemas['StoredReport'];
    type StoredRoute = Schemas['StoredRoute'];
    type Tracking = Schemas['Tracking'];
    type Transfer = Schemas['Transfer'];

    type Cause = Balance['lines'][number]['cause'];
    type Outcome = NonNullable<Report['outcome']>;
    type Reason = NonNullable<Report['reason']>;
    type Requirement = NonNullable<Order['missingProof']>[number];
    type Slot = NonNullable<Order['slot']>;
    type Severity = Finding['severity'];
    type Stage = Order['stage'];
    type Status = Plan['status'];
    type StopState = StopProgress['state'];
  }
}
