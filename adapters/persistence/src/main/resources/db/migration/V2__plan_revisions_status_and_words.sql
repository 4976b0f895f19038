-- Plans get revisions and a status, and orders an index of words. No row is rewritten: the defaults make each stored
-- plan active and its present state revision 1, and the service fills the index while it runs.

-- A replica of the first release may be at work. Giving way to it, and trying again, can't end in a deadlock.
do $$
begin
    loop
        begin
            set local lock_timeout = '300ms';
            lock table idempotency_key, plan, plan_document, route, earlier_revision in access exclusive mode;
            set local lock_timeout = 0;
            return;
        exception when lock_not_available or deadlock_detected then
            perform pg_sleep(0.1);
        end;
    end loop;
end $$;

alter table plan
    add revision       integer not null default 1,
    add update_time    timestamptz, -- null for revision 1, whose time the id gives
    add cause          text not null default 'CREATE',
    add actor          text,        -- null if the first release stored it; its routes then tell
    add status         text not null default 'ACTIVE',
    add superseded_by  uuid,
    add name_words     text[] collate "C",
    add words_pending  boolean not null default true;

-- order_words holds a hash of each word of the orders' labels: for a plan, those of its skipped orders.
-- The two counts say how they are laid out; see WordColumns.
-- order_labels holds the labels themselves, but only if the request adds to the response's.
alter table plan_document
    add order_words        integer[],
    add shared_word_count  integer,
    add most_own_words     integer,
    add order_labels       bytea;

alter table route
    add plan_status        text, -- null if active
    add retag_count        integer,
    add order_words        integer[],
    add shared_word_count  integer,
    add most_own_words     integer,
    add order_labels       bytea;

create index plan_by_name_word on plan using gin (array_to_tsvector(name_words)) with (fastupdate = off)
    where name_words is not null;
create index plan_by_order_word on plan_document using gin (order_words) with (gin_pending_list_limit = 256)
    where order_words is not null;
create index route_by_order_word on route using gin (order_words) with (gin_pending_list_limit = 256)
    where order_words is not null;
create index plan_without_words on plan (id) where words_pending;
create index lone_route_without_words on route (id) where plan_id is null and order_words is null and visit_count > 0;

-- The tables above hold each plan's newest revision. These hold what its revisions replaced, and only that. Triggers
-- fill them, so that the history is right whichever release writes. A writer first counts plan.revision up.

-- A column that is added to plan is added here too.
create table earlier_plan (like plan, primary key (id, revision), foreign key (id) references plan on delete cascade);

create view plan_revision as select * from earlier_plan union all select * from plan;

create table replaced_document (
    plan_id      uuid references plan on delete cascade,
    part         text, -- frame or request
    replaced_in  integer,
    document     bytea,
    primary key (plan_id, part, replaced_in)
);
alter table replaced_document alter document set storage external;

-- A route's own revision and its findings, until a revision of its plan changed either.
create table replaced_route (
    plan_id      uuid references plan on delete cascade,
    replaced_in  integer,
    route_id     uuid,
    revision     integer not null,
    is_revised   boolean not null, -- false if only its findings changed
    findings     bytea,
    primary key (plan_id, replaced_in, route_id)
);

create function keep_earlier_plan() returns trigger language plpgsql as $$
begin
    insert into earlier_plan select old.*;
    return null;
end $$;

create trigger plan_keeps_its_past after update of revision on plan
    for each row when (old.revision <> new.revision) execute function keep_earlier_plan();

create function keep_replaced_document() returns trigger language plpgsql as $$
begin
    insert into replaced_document
    select id, tg_argv[0], revision, case tg_argv[0] when 'frame' then old.frame else old.request end
    from plan where id = old.plan_id;
    return null;
end $$;

create trigger frame_keeps_its_past after update of frame on plan_document
    for each row when (old.frame <> new.frame) execute function keep_replaced_document('frame');
create trigger request_keeps_its_past after update of request on plan_document
    for each row when (old.request is distinct from new.request) execute function keep_replaced_document('request');

create function keep_replaced_route() returns trigger language plpgsql as $$
begin
    if old.revision <> new.revision then
        insert into earlier_revision
        values (old.id, old.revision, old.update_time, old.cause, old.actor, old.total_cost, old.shipment_count,
                old.distance_meters, old.travel_seconds, old.wait_seconds, old.delay_seconds, old.break_seconds,
                old.visit_seconds, old.total_seconds, old.load_types, old.load_peaks, old.findings, old.document)
        on conflict do nothing;
        if not found then
            -- The first release has put it there itself, and leaves it to us to describe the plan's revision.
            update plan set cause = new.cause, actor = new.actor, update_time = greatest(update_time, new.update_time)
            where id = old.plan_id;
        end if;
    end if;
    insert into replaced_route
    select id, revision, old.id, old.revision, old.revision <> new.revision, old.findings
    from plan where id = old.plan_id;
    return null;
end $$;

create trigger route_keeps_its_past after update of revision, findings on route
    for each row when (old.revision <> new.revision or old.findings is distinct from new.findings)
    execute function keep_replaced_route();

-- The first release begins an edit by copying a route's newest revision to earlier_revision, with its plan locked and
-- nothing changed yet. It knows neither plan revisions nor words, so this opens the one and marks the other as due.
create function open_revision_for_first_release() returns trigger language plpgsql as $$
begin
    with edited as (
        update route set order_words = null, order_labels = null
        where id = new.route_id and revision = new.revision
        returning plan_id)
    update plan set revision = revision + 1, words_pending = true where id = (select plan_id from edited);
    return null;
end $$;

create trigger first_release_edits after insert on earlier_revision
    for each row execute function open_revision_for_first_release();

-- A digest that doesn't depend on the order of keys. The first release still compares the fingerprint.
alter table idempotency_key add meaning text;
