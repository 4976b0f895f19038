-- A writer only appends here, in the transaction of its change. Its serial is taken before its commit, so a slow
-- writer's row can appear behind a later one's, and no reader may follow it.
create table new_event (
    serial   bigint generated always as identity primary key,
    id       uuid not null,
    time     timestamptz not null,
    plan_id  uuid,
    type     text not null,
    json     text not null -- the whole CloudEvent
);

-- Committed events are moved here by one caller at a time, so a position is never given behind another.
create table event (
    position  bigint primary key,
    id        uuid not null,
    time      timestamptz not null,
    plan_id   uuid,
    type      text not null,
    json      text not null
);

create index event_by_plan on event (plan_id, position) where plan_id is not null;
create index event_by_type on event (type, position);

-- One row: the newest event, and the newest that has expired. Its lock is the turn to give positions.
create table feed (
    is_the_one        boolean primary key default true check (is_the_one),
    last_position     bigint not null,
    last_id           uuid not null,
    expired_position  bigint not null,
    expired_id        uuid not null
);

insert into feed values (true, 0, '00000000-0000-0000-0000-000000000000', 0, '00000000-0000-0000-0000-000000000000');

-- One call, so that a replica which dies or hangs never holds the lock. A plan's writers take their serials under that
-- plan's lock, which keeps its events in order.
create function publish_events(out end_position bigint, out end_id uuid) language plpgsql as $$
begin
    if exists (table new_event) then
        select last_position into end_position from feed for update;
        with moved as (delete from new_event returning *),
             placed as (
                 insert into event
                 select end_position + row_number() over (order by serial), id, time, plan_id, type, json from moved
                 returning position, id)
        update feed set last_position = position, last_id = id
        from (select * from placed order by position desc limit 1) as newest;
        notify routebook_events;
    end if;
    select last_position, last_id into end_position, end_id from feed;
end $$;

create table webhook (
    name                text primary key,
    position            bigint not null,
    mark                integer not null,
    holder              uuid,
    lease_time          timestamptz,
    failing_since       timestamptz,
    attempts            integer not null default 0,
    retry_time          timestamptz,
    passed_over         bigint not null default 0,
    last_delivery_time  timestamptz,
    last_error          text,
    last_error_time     timestamptz
);

alter table route_progress
    add at_risk    integer[] not null default '{}', -- twice the shipment's index, and one more for its pickup
    add risk_time  timestamptz,                     -- what that was forecast for
    add look_time  timestamptz default now();       -- when to forecast it again, if ever

create index route_progress_to_look_at on route_progress (look_time) where look_time is not null;
