-- +goose Up

-- A run's indicators and incident registers. Read them through the views below.
create table sla.indicators (
    run          integer not null references sla.runs on delete cascade,
    place        integer not null, -- in the run's order
    name         text not null,
    title        text not null,
    measure      text not null,
    group_by     text[] not null,
    group_values text[] not null,
    window_label text not null,
    window_from  timestamptz not null,
    window_to    timestamptz not null,
    numerator    numeric, -- of the exact value; null with nothing to divide by
    denominator  numeric,
    at_least     numeric,
    at_most      numeric,
    status       text not null,
    elements     integer not null,
    users        bigint not null,
    primary key (run, place)
);

create table sla.incidents (
    run          integer not null references sla.runs on delete cascade,
    place        integer not null,
    register     text not null,
    title        text not null,
    ticket       text collate "C" not null,
    element      text collate "C" not null, -- with record_from, it names a record that has no ticket
    record_from  timestamptz,
    cause        text not null,
    class        text not null,
    started_at   timestamptz not null,
    ended_at     timestamptz not null,
    lasted_s     bigint not null,
    users        numeric not null,
    all_users    bigint not null,
    user_seconds numeric not null,
    regions      text[] not null,
    services     text[] not null,
    elements     integer not null,
    open         boolean not null,
    threshold    integer not null,
    primary key (run, place)
);

create trigger no_rewrite before update on sla.indicators execute function sla.refuse();
create trigger no_rewrite before update on sla.incidents execute function sla.refuse();

create view sla.run_indicators as
select i.run, u.period, u.period_from, u.period_to, u.as_of,
       i.name, i.title, i.measure, g.group_values, g.group_values ->> 'region' as region, g.group_values ->> 'service' as service,
       i.window_from, i.window_to, (i.numerator::numeric(100, 30) / i.denominator)::float8 as value, i.at_least, i.at_most,
       i.status, i.status = 'fail' as breach, i.elements, i.users
from sla.indicators i join sla.runs u on u.id = i.run, jsonb_object(i.group_by, i.group_values) as g (group_values);

create view sla.run_incidents as
select i.run, u.period, u.period_from, u.period_to, u.as_of,
       i.register, i.title, i.ticket, i.element, i.cause, i.class, i.started_at, i.ended_at, i.lasted_s, i.open,
       i.users::float8 as users, (100 * i.users / nullif(i.all_users, 0))::float8 as users_percent, (i.user_seconds / 60)::float8 as user_minutes,
       i.regions, i.services, i.elements, i.threshold
from sla.incidents i join sla.runs u on u.id = i.run;

create view sla.latest_indicators as
select * from sla.run_indicators
where run in (select max(id) from sla.runs where customer = '' and split_by = '' and objectives = '{}' and not anonymous group by period);

create view sla.latest_incidents as
select * from sla.run_incidents
where run in (select max(id) from sla.runs where customer = '' and split_by = '' and objectives = '{}' and not anonymous group by period);

call sla.grant_like('indicators', 'results');
call sla.grant_like('incidents', 'results');
call sla.grant_like('run_indicators', 'run_results', '{SELECT}');
call sla.grant_like('run_incidents', 'run_results', '{SELECT}');
call sla.grant_like('latest_indicators', 'latest_results', '{SELECT}');
call sla.grant_like('latest_incidents', 'latest_results', '{SELECT}');

-- +goose Down
drop view sla.latest_incidents, sla.latest_indicators, sla.run_incidents, sla.run_indicators;
drop table sla.incidents, sla.indicators;
