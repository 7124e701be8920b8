-- +goose Up

-- Each run's doubts, in the order in which it listed them. A replay reads them here.
create table sla.doubts (
    run      integer not null references sla.runs on delete cascade,
    position integer not null,
    code     text not null,
    element  text collate "C" not null,
    thing    text collate "C" not null, -- with the code and the element, what is doubted
    text     text not null,
    reported text not null,             -- the text in the report's language
    primary key (run, position)
);

-- What has been accepted is not doubted again. It outlives the run that it was accepted with.
create table sla.accepted_doubts (
    code        text not null,
    element     text collate "C" not null, -- as it was then; sla.old_ids leads to today's id
    thing       text collate "C" not null,
    text        text not null,
    run         integer not null,
    accepted_by text not null,
    db_role     text not null default session_user,
    accepted_at timestamptz not null default now()
);
create index on sla.accepted_doubts using hash (thing);

-- What a job's run has to mail: the whole report, or the index and each party's folder.
create table sla.parcels (
    run      integer not null references sla.runs on delete cascade,
    position integer not null,
    party    text not null, -- empty for the whole report or the index
    folder   text not null, -- for that one the run's, in full; for a party's, its name in there
    results  integer not null,
    breaches integer not null,
    adjusted boolean not null,
    figures  bigint not null,
    primary key (run, position)
);

-- One row for each mail that said why a job was held.
create table sla.held_mails (like sla.deliveries including all);

create trigger no_rewrite before update on sla.doubts execute function sla.refuse();
create trigger no_rewrite before update on sla.parcels execute function sla.refuse();
call sla.make_append_only('accepted_doubts');

-- The few rows that can earn a doubt, so that a run finds them without reading the rest.
create index odd_outages on sla.outages (coalesce(ended_at, 'infinity'))
    where ended_at is null or ended_at - started_at > interval '7 days' or notified_at > started_at;
create index odd_counters on sla.counters (ended_at) where uas > 0 and interval_s > 900;

-- The time of the closed outages that the suspected import wrote, so that a run of another time need not look for them.
alter table sla.suspicions add wrote_from timestamptz, add wrote_to timestamptz;

call sla.grant_like('doubts', 'runs', '{SELECT,INSERT}');
call sla.grant_like('accepted_doubts', 'runs', '{SELECT,INSERT}');
call sla.grant_like('parcels', 'runs', '{SELECT,INSERT}');
call sla.grant_like('held_mails', 'deliveries', '{SELECT,INSERT}');

-- +goose Down
alter table sla.suspicions drop wrote_from, drop wrote_to;
drop index sla.odd_counters, sla.odd_outages;
drop table sla.held_mails, sla.parcels, sla.accepted_doubts, sla.doubts;
