-- +goose Up
alter table sla.results
    add side text not null default 'sold',
    add assigned_from timestamptz, -- null unless a change begins the assignment inside the window
    add assigned_to timestamptz,
    add unobserved_s bigint not null default 0,
    add period_unobserved_s bigint not null default 0,
    add credit_so_far numeric;

drop index sla.outages_by_element;
create index outages_by_element on sla.outages (element, coalesce(ended_at, 'infinity'))
    include (started_at, ended_at, traffic_lost, direction, cause, origin, on_hold_s, reported_at, notified_at);

-- A run that leaves results or money out is never a period's latest.
alter table sla.runs
    add objectives text[] not null default '{}',
    add anonymous boolean not null default false;

create or replace view sla.run_log as
select id as run, made_at, made_by, job, period, period_from, period_to, timezone, as_of, revision,
       template, customer, split_by, restates, results, breaches, version, objectives, anonymous
from sla.runs;

create view sla.both_results as
select r.run, u.period, u.period_from, u.period_to, u.as_of,
       r.element, r.customer, r.provider, r.objective, r.direction, r.status,
       r.status = 'fail' or r.failed_windows > 0 as breach, r.at_risk, r.chronic,
       r.window_from, r.window_to, r.complete, r.observed_s, r.suspended_s, r.unavailable_s, r.outages, r.longest_s,
       r.unavailable_s / 3600::float8 as total_h, r.partial_us / 3600e6::float8 as partial_h,
       (r.observed_s * 1000000 - r.charged_us) / nullif(r.observed_s * 1000000, 0)::float8 as ar, r.ar_limit, r.oi,
       r.failed_windows, r.worst_ar, r.period_observed_s, r.period_unavailable_s, r.period_outages, r.period_ar,
       r.credit_percent, r.credit_amount, r.currency,
       r.side, r.assigned_from, r.assigned_to, r.unobserved_s, r.period_unobserved_s, r.credit_so_far
from sla.results r join sla.runs u on u.id = r.run;

create or replace view sla.run_results as select * from sla.both_results where side = 'sold';
create view sla.run_claims as select * from sla.both_results where side = 'bought';

create or replace view sla.latest_results as
select * from sla.run_results
where run in (select max(id) from sla.runs where customer = '' and split_by = '' and objectives = '{}' and not anonymous group by period);

-- Runs of different periods can judge the same time, and its credit is owed once: by the latest. A later run also takes a
-- credit back if it has the element at the end of that time, but under another contract or none. A customer's run speaks
-- only for that customer's time, and a provider's only for the objectives that it shows.
create view sla.both_credits as
with judged as not materialized (
    select r.*, u.period_from, least(u.period_to, u.as_of) as judged_to, u.split_by,
           tstzrange(coalesce(r.assigned_from, r.window_from), coalesce(r.assigned_to, r.window_to)) as part,
           u.customer = '' and u.split_by = '' as whole_fleet
    from sla.results r join sla.runs u on u.id = r.run
    where u.objectives = '{}' and not u.anonymous
)
select run, element, customer, provider, objective, window_from, window_to, credit_percent, credit_amount, currency, side, assigned_from, assigned_to
from (
    select distinct on (element, side, objective, window_from, window_to, part) *
    from judged
    where credit_percent is not null
    order by element, side, objective, window_from, window_to, part, run desc
) c
where (credit_percent > 0 or credit_amount > 0) and not exists (
    select from judged r
    where r.element = c.element and r.run > c.run and (
        r.side = c.side and r.objective = c.objective and r.window_from = c.window_from and r.window_to = c.window_to
            and r.part && c.part and r.credit_percent is not null
        or r.period_from < upper(c.part) and upper(c.part) <= r.judged_to and (
            r.whole_fleet or r.side = c.side and r.part && c.part and (r.split_by <> 'provider' or r.objective = c.objective)
        )
    )
);

create or replace view sla.latest_credits as select * from sla.both_credits where side = 'sold';
create view sla.latest_claims as select * from sla.both_credits where side = 'bought';

call sla.grant_like('run_claims', 'run_results', '{SELECT}');
call sla.grant_like('latest_claims', 'latest_credits', '{SELECT}');

-- +goose Down
drop index sla.outages_by_element;
create index outages_by_element on sla.outages (element, coalesce(ended_at, 'infinity'))
    include (started_at, ended_at, traffic_lost, direction, cause);
drop view sla.latest_claims, sla.latest_credits, sla.both_credits, sla.latest_results, sla.run_claims, sla.run_results, sla.both_results, sla.run_log;
delete from sla.results where side = 'bought';
alter table sla.results drop side, drop assigned_from, drop assigned_to, drop unobserved_s, drop period_unobserved_s, drop credit_so_far;
alter table sla.runs drop objectives, drop anonymous;

create view sla.run_log as
select id as run, made_at, made_by, job, period, period_from, period_to, timezone, as_of, revision,
       template, customer, split_by, restates, results, breaches, version
from sla.runs;

create view sla.run_results as
select r.run, u.period, u.period_from, u.period_to, u.as_of,
       r.element, r.customer, r.provider, r.objective, r.direction, r.status,
       r.status = 'fail' or r.failed_windows > 0 as breach, r.at_risk, r.chronic,
       r.window_from, r.window_to, r.complete, r.observed_s, r.suspended_s, r.unavailable_s, r.outages, r.longest_s,
       r.unavailable_s / 3600::float8 as total_h, r.partial_us / 3600e6::float8 as partial_h,
       (r.observed_s * 1000000 - r.charged_us) / nullif(r.observed_s * 1000000, 0)::float8 as ar, r.ar_limit, r.oi,
       r.failed_windows, r.worst_ar, r.period_observed_s, r.period_unavailable_s, r.period_outages, r.period_ar,
       r.credit_percent, r.credit_amount, r.currency
from sla.results r join sla.runs u on u.id = r.run;

create view sla.latest_results as
select * from sla.run_results
where run in (select max(id) from sla.runs where customer = '' and split_by = '' group by period);

create view sla.latest_credits as
select * from (
    select distinct on (element, objective, window_from, window_to)
           run, element, customer, provider, objective, window_from, window_to, credit_percent, credit_amount, currency
    from sla.results
    where credit_percent is not null
    order by element, objective, window_from, window_to, run desc
) c
where credit_percent > 0 and not exists (
    select from sla.results r join sla.runs u on u.id = r.run
    where r.element = c.element and r.run > c.run and u.period_from < c.window_to and c.window_to <= least(u.period_to, u.as_of)
);

