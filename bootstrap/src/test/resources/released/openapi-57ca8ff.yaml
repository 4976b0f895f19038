openapi: 3.0.3
info:
  title: Routebook
  version: '1'
  description: >-
    The system of record for routes from Google's Route Optimization API. Times are RFC 3339 in UTC, durations are
    seconds, distances are metres, and load amounts are strings. A body's content decides how it is read, whatever its
    Content-Type. An unknown query parameter is refused.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
servers:
  - url: /
security:
  - bearer: []
tags:
  - {name: Plans, description: "A solver's whole answer."}
  - {name: Routes, description: "One vehicle's day, and its revisions."}
  - {name: Search, description: "Routes, orders and statistics."}
  - {name: Checks, description: Answers that store nothing.}

paths:
  /v1/plans:
    post:
      operationId: storePlan
      tags: [Plans]
      summary: Check and store a plan
      description: Stores a response, with its request if one is given. All of it is stored, or nothing.
      parameters:
        - $ref: '#/components/parameters/name'
        - $ref: '#/components/parameters/tag'
        - $ref: '#/components/parameters/recompute'
        - $ref: '#/components/parameters/idempotencyKey'
      requestBody: {$ref: '#/components/requestBodies/Plan'}
      responses:
        '201':
          description: The stored plan.
          headers:
            Location: {$ref: '#/components/headers/Location'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '409': {$ref: '#/components/responses/Conflict'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Contradictory'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listPlans
      tags: [Plans]
      summary: List plans
      description: Plans come without their routes and findings.
      parameters:
        - $ref: '#/components/parameters/tagFilter'
        - $ref: '#/components/parameters/nameFilter'
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/to'
        - $ref: '#/components/parameters/timeZone'
        - $ref: '#/components/parameters/orderBy'
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageToken'
      responses:
        '200':
          description: A page of plans.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PlanPage'}
        '400': {$ref: '#/components/responses/Unreadable'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/plans/{id}:
    get:
      operationId: getPlan
      tags: [Plans]
      summary: Read a plan
      description: Its totals and findings follow its routes' newest revisions.
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The plan.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Plan'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deletePlan
      tags: [Plans]
      summary: Delete a plan
      description: Removes its routes and their revisions too.
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '204':
          description: Deleted.
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/plans/{id}/response:
    get:
      operationId: getPlanResponse
      tags: [Plans]
      summary: Read a plan's response
      description: With each route's newest revision and totals to match. Unedited, it equals what was sent.
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The response.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OptimizeToursResponse'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/plans/{id}/request:
    get:
      operationId: getPlanRequest
      tags: [Plans]
      summary: Read a plan's request
      description: The request as it was sent. One sent as protobuf text comes back as JSON.
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '200':
          description: The request.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OptimizeToursRequest'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/plans/{id}/export:
    get:
      operationId: exportPlan
      tags: [Plans]
      summary: Export a plan
      description: A file for the solver, a spreadsheet, a map, a satnav or the Fleet Routing App.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/planFormat'
        - $ref: '#/components/parameters/timeZone'
      responses:
        '200': {$ref: '#/components/responses/Export'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/plans/{id}/diff/{otherId}:
    get:
      operationId: diffPlans
      tags: [Plans]
      summary: Compare two plans
      description: What changed from this plan to the other.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/otherId'
      responses:
        '200':
          description: The differences.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Diff'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/routes:
    post:
      operationId: storeRoute
      tags: [Routes]
      summary: Check and store a lone route
      description: The route belongs to no plan.
      parameters:
        - $ref: '#/components/parameters/tag'
        - $ref: '#/components/parameters/recompute'
        - $ref: '#/components/parameters/idempotencyKey'
      requestBody: {$ref: '#/components/requestBodies/Route'}
      responses:
        '201':
          description: The stored route.
          headers:
            Location: {$ref: '#/components/headers/Location'}
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredRoute'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '409': {$ref: '#/components/responses/Conflict'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Contradictory'}
        default: {$ref: '#/components/responses/Problem'}
    get:
      operationId: listRoutes
      tags: [Search]
      summary: Find routes
      description: Filters combine with AND, and apply to each route's newest revision.
      parameters:
        - $ref: '#/components/parameters/planId'
        - $ref: '#/components/parameters/tagFilter'
        - $ref: '#/components/parameters/vehicleLabel'
        - $ref: '#/components/parameters/shipmentLabel'
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/to'
        - $ref: '#/components/parameters/timeZone'
        - $ref: '#/components/parameters/used'
        - $ref: '#/components/parameters/finding'
        - $ref: '#/components/parameters/orderBy'
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageToken'
      responses:
        '200':
          description: A page of routes.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RoutePage'}
        '400': {$ref: '#/components/responses/Unreadable'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/routes/{id}:
    get:
      operationId: getRoute
      tags: [Routes]
      summary: Read a route
      description: Its newest revision, or an earlier one.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/revision'
        - $ref: '#/components/parameters/ifNoneMatch'
      responses:
        '200':
          description: The route.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StoredRoute'}
        '304':
          description: It has not changed.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}
    put:
      operationId: replaceRoute
      tags: [Routes]
      summary: Replace a route
      description: Makes the next revision, checked within its plan. Needs If-Match.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/recompute'
        - $ref: '#/components/parameters/ifMatch'
      requestBody: {$ref: '#/components/requestBodies/Route'}
      responses:
        '200':
          description: The new revision.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/EditedRoute'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        '412': {$ref: '#/components/responses/Stale'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Contradictory'}
        '428': {$ref: '#/components/responses/Unconditional'}
        default: {$ref: '#/components/responses/Problem'}
    delete:
      operationId: deleteRoute
      tags: [Routes]
      summary: Delete a lone route
      description: A plan's route can only be replaced by an unused one, or deleted with its plan.
      parameters:
        - $ref: '#/components/parameters/id'
      responses:
        '204':
          description: Deleted.
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        '409': {$ref: '#/components/responses/Conflict'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/routes/{id}/recompute:
    post:
      operationId: recomputeRoute
      tags: [Routes]
      summary: Recompute a stored route
      description: Puts derived values right. If they all are, no revision is made.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/ifMatch'
      responses:
        '200':
          description: The route, and what changed.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RecomputedRoute'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        '412': {$ref: '#/components/responses/Stale'}
        '422': {$ref: '#/components/responses/Contradictory'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/routes/{id}/reschedule:
    post:
      operationId: rescheduleRoute
      tags: [Routes]
      summary: Report a delay
      description: >-
        Carries a late arrival or departure through the rest of the route. An empty report makes a route with traffic
        infeasibilities one that can be driven. If nothing moves, no revision is made.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/dryRun'
        - $ref: '#/components/parameters/ifMatch'
      requestBody: {$ref: '#/components/requestBodies/Report'}
      responses:
        '200':
          description: The new times, the limits now missed, and the new cost.
          headers:
            ETag: {$ref: '#/components/headers/ETag'}
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RescheduledRoute'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        '412': {$ref: '#/components/responses/Stale'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/routes/{id}/revisions:
    get:
      operationId: listRevisions
      tags: [Routes]
      summary: List a route's revisions
      description: Newest first.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageToken'
      responses:
        '200':
          description: A page of revisions.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RevisionPage'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/routes/{id}/diff:
    get:
      operationId: diffRevisions
      tags: [Routes]
      summary: Compare two revisions
      description: By default the last two.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/fromRevision'
        - $ref: '#/components/parameters/toRevision'
      responses:
        '200':
          description: The differences.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Diff'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/routes/{id}/timeline:
    get:
      operationId: getTimeline
      tags: [Routes]
      summary: Read a route's timeline
      description: Consecutive segments from the vehicle's start to its end.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/revision'
      responses:
        '200':
          description: The timeline.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Timeline'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/routes/{id}/state:
    get:
      operationId: getState
      tags: [Routes]
      summary: Find where the vehicle is
      description: What the plan has the vehicle doing at a time, where, and with what load.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/at'
        - $ref: '#/components/parameters/revision'
      responses:
        '200':
          description: The state.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/VehicleState'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/routes/{id}/export:
    get:
      operationId: exportRoute
      tags: [Routes]
      summary: Export a route
      description: A file for the solver, a spreadsheet, a map or a satnav.
      parameters:
        - $ref: '#/components/parameters/id'
        - $ref: '#/components/parameters/routeFormat'
        - $ref: '#/components/parameters/timeZone'
        - $ref: '#/components/parameters/revision'
      responses:
        '200': {$ref: '#/components/responses/Export'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '404': {$ref: '#/components/responses/NotFound'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/visits:
    get:
      operationId: findVisits
      tags: [Search]
      summary: Find an order
      description: When the order is picked up and delivered, and by what. Newest plan first.
      parameters:
        - $ref: '#/components/parameters/planId'
        - $ref: '#/components/parameters/tagFilter'
        - $ref: '#/components/parameters/vehicleLabel'
        - $ref: '#/components/parameters/order'
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/to'
        - $ref: '#/components/parameters/timeZone'
        - $ref: '#/components/parameters/used'
        - $ref: '#/components/parameters/finding'
        - $ref: '#/components/parameters/pageSize'
        - $ref: '#/components/parameters/pageToken'
      responses:
        '200':
          description: A page of visits.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/VisitPage'}
        '400': {$ref: '#/components/responses/Unreadable'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/stats:
    get:
      operationId: getStatistics
      tags: [Search]
      summary: Add routes up
      description: Sums the used routes that match the filters. A route's day is the day it starts.
      parameters:
        - $ref: '#/components/parameters/groupBy'
        - $ref: '#/components/parameters/planId'
        - $ref: '#/components/parameters/tagFilter'
        - $ref: '#/components/parameters/vehicleLabel'
        - $ref: '#/components/parameters/shipmentLabel'
        - $ref: '#/components/parameters/from'
        - $ref: '#/components/parameters/to'
        - $ref: '#/components/parameters/timeZone'
        - $ref: '#/components/parameters/used'
        - $ref: '#/components/parameters/finding'
      responses:
        '200':
          description: The groups, in the order of their keys.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Statistics'}
        '400': {$ref: '#/components/responses/Unreadable'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/validate:
    post:
      operationId: validate
      tags: [Checks]
      summary: Check without storing
      description: Takes a plan, with or without its request, or a route.
      requestBody: {$ref: '#/components/requestBodies/PlanOrRoute'}
      responses:
        '200':
          description: The findings.
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Validation'}
        '400': {$ref: '#/components/responses/Unreadable'}
        '413': {$ref: '#/components/responses/TooLarge'}
        default: {$ref: '#/components/responses/Problem'}

  /v1/recompute:
    post:
      operationId: recompute
      tags: [Checks]
      summary: Recompute without storing
      description: >-
        Takes a plan, with or without its request, or a route. A request whose labels aren't the plan's is refused.
      requestBody: {$ref: '#/components/requestBodies/PlanOrRoute'}
      responses:
        '200':
          description: The recomputed response or route.
          headers:
            Routebook-Findings: {$ref: '#/components/headers/Routebook-Findings'}
          content:
            application/json:
              schema: {anyOf: [{$ref: '#/components/schemas/OptimizeToursResponse'}, {$ref: '#/components/schemas/ShipmentRoute'}]}
        '400': {$ref: '#/components/responses/Unreadable'}
        '413': {$ref: '#/components/responses/TooLarge'}
        '422': {$ref: '#/components/responses/Contradictory'}
        default: {$ref: '#/components/responses/Problem'}

components:
  securitySchemes:
    bearer:
      description: An API key or an OIDC access token. Reading needs the role reader, and the rest writer.
      type: http
      scheme: bearer

  parameters:
    id:
      name: id
      in: path
      required: true
      description: The plan's or route's id.
      schema: {type: string, format: uuid}
    otherId:
      name: otherId
      in: path
      required: true
      description: The plan to compare with.
      schema: {type: string, format: uuid}
    name:
      name: name
      in: query
      description: Defaults to the response's requestLabel.
      schema: {type: string, maxLength: 256}
    nameFilter:
      name: name
      in: query
      description: Exactly this name.
      schema: {type: string}
    tag:
      name: tag
      in: query
      description: Tags to find it by.
      schema: {type: array, maxItems: 32, items: {type: string, minLength: 1, maxLength: 256}}
    tagFilter:
      name: tag
      in: query
      description: Has all of these tags.
      schema: {type: array, items: {type: string}}
    recompute:
      name: recompute
      in: query
      description: Derive waits, totals, loads, metrics and costs before checking.
      schema: {type: boolean, default: false}
    dryRun:
      name: dryRun
      in: query
      description: Answer as if, but make no revision.
      schema: {type: boolean, default: false}
    planId:
      name: planId
      in: query
      description: Belongs to this plan.
      schema: {type: string, format: uuid}
    vehicleLabel:
      name: vehicleLabel
      in: query
      description: Exactly this vehicle label.
      schema: {type: string}
    shipmentLabel:
      name: shipmentLabel
      in: query
      description: Visits a shipment with exactly this label.
      schema: {type: string}
    order:
      name: shipmentLabel
      in: query
      required: true
      description: The order's exact label.
      schema: {type: string}
    from:
      name: from
      in: query
      description: Is under way at or after this RFC 3339 time, or the start of this date.
      schema: {type: string}
    to:
      name: to
      in: query
      description: Is under way before this RFC 3339 time, or the end of this date.
      schema: {type: string}
    timeZone:
      name: timeZone
      in: query
      description: The zone of dates, days and spreadsheet times, such as Europe/Paris or +02:00.
      schema: {type: string, default: UTC}
    used:
      name: used
      in: query
      description: Whether the vehicle drives at all.
      schema: {type: boolean}
    finding:
      name: finding
      in: query
      description: Has a finding of this code or severity, such as TIME_WINDOW or VIOLATION.
      schema: {type: string}
    orderBy:
      name: orderBy
      in: query
      description: What has no start time comes last.
      schema:
        type: string
        enum: [createTime, createTime desc, vehicleStartTime, vehicleStartTime desc]
        default: createTime desc
    groupBy:
      name: groupBy
      in: query
      description: Without it, there is one group.
      schema: {type: string, enum: [day, vehicle, tag]}
    pageSize:
      name: pageSize
      in: query
      description: How many to a page.
      schema: {type: integer, format: int32, minimum: 1, maximum: 1000, default: 50}
    pageToken:
      name: pageToken
      in: query
      description: The previous page's nextPageToken.
      schema: {type: string}
    revision:
      name: revision
      in: query
      description: Defaults to the newest.
      schema: {type: integer, format: int32, minimum: 1}
    fromRevision:
      name: from
      in: query
      description: Defaults to the revision before `to`.
      schema: {type: integer, format: int32, minimum: 1}
    toRevision:
      name: to
      in: query
      description: Defaults to the newest revision.
      schema: {type: integer, format: int32, minimum: 1}
    at:
      name: at
      in: query
      description: Defaults to now.
      schema: {type: string, format: date-time}
    planFormat:
      name: format
      in: query
      description: The kind of file.
      schema: {type: string, enum: [json, csv, geojson, gpx, zip], default: json}
    routeFormat:
      name: format
      in: query
      description: The kind of file.
      schema: {type: string, enum: [json, csv, geojson, gpx], default: json}
    idempotencyKey:
      name: Idempotency-Key
      in: header
      description: For seven days, repeating the call with this key stores nothing more.
      schema: {type: string, minLength: 1, maxLength: 256}
    ifMatch:
      name: If-Match
      in: header
      description: The ETag of the revision that the change is based on.
      schema: {type: string}
    ifNoneMatch:
      name: If-None-Match
      in: header
      description: The ETag of the copy that the caller has.
      schema: {type: string}

  headers:
    Location:
      description: The path of what was stored.
      schema: {type: string}
    ETag:
      description: Names the revision, for If-Match and If-None-Match.
      schema: {type: string}
    Routebook-Findings:
      description: The codes of the result's violations and warnings, if it has any.
      schema: {type: string}

  requestBodies:
    Plan:
      description: A response, with or without its request. Also protobuf text, gzip, a zip or a multipart upload.
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/PlanUpload'}
          examples:
            plan: {$ref: '#/components/examples/Plan'}
        application/octet-stream:
          schema: {type: string, format: binary}
    Route:
      description: One route. Also protobuf text or gzip.
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/ShipmentRoute'}
          examples:
            route: {$ref: '#/components/examples/Route'}
        application/octet-stream:
          schema: {type: string, format: binary}
    PlanOrRoute:
      description: Anything that could be stored as a plan or as a route.
      required: true
      content:
        application/json:
          schema:
            anyOf: [{$ref: '#/components/schemas/PlanUpload'}, {$ref: '#/components/schemas/ShipmentRoute'}]
          examples:
            plan: {$ref: '#/components/examples/Plan'}
            route: {$ref: '#/components/examples/Route'}
        application/octet-stream:
          schema: {type: string, format: binary}
    Report:
      description: News from the road.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Report'}
          example: {visitIndex: 0, startTime: '2026-03-02T08:45:00Z'}

  responses:
    Export:
      description: The file.
      headers:
        Content-Disposition:
          description: Its name.
          schema: {type: string}
      content:
        application/json:
          schema: {type: string, format: binary}
        text/csv:
          schema: {type: string, format: binary}
        application/geo+json:
          schema: {type: string, format: binary}
        application/gpx+xml:
          schema: {type: string, format: binary}
        application/zip:
          schema: {type: string, format: binary}
    Unreadable:
      description: The body or a parameter can't be read. Nothing was stored.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
          example:
            type: about:blank
            title: Bad Request
            status: 400
            detail: >-
              At line 4, column 27, field /routes/0/vehicleStartTime: "2026-03-02T08:00:00" has no time zone.
              Add Z for UTC, or an offset such as +01:00.
            line: 4
            column: 27
            field: /routes/0/vehicleStartTime
    NotFound:
      description: There is no such plan, route, revision or request.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Conflict:
      description: The Idempotency-Key was used for something else, or the route belongs to a plan.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Stale:
      description: The route has changed since the revision that If-Match names.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    TooLarge:
      description: The body is over a limit.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Contradictory:
      description: The body is readable, but has ERROR findings. Nothing was stored.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
          example:
            type: about:blank
            title: Unprocessable Entity
            status: 422
            detail: Transition 5 lasts 669s, but its travel, delay, break and wait add up to 769s. Nothing was stored.
            findingCounts: {errors: 1, violations: 0, warnings: 0}
            findings:
              - code: TRANSITION_SUM
                severity: ERROR
                path: /routes/2/transitions/5
                message: Transition 5 lasts 669s, but its travel, delay, break and wait add up to 769s.
                expected: 669s
                actual: 769s
    Unconditional:
      description: If-Match is missing.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}
    Problem:
      description: 401 or 403 without the role; 408 for a slow upload; 503, with Retry-After, when it may work later.
      content:
        application/problem+json:
          schema: {$ref: '#/components/schemas/Problem'}

  examples:
    Route:
      summary: One delivery
      value:
        vehicleLabel: Van 1
        vehicleStartTime: '2026-03-02T08:00:00Z'
        vehicleEndTime: '2026-03-02T08:45:00Z'
        visits:
          - {shipmentLabel: Order 4711, startTime: '2026-03-02T08:20:00Z'}
        transitions:
          - {startTime: '2026-03-02T08:00:00Z', travelDuration: 1200s, travelDistanceMeters: 9000}
          - {startTime: '2026-03-02T08:25:00Z', travelDuration: 1200s, travelDistanceMeters: 9000}
    Plan:
      summary: One van and one order, with the request
      value:
        request:
          model:
            globalStartTime: '2026-03-02T06:00:00Z'
            globalEndTime: '2026-03-02T18:00:00Z'
            shipments:
              - label: Order 4711
                deliveries:
                  - {duration: 300s, timeWindows: [{endTime: '2026-03-02T08:30:00Z'}]}
            vehicles:
              - {label: Van 1, costPerKilometer: 0.5}
        response:
          requestLabel: Monday
          routes:
            - vehicleLabel: Van 1
              vehicleStartTime: '2026-03-02T08:00:00Z'
              vehicleEndTime: '2026-03-02T08:45:00Z'
              visits:
                - {shipmentLabel: Order 4711, startTime: '2026-03-02T08:20:00Z'}
              transitions:
                - {startTime: '2026-03-02T08:00:00Z', travelDuration: 1200s, travelDistanceMeters: 9000}
                - {startTime: '2026-03-02T08:25:00Z', travelDuration: 1200s, travelDistanceMeters: 9000}
              routeCosts: {model.vehicles.cost_per_kilometer: 9}
              routeTotalCost: 9

  schemas:
    Duration:
      description: Seconds, exact to the nanosecond.
      type: string
      pattern: '^-?\d+(\.\d{1,9})?s$'
      example: 3.5s
    Loads:
      description: An amount for each type of load.
      type: object
      additionalProperties: {$ref: '#/components/schemas/Load'}
      example: {weight_kg: {amount: '120'}}
    Costs:
      description: Each cost, under the path of the request's field that causes it.
      type: object
      additionalProperties: {type: number, format: double}
      example: {model.vehicles.fixed_cost: 50}
    FindingCode:
      description: What is wrong. Later releases may add codes.
      type: string
      enum:
        - TRANSITION_COUNT
        - MISSING_TIME
        - ROUTE_START
        - TIME_ORDER
        - TRANSITION_TOTAL
        - TRANSITION_SUM
        - NEGATIVE_VALUE
        - BREAK_OVERLAP
        - BREAK_DURATION
        - LOAD_CONTINUITY
        - LOAD_SIGN
        - VISIT_ORDER
        - DUPLICATE_VEHICLE
        - SHIPMENT_ON_TWO_ROUTES
        - INDEX_OUT_OF_RANGE
        - TRAFFIC_SHORTFALL
        - BREAK_DURING_VISIT
        - TIME_WINDOW
        - CAPACITY
        - DURATION_LIMIT
        - DISTANCE_LIMIT
        - VEHICLE_NOT_ALLOWED
        - BREAK_RULE
        - SHIPMENT_INCOMPLETE
        - PICKUP_TO_DELIVERY
        - UNLOADING_ORDER
        - SHIPMENT_TYPE
        - PRECEDENCE
        - TOO_MANY_VEHICLES
        - LOADS_UNEXPLAINED
        - METRICS_MISMATCH
        - COST_TOTAL
        - POLYLINE_INVALID
        - UNKNOWN_FIELD
        - SHIPMENT_MISSING
        - REQUEST_MISMATCH
        - COST_MISMATCH
        - TEXT_ENCODING
    Load:
      description: A 64-bit amount. An absent one is zero.
      type: object
      properties:
        amount: {type: string}
      additionalProperties: true
    OptimizeToursRequest:
      description: Google's request, which is kept whole.
      type: object
      properties:
        label: {type: string}
        model: {description: "Its ShipmentModel."}
      additionalProperties: true
    OptimizeToursResponse:
      description: Google's response. Fields outside the model are kept.
      type: object
      properties:
        routes: {type: array, items: {$ref: '#/components/schemas/ShipmentRoute'}}
        requestLabel: {type: string}
        skippedShipments: {type: array, items: {$ref: '#/components/schemas/SkippedShipment'}}
        validationErrors: {type: array, items: {}}
        metrics: {$ref: '#/components/schemas/PlanMetrics'}
      additionalProperties: true
    SkippedShipment:
      description: A shipment that no route performs.
      type: object
      properties:
        index: {type: integer, format: int32}
        label: {type: string}
        reasons: {type: array, items: {$ref: '#/components/schemas/SkipReason'}}
      additionalProperties: true
    SkipReason:
      description: Why the solver left it out.
      type: object
      properties:
        code: {description: "The name of the reason, or its number if it is newer than Routebook."}
        exampleVehicleIndex: {type: integer, format: int32}
        exampleExceededCapacityType: {type: string}
      additionalProperties: true
    ShipmentRoute:
      description: What one vehicle does, in time order. An absent number is zero.
      type: object
      properties:
        vehicleIndex: {type: integer, format: int32}
        vehicleLabel: {type: string}
        vehicleStartTime: {type: string, format: date-time}
        vehicleEndTime: {type: string, format: date-time}
        visits: {type: array, items: {$ref: '#/components/schemas/Visit'}}
        transitions: {type: array, items: {$ref: '#/components/schemas/Transition'}}
        breaks: {type: array, items: {$ref: '#/components/schemas/Break'}}
        hasTrafficInfeasibilities: {type: boolean}
        routePolyline: {$ref: '#/components/schemas/EncodedPolyline'}
        metrics: {$ref: '#/components/schemas/Metrics'}
        routeCosts: {$ref: '#/components/schemas/Costs'}
        routeTotalCost: {type: number, format: double}
      additionalProperties: true
    Visit:
      description: A pickup or a delivery.
      type: object
      properties:
        shipmentIndex: {type: integer, format: int32}
        isPickup: {type: boolean}
        visitRequestIndex: {type: integer, format: int32}
        startTime: {type: string, format: date-time}
        loadDemands: {$ref: '#/components/schemas/Loads'}
        detour: {$ref: '#/components/schemas/Duration'}
        shipmentLabel: {type: string}
        visitLabel: {type: string}
      additionalProperties: true
    Transition:
      description: The time between two events.
      type: object
      properties:
        startTime: {type: string, format: date-time}
        travelDuration: {$ref: '#/components/schemas/Duration'}
        travelDistanceMeters: {type: number, format: double}
        trafficInfoUnavailable: {type: boolean}
        delayDuration: {$ref: '#/components/schemas/Duration'}
        breakDuration: {$ref: '#/components/schemas/Duration'}
        waitDuration: {$ref: '#/components/schemas/Duration'}
        totalDuration: {$ref: '#/components/schemas/Duration'}
        routePolyline: {$ref: '#/components/schemas/EncodedPolyline'}
        routeToken: {type: string}
        vehicleLoads: {$ref: '#/components/schemas/Loads'}
      additionalProperties: true
    Break:
      description: A driver's rest.
      type: object
      properties:
        startTime: {type: string, format: date-time}
        duration: {$ref: '#/components/schemas/Duration'}
      additionalProperties: true
    EncodedPolyline:
      description: A path in Google's polyline encoding.
      type: object
      properties:
        points: {type: string}
      additionalProperties: true
    Metrics:
      description: What one route, or several, add up to.
      type: object
      properties:
        performedShipmentCount: {type: integer, format: int64}
        travelDuration: {$ref: '#/components/schemas/Duration'}
        waitDuration: {$ref: '#/components/schemas/Duration'}
        delayDuration: {$ref: '#/components/schemas/Duration'}
        breakDuration: {$ref: '#/components/schemas/Duration'}
        visitDuration: {$ref: '#/components/schemas/Duration'}
        totalDuration: {$ref: '#/components/schemas/Duration'}
        travelDistanceMeters: {type: number, format: double}
        maxLoads: {$ref: '#/components/schemas/Loads'}
      additionalProperties: true
    PlanMetrics:
      description: What a plan adds up to.
      type: object
      properties:
        aggregatedRouteMetrics: {$ref: '#/components/schemas/Metrics'}
        usedVehicleCount: {type: integer, format: int32}
        skippedMandatoryShipmentCount: {type: integer, format: int32}
        earliestVehicleStartTime: {type: string, format: date-time}
        latestVehicleEndTime: {type: string, format: date-time}
        costs: {$ref: '#/components/schemas/Costs'}
        totalCost: {type: number, format: double}
      additionalProperties: true
    PlanUpload:
      description: A response with its request. A bare response will do too.
      type: object
      properties:
        request: {$ref: '#/components/schemas/OptimizeToursRequest'}
        response: {$ref: '#/components/schemas/OptimizeToursResponse'}
      additionalProperties: true
    Finding:
      description: One problem, at one place.
      type: object
      required: [code, severity, path, message]
      properties:
        code: {$ref: '#/components/schemas/FindingCode'}
        severity: {type: string, enum: [ERROR, VIOLATION, WARNING]}
        path: {type: string, description: "A JSON Pointer into the plan or route."}
        message: {type: string}
        expected: {type: string, description: "The right value, or the limit."}
        actual: {type: string}
        missedBy: {type: string, description: "How far a limit is missed."}
    FindingCounts:
      description: Complete, although at most 1,000 findings are listed.
      type: object
      required: [violations, warnings]
      properties:
        errors: {type: integer, format: int32, description: "Absent for what is stored, which has none."}
        violations: {type: integer, format: int32}
        warnings: {type: integer, format: int32}
    Validation:
      description: The outcome of a check.
      type: object
      required: [valid, findingCounts, findings]
      properties:
        valid: {type: boolean, description: "There is no ERROR."}
        findingCounts: {$ref: '#/components/schemas/FindingCounts'}
        findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
    PlanSummary:
      description: A plan's key figures. Its metrics are computed.
      type: object
      required: [id, name, tags, createTime, hasRequest, metrics, skippedShipmentCount, findingCounts]
      properties:
        id: {type: string, format: uuid}
        name: {type: string}
        tags: {type: array, items: {type: string}}
        createTime: {type: string, format: date-time}
        hasRequest: {type: boolean}
        metrics: {$ref: '#/components/schemas/PlanMetrics'}
        skippedShipmentCount: {type: integer, format: int32}
        findingCounts: {$ref: '#/components/schemas/FindingCounts'}
    Plan:
      description: A plan with its findings, and its routes in the response's order.
      allOf:
        - $ref: '#/components/schemas/PlanSummary'
        - type: object
          required: [findings, routes]
          properties:
            findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
            routes: {type: array, items: {$ref: '#/components/schemas/RouteSummary'}}
    PlanPage:
      description: A page of plans.
      type: object
      required: [plans]
      properties:
        plans: {type: array, items: {$ref: '#/components/schemas/PlanSummary'}}
        nextPageToken: {type: string, description: "Absent on the last page."}
    RouteSummary:
      description: The key figures of a route's newest revision. Its metrics are computed.
      type: object
      required: [id, revision, vehicleIndex, vehicleLabel, used, visitCount, metrics, routeTotalCost, findingCounts]
      properties:
        id: {type: string, format: uuid}
        planId: {type: string, format: uuid, description: "Absent for a lone route."}
        revision: {type: integer, format: int32}
        vehicleIndex: {type: integer, format: int32}
        vehicleLabel: {type: string}
        used: {type: boolean}
        vehicleStartTime: {type: string, format: date-time}
        vehicleEndTime: {type: string, format: date-time}
        visitCount: {type: integer, format: int32}
        metrics: {$ref: '#/components/schemas/Metrics'}
        routeTotalCost: {type: number, format: double}
        findingCounts: {$ref: '#/components/schemas/FindingCounts'}
    RoutePage:
      description: A page of routes.
      type: object
      required: [routes]
      properties:
        routes: {type: array, items: {$ref: '#/components/schemas/RouteSummary'}}
        nextPageToken: {type: string, description: "Absent on the last page."}
    StoredRoute:
      description: One revision of a route.
      type: object
      required: [id, revision, tags, createTime, updateTime, findingCounts, findings, route]
      properties:
        id: {type: string, format: uuid}
        planId: {type: string, format: uuid, description: "Absent for a lone route."}
        revision: {type: integer, format: int32}
        tags: {type: array, items: {type: string}}
        createTime: {type: string, format: date-time}
        updateTime: {type: string, format: date-time, description: "When this revision was made."}
        findingCounts: {$ref: '#/components/schemas/FindingCounts'}
        findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
        route: {$ref: '#/components/schemas/ShipmentRoute'}
    EditedRoute:
      description: A route after an edit.
      allOf:
        - $ref: '#/components/schemas/StoredRoute'
        - type: object
          required: [planFindings]
          properties:
            planFindings: {type: array, items: {$ref: '#/components/schemas/Finding'}, description: "Those of its plan that belong to no single route."}
    RecomputedRoute:
      description: A route, and what recompute changed.
      allOf:
        - $ref: '#/components/schemas/EditedRoute'
        - type: object
          required: [changes]
          properties:
            changes: {type: array, items: {$ref: '#/components/schemas/Change'}}
    Change:
      description: One value that changed. The side that lacks it has none.
      type: object
      required: [path]
      properties:
        path: {type: string}
        before: {description: "The value before."}
        after: {description: "The value after."}
    Report:
      description: A visit started or ended no earlier than this. Send {} for no news.
      type: object
      properties:
        visitIndex: {type: integer, format: int32}
        startTime: {type: string, format: date-time}
        endTime: {type: string, format: date-time}
    RescheduledRoute:
      description: A route after a report. A dry run keeps the current revision number.
      allOf:
        - $ref: '#/components/schemas/EditedRoute'
        - type: object
          required: [shifts, endShift, costsRecomputed]
          properties:
            shifts: {type: array, items: {$ref: '#/components/schemas/Shift'}, description: "The visits that moved."}
            endShift: {$ref: '#/components/schemas/Duration'}
            costsRecomputed: {type: boolean}
    Shift:
      description: How much later a visit starts.
      type: object
      required: [visitIndex, shift]
      properties:
        visitIndex: {type: integer, format: int32}
        shift: {$ref: '#/components/schemas/Duration'}
    Revision:
      description: An entry in a route's history.
      type: object
      required: [revision, createTime, cause, actor, metrics, routeTotalCost]
      properties:
        revision: {type: integer, format: int32}
        createTime: {type: string, format: date-time}
        cause: {type: string, enum: [CREATE, REPLACE, RECOMPUTE, RESCHEDULE]}
        actor: {type: string}
        metrics: {$ref: '#/components/schemas/Metrics'}
        routeTotalCost: {type: number, format: double}
    RevisionPage:
      description: A page of revisions.
      type: object
      required: [revisions]
      properties:
        revisions: {type: array, items: {$ref: '#/components/schemas/Revision'}}
        nextPageToken: {type: string, description: "Absent on the last page."}
    Diff:
      description: What changed. Unchanged shipments are left out.
      type: object
      required: [metrics, totalCost, shipments]
      properties:
        metrics: {$ref: '#/components/schemas/MetricsChange'}
        totalCost: {$ref: '#/components/schemas/CostChange'}
        shipments: {type: array, items: {$ref: '#/components/schemas/ShipmentChange'}}
    MetricsChange:
      description: The metrics on each side, and their difference.
      type: object
      required: [before, after, change]
      properties:
        before: {$ref: '#/components/schemas/Metrics'}
        after: {$ref: '#/components/schemas/Metrics'}
        change: {$ref: '#/components/schemas/Metrics'}
    CostChange:
      description: The cost on each side, and the difference.
      type: object
      required: [before, after, change]
      properties:
        before: {type: number, format: double}
        after: {type: number, format: double}
        change: {type: number, format: double}
    ShipmentChange:
      description: What became of one shipment.
      type: object
      required: [label, shipmentIndex, change]
      properties:
        label: {type: string}
        shipmentIndex: {type: integer, format: int32}
        change: {type: string, enum: [ADDED, REMOVED, MOVED, RESEQUENCED, RETIMED]}
        fromVehicle: {type: string, description: "The vehicle's label, or its index if it has none."}
        toVehicle: {type: string}
        shift: {$ref: '#/components/schemas/Duration'}
    Timeline:
      description: A route as consecutive segments.
      type: object
      required: [segments]
      properties:
        segments: {type: array, items: {$ref: '#/components/schemas/Segment'}}
    Segment:
      description: A stretch of time spent on one thing.
      type: object
      required: [kind, startTime, endTime, duration]
      properties:
        kind: {type: string, enum: [TRAVEL, BREAK, WAIT, DELAY, VISIT]}
        startTime: {type: string, format: date-time}
        endTime: {type: string, format: date-time}
        duration: {$ref: '#/components/schemas/Duration'}
        transitionIndex: {type: integer, format: int32}
        visitIndex: {type: integer, format: int32}
        shortfall: {$ref: '#/components/schemas/Duration'}
    VehicleState:
      description: Where the plan puts the vehicle.
      type: object
      required: [activity, loads, distanceMeters]
      properties:
        activity: {type: string, enum: [NOT_STARTED, TRAVEL, BREAK, WAIT, DELAY, VISIT, FINISHED]}
        transitionIndex: {type: integer, format: int32}
        visitIndex: {type: integer, format: int32}
        nextVisit: {$ref: '#/components/schemas/NextVisit'}
        loads: {$ref: '#/components/schemas/Loads'}
        distanceMeters: {type: number, format: double, description: "Driven so far."}
        location: {$ref: '#/components/schemas/Location'}
    NextVisit:
      description: The next visit that has yet to start.
      type: object
      required: [visitIndex, shipmentIndex, isPickup, shipmentLabel, visitLabel, startTime]
      properties:
        visitIndex: {type: integer, format: int32}
        shipmentIndex: {type: integer, format: int32}
        isPickup: {type: boolean}
        shipmentLabel: {type: string}
        visitLabel: {type: string}
        startTime: {type: string, format: date-time}
    Location:
      description: A position in degrees.
      type: object
      required: [latitude, longitude]
      properties:
        latitude: {type: number, format: double}
        longitude: {type: number, format: double}
    FoundVisit:
      description: A visit, and the route that makes it.
      type: object
      required: [routeId, vehicleLabel, visitIndex, visit, endTime]
      properties:
        routeId: {type: string, format: uuid}
        planId: {type: string, format: uuid}
        vehicleLabel: {type: string}
        visitIndex: {type: integer, format: int32}
        visit: {$ref: '#/components/schemas/Visit'}
        endTime: {type: string, format: date-time}
    VisitPage:
      description: A page of visits.
      type: object
      required: [visits]
      properties:
        visits: {type: array, items: {$ref: '#/components/schemas/FoundVisit'}}
        nextPageToken: {type: string, description: "Absent on the last page."}
    Statistics:
      description: Sums over used routes.
      type: object
      required: [groups]
      properties:
        groups: {type: array, items: {$ref: '#/components/schemas/Group'}}
    Group:
      description: What the routes of one day, vehicle or tag add up to.
      type: object
      required: [key, routeCount, visitCount, metrics, totalCost]
      properties:
        key: {type: string}
        routeCount: {type: integer, format: int64}
        visitCount: {type: integer, format: int64}
        metrics: {$ref: '#/components/schemas/Metrics'}
        totalCost: {type: number, format: double}
    Problem:
      description: An error, as in RFC 9457.
      type: object
      required: [type, title, status, detail]
      properties:
        type: {type: string}
        title: {type: string}
        status: {type: integer, format: int32}
        detail: {type: string, description: "The cause, and what to do."}
        line: {type: integer, format: int32}
        column: {type: integer, format: int32}
        field: {type: string, description: "A JSON Pointer into the body."}
        findingCounts: {$ref: '#/components/schemas/FindingCounts'}
        findings: {type: array, items: {$ref: '#/components/schemas/Finding'}}
