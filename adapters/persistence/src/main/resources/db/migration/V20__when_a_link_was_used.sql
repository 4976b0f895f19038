alter table driver_link add use_time timestamptz;

-- Using a link changes nothing of its plan.
drop trigger link_notes_change on driver_link;
create trigger link_notes_change after insert or update of plan_id, due_time, expire_time or delete on driver_link
    for each row execute function note_change_of_day();
