-- What is kept of an order beside its plan. A restore may free an index for another order, so an order is also known by
-- the revision that added it, and at most one row of an index is current.
create table order_details (
    plan_id        uuid,
    shipment_index integer,
    added_in       integer,
    is_current     boolean not null default true,
    is_delay_told  boolean not null default false,
    has_goods      boolean,
    update_time    timestamptz not null, -- of its document
    slot_start     timestamptz,
    slot_end       timestamptz,
    erase_time     timestamptz,
    eraser         text,
    reference      text,                 -- as in its document, for events
    task_id        text,                 -- VROOM's
    document       text,                 -- see DetailsDocument
    primary key (plan_id, shipment_index, added_in)
);

create index order_with_marks on order_details (plan_id) where slot_end is not null or erase_time is not null;
create index order_with_stated_goods on order_details (plan_id) where has_goods is not null;

-- What a search reads of neighbouring orders, a line for each; see OrderTexts.
create table order_text (
    owner_id uuid,                       -- a plan or a lone route
    chunk    integer,
    labels   text collate "C" not null,
    details  text collate "C",
    words    integer[],                  -- a hash of each word of both, if there are details
    primary key (owner_id, chunk)
) with (toast_tuple_target = 8160);

-- A search for a part of a word reads many of these, and would spend its time unpacking them.
alter table order_text alter labels set storage external, alter details set storage external, alter words set storage external;
create index order_text_by_word on order_text using gin (words) with (gin_pending_list_limit = 2048) where words is not null;

-- Both are written by the thousand, and a foreign key would check each row.
create function delete_orders_of_owner() returns trigger language plpgsql as $$
begin
    delete from order_details where plan_id = old.id;
    delete from order_text where owner_id = old.id;
    return null;
end $$;

create trigger plan_takes_its_orders after delete on plan for each row execute function delete_orders_of_owner();
create trigger lone_route_takes_its_orders after delete on route
    for each row when (old.plan_id is null) execute function delete_orders_of_owner();

-- The service fills shipment_indexes and order_text for what is there, while it runs.
-- bare_revision: the last at which retention has removed the geometry.
alter table route
    add shipment_indexes integer[],
    add bare_revision integer;
alter table plan add bare_revision integer;

update plan set words_pending = true where not words_pending;
drop index lone_route_to_index;
create index lone_route_to_index on route (id) where plan_id is null and shipment_indexes is null and visit_count > 0;
create index plan_with_geometry on plan (id) where source is null and bare_revision is distinct from revision;
create index lone_route_with_geometry on route (id) where plan_id is null and bare_revision is distinct from revision;

create table route_driver (
    route_id uuid primary key references route on delete cascade,
    name     text collate "C" not null,
    phone    text not null
);

alter table report
    add reason text,
    add recipient text,
    add latitude double precision,
    add longitude double precision,
    add accuracy_meters double precision,
    add barcodes text[];

create table attachment (
    route_id       uuid references route on delete cascade,
    id             text collate "C",
    plan_id        uuid not null,        -- for a lone route, its own id
    create_time    timestamptz not null,
    shipment_index integer not null,
    added_in       integer not null,
    size           integer not null,
    is_pickup      boolean not null,
    is_expired     boolean not null,     -- its parts are gone
    kind           text not null,
    media_type     text not null,
    digest         text not null,
    actor          text not null,
    primary key (route_id, id)
);

create index attachment_by_order on attachment (plan_id, shipment_index);
create index attachment_by_age on attachment (create_time) where not is_expired;

-- A picture goes in and out a part at a time, so that it is never whole on the heap.
create table attachment_part (
    route_id      uuid,
    attachment_id text collate "C",
    number        integer,
    bytes         bytea not null,
    primary key (route_id, attachment_id, number),
    foreign key (route_id, attachment_id) references attachment on delete cascade
);

alter table attachment_part alter bytes set storage external;

-- A recipient's link moves into the plan that takes the place of its own, and back if the one it was made in returns.
create table tracking_link (
    id              uuid primary key,
    plan_id         uuid not null references plan on delete cascade,
    origin_plan_id  uuid not null,
    expire_time     timestamptz not null,
    shipment_index  integer not null,
    added_in        integer not null,
    origin_index    integer not null,
    origin_added_in integer not null,
    is_current      boolean not null,    -- as for order_details
    token_digest    bytea not null unique,
    actor           text not null
);

create index tracking_link_by_order on tracking_link (plan_id, shipment_index);
create index moved_tracking_link on tracking_link (origin_plan_id) where origin_plan_id <> plan_id;

-- Plans that have superseded one another share a line. Unlike superseded_by, it outlasts a deletion and a return.
create table plan_line (
    plan_id uuid primary key references plan on delete cascade,
    line    uuid not null
);

create index plan_line_by_line on plan_line (line);

with recursive led (plan_id, last_id, steps) as (
    select id, id, 0 from plan where superseded_by is not null or id in (select superseded_by from plan)
    union all
    select plan_id, superseded_by, steps + 1 from led join plan on plan.id = led.last_id
    where superseded_by is not null and steps < 1000)
insert into plan_line select distinct on (plan_id) plan_id, last_id from led order by plan_id, steps desc;
