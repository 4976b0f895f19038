-- A row for each route that has had a report. It is apart from the route's own row, whose many indexes each report
-- would otherwise have to update. The figures are those of the reports that stand, for statistics to sum.
create table route_progress (
    route_id               uuid primary key references route on delete cascade,
    version                integer not null, -- counts the changes to its reports
    standing_count         integer not null,
    weight                 bigint not null,  -- the heap that reading its reports takes
    succeeded              integer not null,
    failed                 integer not null,
    skipped                integer not null,
    on_time                integer not null,
    late                   integer not null,
    out_of_order           integer not null,
    arrivals               integer not null,
    arrival_delay_seconds  numeric not null,
    planned_visit_seconds  numeric not null,
    actual_visit_seconds   numeric not null,
    planned_route_seconds  numeric not null,
    actual_route_seconds   numeric not null
) with (fillfactor = 70);

-- Only retract_time ever changes.
create table report (
    route_id        uuid references route_progress on delete cascade,
    number          integer, -- from 0, in the order in which they came
    route_revision  integer not null,
    time            timestamptz not null,
    receive_time    timestamptz not null,
    expected_time   timestamptz,
    retract_time    timestamptz,
    shipment_index  integer,
    is_pickup       boolean,
    id              text not null,
    kind            text not null,
    outcome         text,
    shipment_label  text not null,
    note            text not null,
    actor           text not null,
    primary key (route_id, number)
);

create table driver_link (
    id            uuid primary key,
    route_id      uuid not null references route on delete cascade,
    token_digest  bytea not null unique,
    expire_time   timestamptz not null,
    actor         text not null
);

create index driver_link_by_route on driver_link (route_id);
