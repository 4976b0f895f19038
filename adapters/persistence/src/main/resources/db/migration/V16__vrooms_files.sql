-- VROOM's files as they were sent. A plan has a row from its first revision, and one more for each input that is attached.
create table vroom_original (
    plan_id             uuid references plan on delete cascade,
    from_revision       integer,
    output              bytea not null,
    input               bytea,
    time_origin         text not null,
    numbered_by_output  boolean not null,
    primary key (plan_id, from_revision)
);
