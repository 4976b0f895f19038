-- The revision that an edit made of the plan in stored_id, so that a retry can give the same answer.
alter table idempotency_key add revision integer;
