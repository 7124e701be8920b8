-- +goose Up

-- When the ticket was opened, when planned work was announced, and how long it waited for the customer.
call sla.add_column('outages', 'reported_at', 'timestamptz');
call sla.add_column('outages', 'notified_at', 'timestamptz');
call sla.add_column('outages', 'on_hold_s', 'integer not null default 0');
-- The feed that last wrote the record: the kind of import, then a colon and the name if it was a [sources.NAME].
-- It is empty for a record that SQL or an earlier release wrote.
call sla.add_column('outages', 'source', $$text collate "C" not null default ''$$);
alter table sla.revision_files add source text collate "C" not null default '';

-- The rows that are there meet these, so they need not be read again.
alter table sla.outages
    drop constraint outages_origin_check,
    add constraint outages_origin_check check (origin in ('ticket', 'event', 'notice', 'measurement', 'counter')) not valid,
    add constraint outage_terms_make_sense check (on_hold_s >= 0 and isfinite(reported_at) and isfinite(notified_at)) not valid;

-- A stored window was notified by the first stored version that had it. That is no change to the data, so it makes no revision.
alter table sla.outages disable trigger user;
update sla.outages o set notified_at = (
    select min(n.stamped_at) from (
        select maintenance_id, circuit, started_at, ended_at, stamped_at from sla.notices
        union all
        select maintenance_id, circuit, started_at, ended_at, stamped_at from sla.notices_history
    ) n
    where n.maintenance_id = o.ticket collate "default" and n.started_at = o.started_at and n.ended_at = o.ended_at
        and lower(n.circuit) = lower(o.element collate "default"))
where origin = 'notice';
alter table sla.outages enable trigger user;

-- +goose Down
delete from sla.outages where origin = 'counter';
alter table sla.outages
    drop constraint outage_terms_make_sense,
    drop constraint outages_origin_check,
    add constraint outages_origin_check check (origin in ('ticket', 'event', 'notice', 'measurement'));
alter table sla.revision_files drop source;
call sla.drop_column('outages', 'source');
call sla.drop_column('outages', 'on_hold_s');
call sla.drop_column('outages', 'notified_at');
call sla.drop_column('outages', 'reported_at');
