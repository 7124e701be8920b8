-- +goose Up

-- Up and down states. The import pairs all of an element's events into its outages of origin 'event'.
create table sla.events (
    element     text collate "C" not null references sla.elements,
    happened_at timestamptz not null check (happened_at between '1900-01-01Z' and '2200-01-01Z'),
    state       text not null check (state in ('down', 'up')),
    cause       text not null default '' check (octet_length(cause) <= 2000),
    primary key (element, happened_at, state)
);
call sla.keep_history('events');

-- The latest version of each maintenance notice, one row for each window and circuit. A cancelled one stays,
-- so that an older version cannot bring its window back. The import makes the outages of origin 'notice' from these.
create table sla.notices (
    id             bigint generated always as identity primary key,
    provider       text not null,
    maintenance_id text not null check (maintenance_id <> ''),
    sequence       integer not null check (sequence >= 0),
    stamped_at     timestamptz check (isfinite(stamped_at)),
    status         text not null,
    summary        text not null default '',
    circuit        text not null default '', -- as the notice names it; it need not be in the inventory
    impact         text not null default '',
    started_at     timestamptz check (started_at between '1900-01-01Z' and '2200-01-01Z'),
    ended_at       timestamptz check (ended_at <= '2200-01-01Z'),
    constraint window_is_whole check ((started_at is null) = (ended_at is null) and ended_at >= started_at)
);
call sla.keep_history('notices');

-- +goose Down
call sla.drop_with_history('notices');
call sla.drop_with_history('events');
