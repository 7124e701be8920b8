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

-- Each part of a record that a doubtful replacement took out. The row's revision is that of the import.
create table sla.replacements (
    id         bigint generated always as identity primary key,
    element    text collate "C" not null references sla.elements,
    ticket     text collate "C" not null,
    cause      text not null,
    started_at timestamptz not null, -- of the record that was replaced
    ended_at   timestamptz,
    taken_from timestamptz not null,
    taken_to   timestamptz           -- null if the record was open
);
create index on sla.replacements (element);
call sla.keep_history('replacements');
call sla.grant_like('replacements', 'outages');
call sla.grant_like('replacements_history', 'outages_history');

-- Equipment's counts of unavailable seconds, from which the import makes the outages of origin 'counter'.
-- A row is one interval or, with no unavailable seconds, several of one length that follow each other.
create table sla.counters (
    element    text collate "C" not null references sla.elements,
    direction  text not null default 'both' check (direction in ('both', 'a-z', 'z-a')),
    started_at timestamptz not null check (started_at between '1900-01-01Z' and '2200-01-01Z'),
    ended_at   timestamptz not null,
    interval_s integer not null check (interval_s > 0),
    uas        integer not null,
    valid      boolean not null default true,
    primary key (element, direction, started_at),
    constraint intervals_are_whole check (ended_at > started_at and extract(epoch from ended_at - started_at) % interval_s = 0),
    constraint count_fits_its_interval check (uas = 0 or uas between 1 and interval_s and extract(epoch from ended_at - started_at) = interval_s)
);
call sla.keep_history('counters');
create index on sla.counters_history (element);
call sla.grant_like('counters', 'events');
call sla.grant_like('counters_history', 'events_history');

-- Each direction of a log is paired alone. The fraction is that of the second's last event with the state.
call sla.add_column('events', 'direction', $$text not null default 'both'$$, $$check (direction in ('both', 'a-z', 'z-a'))$$);
call sla.add_column('events', 'fraction_us', 'integer not null default 0', 'check (fraction_us between 0 and 999999)');
alter table sla.events
    drop constraint events_pkey,
    add primary key (element, happened_at, state, direction),
    drop constraint events_state_check,
    add constraint events_state_check check (state in ('down', 'up', 'unobserved', 'planned', 'downtime-start', 'downtime-end'));

-- Every version of a notice is kept from now on. assumed_status is the user's word for a first version that has none.
-- announced_at is the stamp of the first version that had the window, where that one is only in the history.
call sla.add_column('notices', 'uid', $$text not null default ''$$);
call sla.add_column('notices', 'assumed_status', $$text not null default ''$$);
call sla.add_column('notices', 'announced_at', 'timestamptz');

-- What follows only spells out what was stored, so it makes no revision.
alter table sla.notices disable trigger user;
alter table sla.outages disable trigger user;
update sla.notices n set announced_at = earlier.stamp
from (select provider, maintenance_id, lower(circuit) as circuit, started_at, ended_at, min(stamped_at) as stamp
      from sla.notices_history group by 1, 2, 3, 4, 5) earlier
where (n.provider, n.maintenance_id, lower(n.circuit), n.started_at, n.ended_at)
    = (earlier.provider, earlier.maintenance_id, earlier.circuit, earlier.started_at, earlier.ended_at)
    and earlier.stamp < coalesce(n.stamped_at, 'infinity');
-- The windows of one notice were stored as one version, whatever their stamps.
update sla.notices n set stamped_at = whole.stamp, announced_at = coalesce(n.announced_at, n.stamped_at)
from (select provider, maintenance_id, max(stamped_at) as stamp from sla.notices group by 1, 2) whole
where (n.provider, n.maintenance_id) = (whole.provider, whole.maintenance_id) and n.stamped_at is distinct from whole.stamp;
update sla.outages o set notified_at = n.stamp
from (select maintenance_id, lower(circuit) as circuit, started_at, ended_at, min(coalesce(announced_at, stamped_at)) as stamp
      from sla.notices group by 1, 2, 3, 4) n
where o.origin = 'notice' and o.ticket = n.maintenance_id and lower(o.element collate "default") = n.circuit
    and o.started_at = n.started_at and o.ended_at = n.ended_at;
alter table sla.notices enable trigger user;
alter table sla.outages enable trigger user;

-- +goose Down
delete from sla.notices n where exists (
    select from sla.notices later
    where (later.provider, later.maintenance_id) = (n.provider, n.maintenance_id)
        and (later.sequence, coalesce(later.stamped_at, '-infinity')) > (n.sequence, coalesce(n.stamped_at, '-infinity')));
call sla.drop_column('notices', 'announced_at');
call sla.drop_column('notices', 'assumed_status');
call sla.drop_column('notices', 'uid');

delete from sla.events where direction <> 'both' or state not in ('down', 'up');
alter table sla.events
    drop constraint events_pkey,
    add primary key (element, happened_at, state),
    drop constraint events_state_check,
    add constraint events_state_check check (state in ('down', 'up'));
call sla.drop_column('events', 'fraction_us');
call sla.drop_column('events', 'direction');

call sla.drop_with_history('counters');
call sla.drop_with_history('replacements');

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
