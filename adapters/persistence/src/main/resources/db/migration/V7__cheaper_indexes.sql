-- Most routes of some plans are unused. Each now takes two index entries in place of three, and the entries of one
-- vehicle's unused routes are alike, which PostgreSQL stores as one with a list of rows.
lock table route in access exclusive mode;

drop index route_by_vehicle, unused_route;
create index route_by_vehicle on route (hashtext(vehicle_label), id) where start_time is not null;
create index unused_route on route (hashtext(vehicle_label)) where start_time is null;

-- Ids only grow, so no room need be kept between them.
alter index route_pkey set (fillfactor = 100);

-- Under load, longer pending lists halve the work of storing a plan. Every look-up reads them, so the service empties
-- them every few seconds.
alter index route_by_shipment set (gin_pending_list_limit = 2048);
alter index route_by_order_word set (gin_pending_list_limit = 2048);

-- A long route's labels then fill the gap that its document leaves in a page, and more rows fit in theirs.
alter table route set (toast_tuple_target = 1600);
