-- What statistics and learning need of closed routes. It all follows from plans and reports. Triggers forget it when
-- either changes, and the service works it out again, as it does for the days that are there already.
alter table route_progress add found_closed boolean; -- null until the route has been gone through
create index route_progress_to_close on route_progress (plan_id) where found_closed is null;

create table route_account (
    route_id             uuid primary key references route_progress on delete cascade,
    is_priced            boolean not null, -- if not, its costs are 0
    unserved_count       integer not null,
    unconfirmed_count    integer not null,
    planned_cost         numeric not null,
    planned_seconds      numeric not null,
    repriced_cost        numeric not null,
    repriced_seconds     numeric not null,
    edit_cost            numeric not null,
    edit_seconds         numeric not null,
    start_cost           numeric not null,
    start_seconds        numeric not null,
    not_served_cost      numeric not null,
    not_served_seconds   numeric not null,
    sequence_cost        numeric not null,
    sequence_seconds     numeric not null,
    visits_cost          numeric not null,
    visits_seconds       numeric not null,
    travel_cost          numeric not null,
    travel_seconds       numeric not null,
    breaks_cost          numeric not null,
    breaks_seconds       numeric not null,
    unexplained_cost     numeric not null,
    unexplained_seconds  numeric not null
);

-- What a plan's account has beyond its used routes. It holds only while none of them has found_closed null.
create table plan_account (
    plan_id  uuid primary key references plan on delete cascade,
    like route_account
);
alter table plan_account drop route_id;

-- Each key is a digest, of the fleet too. Learning reads only the latest rows of a key.
create table measured_route (
    route_id      uuid primary key references route_progress on delete cascade,
    start_time    timestamptz not null,
    vehicle_key   bigint not null,
    profile_key   bigint not null,
    multiple      float8 not null,
    day           date not null,      -- of its start, by its plan's clock
    fleet         text collate "C" not null,
    base_seconds  integer[] not null, -- of each measured leg, as planned at a multiple of 1
    leg_seconds   integer[] not null
);
create index measured_route_by_fleet on measured_route (fleet, day, start_time, route_id);
create index measured_route_by_vehicle on measured_route (vehicle_key, day, start_time) where cardinality(leg_seconds) > 0;
create index measured_route_by_profile on measured_route (profile_key, day, start_time) where cardinality(leg_seconds) > 0;

create table measured_visit (
    route_id         uuid references measured_route on delete cascade,
    start_time       timestamptz not null, -- its route's, like the day
    second           bigint not null,      -- since 1970, at which it began
    kind_key         bigint not null,      -- its side and its types
    place_key        bigint,               -- those, and its place if it has one
    latitude         float8,
    longitude        float8,
    day              date not null,
    number           integer,
    planned_seconds  integer not null,
    actual_seconds   integer not null,
    shipment_index   integer not null,
    is_pickup        boolean not null,
    shipment_label   text not null,
    place_id         text not null,
    tags             text[],
    visit_types      text[],
    primary key (route_id, number)
);
create index measured_visit_by_place on measured_visit (place_key, day, second);
create index measured_visit_by_place_as_planned on measured_visit (place_key, planned_seconds, day, second);
create index measured_visit_by_kind on measured_visit (kind_key, day, second);
create index measured_visit_by_kind_as_planned on measured_visit (kind_key, planned_seconds, day, second);

-- An erasure blurs places, from which some legs were estimated. What was worked out before it is truer, and stays.
create function is_erasing() returns boolean language sql as $$
    select current_setting('routebook.erasing', true) is not distinct from 'on'
$$;

create function forget_closed_route() returns trigger language plpgsql as $$
begin
    delete from route_account where route_id = old.route_id;
    delete from measured_route where route_id = old.route_id;
    new.found_closed = null;
    return new;
end $$;
create trigger progress_forgets_closed_route before update on route_progress
    for each row when (old.found_closed is not null and not is_erasing()
                  and (new.found_closed is null or old.version <> new.version
                       or (not old.found_closed and old.look_time is distinct from new.look_time)))
    execute function forget_closed_route();

create function forget_closed_routes() returns trigger language plpgsql as $$
begin
    update route_progress set found_closed = null
    where plan_id = new.id and found_closed is not null
      and route_id between new.id and cast(left(cast(new.id as text), 19) || 'ffff-ffffffffffff' as uuid);
    delete from plan_account where plan_id = new.id;
    return null;
end $$;
-- At the commit, since a report locks its route before its progress, and every other writer must too.
create constraint trigger plan_forgets_closed_routes after update on plan initially deferred
    for each row when ((old.revision, old.recheck_count, old.status, old.fleet, old.time_zone)
                       is distinct from (new.revision, new.recheck_count, new.status, new.fleet, new.time_zone)
                       and not is_erasing())
    execute function forget_closed_routes();
