-- Apart from V8, which locks plan: holding both locks could end in a deadlock with a replica of the first release.
create or replace view revision as
    select *, null::uuid as bundle from earlier_revision
    union all
    select id, revision, update_time, cause, actor, total_cost, shipment_count, distance_meters, travel_seconds,
           wait_seconds, delay_seconds, break_seconds, visit_seconds, total_seconds, load_types, load_peaks, findings,
           document, bundle
    from any_route;
