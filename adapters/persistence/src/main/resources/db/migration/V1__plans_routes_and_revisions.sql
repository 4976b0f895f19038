-- A route is one compressed document, with only those columns beside it that lists, search and statistics need.
--
-- Ids are UUIDv7, so they give the time of creation and sort by it; a plan's routes sort in the response's order.
-- Durations are seconds, exact to the nanosecond. A time's *_nanos column holds what its microseconds leave over.
-- Users' text is escaped where it holds U+0000 or U+0001, and compares byte by byte.

create table plan (
    id                       uuid primary key,
    name                     text collate "C" not null,
    tags                     text[] collate "C",
    has_request              boolean not null,
    skipped_count            integer not null,
    skipped_mandatory_count  integer not null,
    used_vehicle_count       integer not null,
    start_time               timestamptz,
    end_time                 timestamptz,
    start_nanos              smallint,
    end_nanos                smallint,
    shipment_count           bigint,
    travel_seconds           numeric,
    wait_seconds             numeric,
    delay_seconds            numeric,
    break_seconds            numeric,
    visit_seconds            numeric,
    total_seconds            numeric,
    distance_meters          double precision,
    load_types               text[] collate "C",
    load_peaks               bigint[],
    cost_keys                text[] not null,
    cost_values              double precision[] not null,
    total_cost               double precision not null,
    violation_count          integer not null,
    warning_count            integer not null,
    own_findings             bytea
);

-- The time under way, which an unused route or an empty plan doesn't have. Traffic can put an end before its start.
create function span(start_time timestamptz, end_time timestamptz) returns tstzrange
    language sql immutable parallel safe
    return tstzrange(least(start_time, end_time), greatest(start_time, end_time), '[]');

create index plan_by_name on plan (name, id);
create index plan_by_start on plan (start_time, id);
create index plan_by_span on plan using gist (span(start_time, end_time)) where start_time is not null;
create index plan_by_tag on plan using gin (tags) with (fastupdate = off) where tags is not null;

create table plan_document (
    plan_id  uuid primary key references plan on delete cascade,
    frame    bytea not null, -- the response without its routes
    request  bytea
);

-- Each route's newest revision, so that storing a plan writes one row per route.
create table route (
    id               uuid primary key,
    plan_id          uuid, -- null for a lone route
    update_time      timestamptz not null,
    total_cost       double precision not null,
    revision         integer not null,
    vehicle_index    integer not null,
    visit_count      integer not null,
    violation_count  integer not null,
    warning_count    integer not null,
    start_nanos      smallint,
    end_nanos        smallint,
    start_time       timestamptz,
    end_time         timestamptz,
    shipment_count   bigint,
    distance_meters  double precision,
    travel_seconds   numeric,
    wait_seconds     numeric,
    delay_seconds    numeric,
    break_seconds    numeric,
    visit_seconds    numeric,
    total_seconds    numeric,
    load_types       text[] collate "C",
    load_peaks       bigint[],
    cause            text not null,
    actor            text not null,
    vehicle_label    text collate "C" not null,
    tags             text[] collate "C",
    finding_keys     text[] collate "C", -- the codes found, and their severities
    shipment_keys    text[] collate "C", -- the shipments' labels; a digest stands for a long one
    findings         bytea,
    document         bytea not null
);

-- A plan's routes follow it in the order of ids, so they need no index of their own. A foreign key would need one,
-- and a check for every route stored.
create function delete_routes_of_plan() returns trigger language plpgsql as $$
begin
    delete from route
    where plan_id = old.id and id between old.id and cast(left(cast(old.id as text), 19) || 'ffff-ffffffffffff' as uuid);
    return null;
end $$;

create trigger plan_takes_its_routes after delete on plan for each row execute function delete_routes_of_plan();

create index lone_route on route (id) where plan_id is null;
create index route_by_start on route (start_time, id) where start_time is not null;
-- Its entries are all alike, and so take a few bytes each.
create index unused_route on route (start_time) where start_time is null;
-- A label can be longer than an index entry.
create index route_by_vehicle on route (hashtext(vehicle_label), id);
create index route_by_span on route using gist (span(start_time, end_time)) where start_time is not null;
create index route_by_tag on route using gin (tags) with (gin_pending_list_limit = 256) where tags is not null;
create index route_by_finding on route using gin (finding_keys) with (gin_pending_list_limit = 256)
    where finding_keys is not null;
-- Every look-up reads the pending list, so it is kept short.
create index route_by_shipment on route using gin (shipment_keys) with (gin_pending_list_limit = 256)
    where shipment_keys is not null;

-- The revisions that a newer one has replaced.
create table earlier_revision (
    route_id         uuid references route on delete cascade,
    revision         integer,
    create_time      timestamptz not null,
    cause            text not null,
    actor            text not null,
    total_cost       double precision not null,
    shipment_count   bigint,
    distance_meters  double precision,
    travel_seconds   numeric,
    wait_seconds     numeric,
    delay_seconds    numeric,
    break_seconds    numeric,
    visit_seconds    numeric,
    total_seconds    numeric,
    load_types       text[] collate "C",
    load_peaks       bigint[],
    findings         bytea,
    document         bytea not null,
    primary key (route_id, revision)
);

create view revision as
    select * from earlier_revision
    union all
    select id, revision, update_time, cause, actor, total_cost, shipment_count, distance_meters, travel_seconds,
           wait_seconds, delay_seconds, break_seconds, visit_seconds, total_seconds, load_types, load_peaks, findings,
           document
    from route;

-- A key outlives what it stored, so that a late retry can't bring back a deleted plan.
create table idempotency_key (
    key          text collate "C" primary key,
    fingerprint  text not null,
    stored_id    uuid not null,
    create_time  timestamptz not null
);

create index idempotency_key_by_age on idempotency_key (create_time);

-- Documents are compressed already.
alter table plan_document alter frame set storage external, alter request set storage external;
alter table route alter document set storage external;
alter table earlier_revision alter document set storage external;
