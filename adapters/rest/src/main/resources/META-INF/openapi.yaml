# What has no class to scan: the heading, Google's messages, and the bodies that are made of them. The rest is scanned.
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
components:
  securitySchemes:
    bearer:
      description: An API key or an OIDC access token. Reading needs the role reader, and the rest writer.
      type: http
      scheme: bearer

  requestBodies:
    Plan:
      description: A response, with or without its request, or VROOM's output, with or without its input. Also protobuf text, gzip, a zip or a multipart upload.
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
    Request:
      description: A request, or VROOM's input. Also protobuf text, gzip, a zip or a multipart upload.
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/OptimizeToursRequest'}
        application/octet-stream:
          schema: {type: string, format: binary}
    Report:
      description: News from the road.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/Report'}
          example: {visitIndex: 0, startTime: '2026-03-02T08:45:00Z'}
    DriverReports:
      description: One report, or an array of them.
      required: true
      content:
        application/json:
          schema:
            oneOf:
              - {$ref: '#/components/schemas/DriverReport'}
              - {type: array, minItems: 1, maxItems: 1000, items: {$ref: '#/components/schemas/BatchedReport'}}
          example: {id: phone-7f3a-0012, kind: DEPARTED, shipmentLabel: Order 4711, outcome: FAILED, note: Nobody home}
    Details:
      description: Orders' details. A CSV has these fields as columns, with pickup_name, slot_start and so on, and any other column as an attribute.
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/DetailsUpload'}
          example: {details: [{shipmentLabel: Order 4711, reference: SO-4711, name: Made-up Bakery, requires: [PHOTO]}]}
        text/csv:
          schema: {type: string, format: binary}
    Picture:
      description: A JPEG, PNG or WebP of up to 5 MiB. Its bytes tell which.
      required: true
      content:
        application/octet-stream:
          schema: {type: string, format: binary}
    Edit:
      description: What should change.
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/PlanEdit'}
          example: {operations: [{op: assign, shipmentLabel: Order 4711, vehicleLabel: Van 1, deliveryPosition: 0}]}
    Question:
      description: The shipment to find places for.
      required: true
      content:
        application/json:
          schema: {$ref: '#/components/schemas/PlaceQuestion'}
          example: {shipmentLabel: Order 4711}

  responses:
    Response:
      description: The response.
      content:
        application/json:
          schema: {$ref: '#/components/schemas/OptimizeToursResponse'}
    Request:
      description: The request.
      headers:
        ETag:
          description: The plan's, for If-Match.
          schema: {type: string}
      content:
        application/json:
          schema: {$ref: '#/components/schemas/OptimizeToursRequest'}
    ResponseOrRoute:
      description: The recomputed response or route.
      headers:
        Routebook-Findings:
          description: The codes of its violations and warnings, if it has any.
          schema: {type: string}
      content:
        application/json:
          schema:
            anyOf: [{$ref: '#/components/schemas/OptimizeToursResponse'}, {$ref: '#/components/schemas/ShipmentRoute'}]
    Picture:
      description: The picture.
      content:
        image/jpeg:
          schema: {type: string, format: binary}
        image/png:
          schema: {type: string, format: binary}
        image/webp:
          schema: {type: string, format: binary}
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
    SolversRequest:
      description: Google's request, with its label and model, or VROOM's input.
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
        routebookUnroutedVisits:
          description: A mark, in a zip and in the answer of /v1/recompute. The user's own fields of visits that have left their routes.
          type: array
          items: {$ref: '#/components/schemas/Visit'}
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
        routebookReportedLegs:
          description: A mark, in a zip and in the answer of /v1/recompute. How many of the first transitions were reported.
          type: integer
        routeTotalCost: {type: number, format: double}
        routebookDelays:
          description: A mark, in a zip and in the answer of /v1/recompute. The saved delays, the oldest first.
          type: array
          maxItems: 1000
          items:
            type: object
            required: [from, until]
            properties:
              shipmentIndex: {type: integer, format: int32}
              isPickup: {type: boolean}
              isDeparture: {type: boolean, description: "Whether the vehicle leaves that stop late, and doesn't reach it late."}
              from: {type: string, format: date-time}
              until: {type: string, format: date-time}
              transitionIndex: {type: integer, format: int32, description: The transition whose travel it has lengthened.}
              addedTravel: {$ref: '#/components/schemas/Duration'}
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
        vroomCollects: {$ref: '#/components/schemas/Loads'}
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
        routebookEstimate:
          description: A mark, in a zip and in the answer of /v1/recompute. Where the travel comes from, if not from the solver.
          type: string
          enum: [ROUTER, STRAIGHT_LINE, ROUTER_FAILED, NOT_DRIVEN]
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
        totalCost: {type: number, format: double, description: Absent if it isn't known.}
        routesWithoutCost: {type: integer, format: int32, description: The used routes whose cost isn't known. Only in a plan's summary.}
        lacksOwnCosts: {type: boolean, description: Whether its penalties and the cost of its global duration aren't known. Only in a plan's summary.}
      additionalProperties: true
    PlanUpload:
      description: A response with its request. A bare response will do too.
      type: object
      properties:
        request: {$ref: '#/components/schemas/OptimizeToursRequest'}
        response: {$ref: '#/components/schemas/OptimizeToursResponse'}
        details: {type: array, items: {$ref: '#/components/schemas/NewDetails'}}
      additionalProperties: true
    DetailsUpload:
      description: The details of some orders. The others keep theirs.
      type: object
      required: [details]
      properties:
        details: {type: array, maxItems: 100000, items: {$ref: '#/components/schemas/NewDetails'}}
    NewDetails:
      description: Takes the place of one order's details. It names the order by shipmentIndex or by a unique shipmentLabel.
      type: object
      properties:
        shipmentIndex: {type: integer, format: int32}
        shipmentLabel: {type: string}
        reference: {type: string, maxLength: 256, description: Your own number for it. Events carry it.}
        name: {type: string, maxLength: 256}
        address: {type: string, maxLength: 1000}
        phone: {type: string, maxLength: 256}
        email: {type: string, maxLength: 256}
        instructions: {type: string, maxLength: 1000}
        pickup: {$ref: '#/components/schemas/Contact'}
        barcodes: {type: array, maxItems: 100, items: {type: string, maxLength: 256}}
        requires: {type: array, items: {type: string, enum: [PHOTO, SIGNATURE, NAME, BARCODES]}}
        hasGoods: {type: boolean, description: Overrides the rule by which an order has goods.}
        attributes: {type: object, maxProperties: 100, additionalProperties: {type: string, maxLength: 1000}}
        slot: {$ref: '#/components/schemas/NewSlot'}
    NewSlot:
      description: A slot to promise. Without one the order keeps its own, and one with neither time withdraws that.
      type: object
      properties:
        startTime: {type: string, format: date-time}
        endTime: {type: string, format: date-time}
    Report:
      description: A visit started or ended no earlier than this. Send {} for no news.
      type: object
      properties:
        visitIndex: {type: integer, format: int32}
        startTime: {type: string, format: date-time}
        endTime: {type: string, format: date-time}
    DriverReport:
      description: >-
        ARRIVED, DEPARTED, SKIPPED and EXPECTED name a stop by shipmentIndex or a unique shipmentLabel, with isPickup
        where the route has both visits.
      type: object
      required: [kind]
      properties:
        id: {type: string, minLength: 1, maxLength: 128, description: The same id again stores nothing.}
        kind: {type: string, enum: [STARTED, ARRIVED, DEPARTED, SKIPPED, EXPECTED, BREAK_STARTED, BREAK_ENDED, ON_PLAN, ENDED]}
        time: {type: string, format: date-time, description: Defaults to now.}
        shipmentIndex: {type: integer, format: int32}
        shipmentLabel: {type: string}
        isPickup: {type: boolean}
        outcome: {type: string, enum: [SUCCEEDED, FAILED], description: Of DEPARTED. Defaults to SUCCEEDED.}
        expectedTime: {type: string, format: date-time, description: Of EXPECTED.}
        note: {type: string, maxLength: 1000}
        reason: {type: string, enum: [NOT_HOME, REFUSED, WRONG_ADDRESS, CLOSED, NO_ACCESS, DAMAGED, MISSING, NO_TIME, OTHER], description: "Of SKIPPED, or of DEPARTED with FAILED."}
        recipient: {type: string, maxLength: 256, description: Who took it.}
        location: {$ref: '#/components/schemas/TapLocation'}
        barcodes: {type: array, maxItems: 100, items: {type: string, minLength: 1, maxLength: 256}, description: Those that were scanned or typed.}
        routeRevision: {type: integer, format: int32, minimum: 1, description: The revision that its sender saw. A stop that was on it is taken.}
        routeId: {type: string, format: uuid, description: The route that its sender saw. Only a link to a superseded plan needs it.}
        sentTime: {type: string, format: date-time, description: The sender's clock as it sends. Its times are corrected if that is over a minute ahead.}
    # Under one name in both branches of a oneOf, openapi-generator's TypeScript imports it twice.
    BatchedReport:
      description: A DriverReport in an array.
      allOf: [{$ref: '#/components/schemas/DriverReport'}]
    CloudEvent:
      description: A CloudEvent 1.0. Later releases may add types, and fields of data.
      type: object
      required: [specversion, id, source, type, time, subject, datacontenttype, data]
      properties:
        specversion: {type: string}
        id: {type: string, format: uuid}
        source: {type: string}
        type: {type: string, example: dev.routebook.plan.revised}
        time: {type: string, format: date-time}
        subject: {type: string, format: uuid, description: The plan's or the route's id.}
        datacontenttype: {type: string}
        data:
          description: The event's type decides which of these it has.
          type: object
          properties:
            planId: {type: string, format: uuid, description: Absent for a lone route.}
            fleet: {type: string, description: "Absent in an event from before there were fleets, which is default's."}
            leftFleet: {type: boolean, description: "Of plan.updated and route.updated: it has moved to another fleet."}
            timeZone: {type: string, description: Of plan.* and route.updated.}
            routeId: {type: string, format: uuid, description: "Of route.*, stop.* and an order on a route."}
            vehicleLabel: {type: string, description: "Of route.*, stop.* and an order on a route."}
            actor: {type: string, description: "Who stored, changed or deleted it."}
            revision: {type: integer, format: int32}
            cause: {type: string, description: "Of a revision, such as EDIT."}
            byRetention: {type: boolean, description: Of plan.deleted and route.deleted.}
            name: {type: string, description: Of plan.*.}
            tags: {type: array, items: {type: string}}
            status: {type: string, enum: [ACTIVE, DRAFT, SUPERSEDED]}
            totalCost: {type: number, format: double, description: Absent if it isn't known.}
            usedVehicleCount: {type: integer, format: int32}
            skippedShipmentCount: {type: integer, format: int32}
            violationCount: {type: integer, format: int32}
            revisedRouteCount: {type: integer, format: int32, description: Of plan.revised.}
            routeIds: {type: array, maxItems: 100, items: {type: string, format: uuid}, description: Of plan.revised.}
            supersededBy: {type: string, format: uuid, description: Of plan.updated.}
            routeTotalCost: {type: number, format: double, description: Of a lone route. Absent if it isn't known.}
            visitCount: {type: integer, format: int32, description: Of a lone route.}
            stage:
              description: Of order.*. The order's, once this has happened.
              type: string
              enum: [UNASSIGNED, CANCELLED, PLANNED, OPEN, DONE, FAILED, NOT_ATTEMPTED, UNCONFIRMED, CARRIED_OVER]
            time: {type: string, format: date-time, description: "Of an order's outcome, if somebody gave one."}
            reason: {type: string, description: "Of an order's outcome, the driver's note. Of route.conflict, its kind."}
            reasonCode: {type: string, description: "Of order.failed, the report's reason, such as NOT_HOME."}
            reference: {type: string, description: "Of stop.* and order.*, from the order's details."}
            slotStartTime: {type: string, format: date-time, description: Of order.delayed and order.details_changed.}
            slotEndTime: {type: string, format: date-time, description: Of order.delayed and order.details_changed.}
            carriedTo: {type: string, format: uuid, description: Of order.carried_over.}
            removed: {type: boolean, description: "Of order.cancelled and order.erased: a restore has taken it out of the plan, and its index is free."}
            plannedStartTime: {type: string, format: date-time, description: Of route.overdue.}
            state:
              description: The route's in route.reported, and the stop's in stop.* and order.*.
              type: string
              enum: [NOT_STARTED, UNDER_WAY, ENDED, OPEN, ARRIVED, SUCCEEDED, FAILED, SKIPPED, CANCELLED, VISITED]
            delay: {$ref: '#/components/schemas/Duration'}
            expectedEndTime: {type: string, format: date-time, description: Of route.reported.}
            retracted: {type: boolean, description: Of route.reported.}
            reportCount: {type: integer, format: int32, description: Of route.reported.}
            reportIds: {type: array, maxItems: 100, items: {type: string}, description: Of route.reported.}
            shipmentIndex: {type: integer, format: int32, description: Of stop.* and order.*.}
            isPickup: {type: boolean, description: Of stop.* and order.*.}
            shipmentLabel: {type: string, description: Of stop.* and order.*.}
            expectedTime: {type: string, format: date-time, description: Of stop.* and order.*.}
            lateBy: {$ref: '#/components/schemas/Duration'}
          additionalProperties: true
    Shipment:
      description: Google's Shipment. One of its pickups is made, and then one of its deliveries.
      type: object
      properties:
        label: {type: string}
        displayName: {type: string}
        pickups: {type: array, items: {$ref: '#/components/schemas/VisitRequest'}}
        deliveries: {type: array, items: {$ref: '#/components/schemas/VisitRequest'}}
        loadDemands: {$ref: '#/components/schemas/Loads'}
        penaltyCost: {type: number, format: double, description: What skipping it costs. Without one it is mandatory.}
        allowedVehicleIndices: {type: array, items: {type: integer, format: int32}}
        costsPerVehicle: {type: array, items: {type: number, format: double}}
        costsPerVehicleIndices: {type: array, items: {type: integer, format: int32}}
        pickupToDeliveryTimeLimit: {$ref: '#/components/schemas/Duration'}
        pickupToDeliveryAbsoluteDetourLimit: {$ref: '#/components/schemas/Duration'}
        pickupToDeliveryRelativeDetourLimit: {type: number, format: double}
        shipmentType: {type: string}
        ignore: {type: boolean}
      additionalProperties: true
    VisitRequest:
      description: Where and when a shipment may be picked up or delivered.
      type: object
      properties:
        label: {type: string}
        arrivalLocation: {$ref: '#/components/schemas/Location'}
        arrivalWaypoint: {$ref: '#/components/schemas/Waypoint'}
        departureLocation: {$ref: '#/components/schemas/Location'}
        departureWaypoint: {$ref: '#/components/schemas/Waypoint'}
        timeWindows: {type: array, items: {$ref: '#/components/schemas/TimeWindow'}}
        duration: {$ref: '#/components/schemas/Duration'}
        cost: {type: number, format: double}
        loadDemands: {$ref: '#/components/schemas/Loads'}
        tags: {type: array, items: {type: string}}
        visitTypes: {type: array, items: {type: string}}
        avoidUTurns: {type: boolean}
      additionalProperties: true
    Waypoint:
      description: A place, by its position or by Google's id for it.
      type: object
      properties:
        location:
          type: object
          properties:
            latLng: {$ref: '#/components/schemas/Location'}
            heading: {type: integer, format: int32}
          additionalProperties: true
        placeId: {type: string}
        sideOfRoad: {type: boolean}
        vehicleStopover: {type: boolean}
      additionalProperties: true
    TimeWindow:
      description: When a visit may start. A start outside the soft times has a price.
      type: object
      properties:
        startTime: {type: string, format: date-time}
        endTime: {type: string, format: date-time}
        softStartTime: {type: string, format: date-time}
        softEndTime: {type: string, format: date-time}
        costPerHourBeforeSoftStartTime: {type: number, format: double}
        costPerHourAfterSoftEndTime: {type: number, format: double}
      additionalProperties: true
    PlanEdit:
      description: Operations, applied in order.
      type: object
      required: [operations]
      properties:
        baseRevision: {type: integer, format: int32, minimum: 1, description: The revision that they were composed on.}
        operations: {type: array, minItems: 1, maxItems: 100, items: {$ref: '#/components/schemas/PlanOperation'}}
    PlanOperation:
      description: >-
        An operation names a shipment or a vehicle by its index or a unique label, or a shipment that the edit has added by
        its ref. assign and retry may also name a vehicle, positions in the resulting route, alternatives, and goods. add
        and update take a whole shipment, patch a JSON merge patch of one, addVehicle and updateVehicle a whole vehicle,
        and reorder all the route's visits. carryOver names a shipment of the plan fromPlanId.
      type: object
      required: [op]
      properties:
        op: {type: string, enum: [assign, unassign, reorder, add, update, patch, cancel, retry, carryOver, withdraw, addVehicle, updateVehicle, takeBackDelays, scale]}
        travel: {type: number, format: double, description: Of scale. Each open leg takes so many times as long.}
        spare: {type: boolean, default: true, description: Of withdraw. Whether a vehicle that has no route may take its orders.}
        ref: {type: string, description: Of add and carryOver. Later operations may give it as shipmentRef.}
        shipmentRef: {type: string}
        goods: {$ref: '#/components/schemas/Transfer'}
        toVehicleIndex: {type: integer, format: int32, description: Of withdraw. The colleague who takes all its orders.}
        toVehicleLabel: {type: string}
        fromPlanId: {type: string, format: uuid}
        toShipmentIndex: {type: integer, format: int32, description: Of carryOver. The order of this plan that it goes on as.}
        toShipmentLabel: {type: string}
        toShipmentRef: {type: string}
        timeWindows: {type: array, items: {type: object}, description: "Of carryOver, as in Google's request."}
        vehicle: {type: object, description: "A Vehicle, as in Google's request."}
        shipmentIndex: {type: integer, format: int32}
        shipmentLabel: {type: string}
        vehicleIndex: {type: integer, format: int32}
        vehicleLabel: {type: string}
        pickupPosition: {type: integer, format: int32}
        deliveryPosition: {type: integer, format: int32}
        pickupAlternative: {type: integer, format: int32}
        deliveryAlternative: {type: integer, format: int32}
        shipment: {$ref: '#/components/schemas/Shipment'}
        visits:
          description: Of reorder, the route's visits in their new order. Of scale, a number, by which each open visit's time is multiplied.
          oneOf:
            - type: array
              items:
                type: object
                properties:
                  shipmentIndex: {type: integer, format: int32}
                  shipmentLabel: {type: string}
                  shipmentRef: {type: string}
                  isPickup: {type: boolean}
            - {type: number, format: double}
    Transfer:
      description: How goods get into a vehicle that doesn't have them.
      type: string
      enum: [HANDED_OVER, FETCH]
    PlaceQuestion:
      description: One of the request's shipments or a new one, and perhaps one vehicle. Any operations are applied first.
      type: object
      properties:
        shipmentIndex: {type: integer, format: int32}
        shipmentLabel: {type: string}
        shipment: {$ref: '#/components/schemas/Shipment'}
        vehicleIndex: {type: integer, format: int32}
        vehicleLabel: {type: string}
        limit: {type: integer, format: int32, minimum: 1, maximum: 100, default: 5}
        shipmentRef: {type: string}
        goods: {$ref: '#/components/schemas/Transfer'}
        baseRevision: {type: integer, format: int32, minimum: 1}
        operations: {type: array, maxItems: 100, items: {$ref: '#/components/schemas/PlanOperation'}}
