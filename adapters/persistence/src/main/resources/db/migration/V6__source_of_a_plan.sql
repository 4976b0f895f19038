-- Null for Google's format. The two tables keep the same columns in the same order.
alter table plan add source text;
alter table earlier_plan add source text;

create or replace view plan_revision as select * from earlier_plan union all select * from plan;
