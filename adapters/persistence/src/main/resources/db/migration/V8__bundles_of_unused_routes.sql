-- Most routes of some plans say nothing but which vehicle stayed at home. Neighbouring ones share a row here, until
-- something is to be written about one of them. Each route is either in one bundle or in the table route.
create table route_bundle (
    id               uuid primary key, -- its routes' ids, with the last six bits cleared
    plan_id          uuid not null references plan on delete cascade,
    update_time      timestamptz not null,
    retag_count      integer,
    plan_status      text,
    actor            text not null,
    tags             text[] collate "C",
    vehicle_keys     integer[] not null, -- a hash of each label
    route_ids        uuid[] not null,
    vehicle_indexes  integer[] not null,
    vehicle_labels   text[] collate "C" not null
);

create index bundle_by_plan on route_bundle (plan_id);
create index bundle_by_vehicle on route_bundle using gin (vehicle_keys) with (gin_pending_list_limit = 2048);
create index bundle_by_tag on route_bundle using gin (tags) with (gin_pending_list_limit = 256) where tags is not null;

-- The rows that they would have had. Only a route whose document is exactly this one is ever bundled.
create view bundled_route as
    select route_bundle.id as bundle, unused.id, plan_id, update_time, 0::float8 as total_cost, 1 as revision,
           vehicle_index, 0 as visit_count, 0 as violation_count, 0 as warning_count, null::smallint as start_nanos,
           null::smallint as end_nanos, null::timestamptz as start_time, null::timestamptz as end_time,
           null::bigint as shipment_count, null::float8 as distance_meters, null::numeric as travel_seconds,
           null::numeric as wait_seconds, null::numeric as delay_seconds, null::numeric as break_seconds,
           null::numeric as visit_seconds, null::numeric as total_seconds, null::text[] collate "C" as load_types,
           null::bigint[] as load_peaks, 'CREATE' as cause, actor, vehicle_label, tags, plan_status, retag_count,
           null::bytea as findings,
           '\x01' || convert_to('{' || concat_ws(',', '"vehicleIndex":' || nullif(vehicle_index, 0),
                                                 '"vehicleLabel":"' || nullif(vehicle_label, '') || '"') || '}',
                                'UTF8') as document
    from route_bundle, unnest(route_ids, vehicle_indexes, vehicle_labels) as unused (id, vehicle_index, vehicle_label);

-- For reading. A query must name a plan or a bundle, or it opens every bundle.
create view any_route as
    select null::uuid as bundle, id, plan_id, update_time, total_cost, revision, vehicle_index, visit_count,
           violation_count, warning_count, start_nanos, end_nanos, start_time, end_time, shipment_count,
           distance_meters, travel_seconds, wait_seconds, delay_seconds, break_seconds, visit_seconds, total_seconds,
           load_types, load_peaks, cause, actor, vehicle_label, tags, plan_status, retag_count, findings, document
    from route
    union all
    select * from bundled_route;

-- The view revision stays as it is, for the first release.
create view any_revision as
    select null::uuid as bundle, * from revision
    union all
    select bundle, id, revision, update_time, cause, actor, total_cost, shipment_count, distance_meters, travel_seconds,
           wait_seconds, delay_seconds, break_seconds, visit_seconds, total_seconds, load_types, load_peaks, findings,
           document
    from bundled_route;

-- The first release doesn't see bundles, so none is made while a replica of it may be at work. The service deletes
-- this row if it has created the schema itself.
create table first_release (gone_by timestamptz not null);
insert into first_release values (now() + interval '7 days');
