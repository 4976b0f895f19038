-- A user's own name for a plan or a lone route, with a digest of what was stored under it.
alter table plan
    add external_id     text collate "C",
    add content_digest  text;
alter table route
    add external_id         text collate "C",
    add content_digest      text,
    add stop_positions      integer[], -- see StopColumns
    add misses_soft_window  boolean not null default false;
create index plan_by_external_id on plan (hashtext(external_id)) where external_id is not null;
create index route_by_external_id on route (hashtext(external_id)) where external_id is not null;

-- The service finds the stops of the routes that are there, while it runs.
update plan set words_pending = true where not words_pending and start_time is not null;
drop index lone_route_without_words;
create index lone_route_to_index on route (id) where plan_id is null and stop_positions is null and visit_count > 0;

create function extent(stops integer[]) returns box
    language sql immutable parallel safe
    return box(point(stops[1], stops[2]), point(stops[3], stops[4]));
create index route_by_extent on route using gist (extent(stop_positions)) where cardinality(stop_positions) > 0;

create index route_past_soft_window on route (id) where misses_soft_window;

create index route_by_cost on route (total_cost, id) where start_time is not null and not lacks_cost;
create index route_by_fleet_cost on route (fleet, total_cost, id) where start_time is not null and not lacks_cost;
create index route_by_distance on route (distance_meters, id) where start_time is not null;
create index route_by_fleet_distance on route (fleet, distance_meters, id) where start_time is not null;
create index route_by_duration on route (cast(total_seconds as float8), id) where start_time is not null;
create index route_by_fleet_duration on route (fleet, cast(total_seconds as float8), id) where start_time is not null;

-- Whether a reported stop has missed a hard or a soft window. Of the days so far, only the hard ones are known.
alter table route_progress add is_late boolean not null default false;
update route_progress set is_late = true where late + late_by_departure > 0;
create index route_progress_late on route_progress (route_id) where is_late;

-- Which plans and lone routes have changed, for extracts. As with events, a writer appends to new_change, and one
-- function gives committed rows their position. plan_change outlives what it is about, so no cursor expires.
create table new_change (
    id     uuid not null,
    fleet  text collate "C" not null
);
create table plan_change (
    id        uuid,
    fleet     text collate "C", -- each that it has been in
    position  bigint not null,
    primary key (id, fleet)
);
create index plan_change_in_order on plan_change (position);

create table last_change (
    position   bigint not null,
    due_until  timestamptz not null -- the plans that links have made followed by then have been noted
);
insert into last_change values (0, now());
create index driver_link_by_due_time on driver_link (due_time);

-- Each position that a cursor has been given for. A restored store gives positions again, but never with the same id.
create table extract_cursor (
    position  bigint primary key,
    id        uuid not null default gen_random_uuid()
);

create function publish_changes() returns void language plpgsql as $$
declare
    next_position bigint;
begin
    if exists (table new_change) then
        update last_change set position = position + 1 returning position into next_position;
        with moved as (delete from new_change returning *)
        insert into plan_change select distinct id, fleet, next_position from moved
        on conflict (id, fleet) do update set position = excluded.position;
    end if;
end $$;

create function note_change() returns trigger language plpgsql as $$
begin
    insert into new_change select old.id, old.fleet where tg_op <> 'INSERT'
                     union select new.id, new.fleet where tg_op <> 'DELETE';
    return null;
end $$;
create trigger plan_notes_change after insert or update or delete on plan
    for each row execute function note_change();
create trigger new_lone_route_notes_change after insert on route
    for each row when (new.plan_id is null) execute function note_change();
create trigger lone_route_notes_change after update or delete on route
    for each row when (old.plan_id is null) execute function note_change();

create function note_change_of(changed uuid) returns void language sql as $$
    insert into new_change select id, fleet from plan where id = changed
                 union all select id, fleet from route where id = changed and plan_id is null
$$;

-- A report, a link, and all that silence brings, write their route's progress.
create function note_change_of_day() returns trigger language plpgsql as $$
begin
    perform note_change_of(coalesce(new.plan_id, old.plan_id));
    return null;
end $$;
create trigger progress_notes_change after update on route_progress
    for each row when (old.version <> new.version or old.told is distinct from new.told)
    execute function note_change_of_day();
create trigger new_progress_notes_change after insert on route_progress
    for each row when (new.version > 0) execute function note_change_of_day();
create trigger link_notes_change after insert or update or delete on driver_link
    for each row execute function note_change_of_day();

-- An order is carried over only while the plan that it goes on in is active.
create function note_change_of_origin() returns trigger language plpgsql as $$
begin
    if tg_table_name = 'plan' then
        perform note_change_of(origin) from (select distinct origin_plan_id as origin from carried_order where plan_id = new.id) as origins;
    else
        perform note_change_of(old.origin_plan_id), note_change_of(new.origin_plan_id);
    end if;
    return null;
end $$;
create trigger carrying_notes_change after insert or update or delete on carried_order
    for each row execute function note_change_of_origin();
create trigger status_notes_change after update on plan
    for each row when (old.status <> new.status) execute function note_change_of_origin();
