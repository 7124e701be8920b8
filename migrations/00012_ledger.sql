-- +goose Up

-- The runs that can be issued, each with the last issue that it knew of.
create table sla.billings (
    run         integer primary key references sla.runs on delete cascade,
    after_issue integer not null
);

-- What each would add to the ledger. Like sla.results, it has no declared key, which would be checked row by row.
create table sla.billing_lines (
    window_from timestamptz not null,
    window_to   timestamptz not null,
    run         integer not null,
    side        text not null,
    party       text collate "C" not null,
    element     text collate "C" not null,
    objective   text collate "C" not null,
    currency    text not null,
    kind        text not null,
    due         numeric not null,
    issued      numeric not null,
    causes      text -- an adjustment's, in JSON
);
create index on sla.billing_lines (run);

-- One row for each run that was issued. They are numbered under the data lock, so a number names one state of the ledger.
create table sla.issues (
    id        integer primary key,
    run       integer not null unique references sla.billings,
    issued_at timestamptz not null default now(),
    issued_by text not null,
    db_role   text not null default session_user,
    unsettled text[] not null -- the elements with a record that had not ended at the run's as-of time
);

-- Read it through sla.ledger.
create table sla.ledger_lines (
    window_from timestamptz not null,
    window_to   timestamptz not null,
    issue       integer not null references sla.issues,
    side        text not null check (side in ('sold', 'bought')),
    party       text collate "C" not null,
    element     text collate "C" not null, -- as it was issued; sla.old_ids leads to today's id
    objective   text collate "C" not null,
    currency    text not null,
    kind        text not null check (kind in ('credit', 'adjustment')),
    due         numeric not null check (due >= 0),
    issued      numeric not null check (issued <> due), -- what the ledger held of the line before
    causes      text
);
create index on sla.ledger_lines (issue);
create index on sla.ledger_lines (window_to);
create index on sla.ledger_lines (lower(element collate "default"));

create view sla.ledger as
select l.side, l.party, l.element, l.objective, l.window_from, l.window_to, l.currency, l.due - l.issued as amount, l.kind,
       i.run, u.period, i.issued_at, i.issued_by, l.due, l.issued
from sla.ledger_lines l join sla.issues i on i.id = l.issue join sla.runs u on u.id = i.run;

-- As before, but a later run also replaces a credit that an element had under an earlier id.
create or replace view sla.both_credits as
with judged as not materialized (
    select r.*, u.period_from, least(u.period_to, u.as_of) as judged_to, u.split_by,
           tstzrange(coalesce(r.assigned_from, r.window_from), coalesce(r.assigned_to, r.window_to)) as part,
           u.customer = '' and u.split_by = '' as whole_fleet, lower(coalesce(o.element, r.element) collate "default") as today
    from sla.results r join sla.runs u on u.id = r.run left join sla.old_ids o on o.old_id = r.element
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
    where r.today = c.today and r.run > c.run and (
        r.side = c.side and r.objective = c.objective and r.window_from = c.window_from and r.window_to = c.window_to
            and r.part && c.part and r.credit_percent is not null
        or r.period_from < upper(c.part) and upper(c.part) <= r.judged_to and (
            r.whole_fleet or r.side = c.side and r.part && c.part and (r.split_by <> 'provider' or r.objective = c.objective)
        )
    )
);

-- A run asks what has changed since the last issue. These indexes are tiny, and cost an import next to nothing.
create index outages_by_revision on sla.outages using brin (revision) with (autosummarize = on);
create index outages_history_by_revision on sla.outages_history using brin (superseded_in) with (autosummarize = on);
create index outages_on_hold on sla.outages (started_at) include (element, ticket) where on_hold_s > 0;

-- +goose StatementBegin
create function sla.keep_ledger() returns trigger language plpgsql as $$
begin
    raise restrict_violation using message = format('%s on sla.%s is refused: what was issued is never changed', tg_op, tg_table_name),
        hint = 'Correct the records or the config. The next run then has an adjustment.';
end $$;

create function sla.keep_issued_run() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    if exists (select from sla.issues where run = old.id) then
        raise restrict_violation using message = format('run %s was issued, so it can''t be deleted', old.id);
    end if;
    return old;
end $$;

-- Refuses to take rows from an issued run.
create function sla.keep_issued_rows() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    if tg_op = 'TRUNCATE' then
        perform from sla.issues limit 1;
    else
        perform from sla.issues where run in (select run from old_rows) limit 1;
    end if;
    if found then
        raise restrict_violation using message = format('%s on sla.%s would take rows from a run that was issued', tg_op, tg_table_name);
    end if;
    return null;
end $$;

create function sla.drop_billing() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    delete from sla.billing_lines where run = old.id;
    return null;
end $$;

-- The latest issued run, for each of some times in the lives of elements, that has a result for the element in any of that time,
-- or that would have one if the element were the given customer's. A role that only imports needs no right to the runs for it.
create function sla.issued_by(elements text[], starts timestamptz[], ends timestamptz[], customers text[]) returns table (n bigint, run integer)
language sql stable security definer set search_path = pg_catalog, pg_temp set jit = off as $$
    with times as (select * from unnest(elements, starts, ends, customers) with ordinality t (element, starts, ends, customer, n)),
    names as (
        select element, element as name from times
        union select element, old_id from sla.old_ids
        union select t.element, h.id from times t join sla.elements_history h on lower(h.id collate "default") = lower(t.element)
    )
    select n, max(run) from (
        select t.n, u.id as run
        from sla.issues i join sla.runs u on u.id = i.run join sla.results r on r.run = u.id
        join names on names.name = r.element join times t on t.element = names.element
        where least(case when r.credit_percent is not null then r.window_from end, u.period_from) < t.ends and t.starts < u.period_to
        union all
        select t.n, u.id
        from sla.issues i join sla.runs u on u.id = i.run
        join times t on t.customer <> '' and (t.customer = u.customer or u.split_by = 'customer') and u.period_from < t.ends and t.starts < u.period_to
        join sla.elements e on e.id = t.element and coalesce(e.in_service_from < u.period_to, true) and coalesce(e.in_service_to > u.period_from, true)
    ) issued group by n
$$;
-- +goose StatementEnd

create trigger keep before update or delete or truncate on sla.issues execute function sla.keep_ledger();
create trigger keep before update or delete or truncate on sla.ledger_lines execute function sla.keep_ledger();
create trigger keep instead of insert or update or delete on sla.ledger for each row execute function sla.keep_ledger();
create trigger no_rewrite before update on sla.billings execute function sla.refuse();
create trigger no_rewrite before update on sla.billing_lines execute function sla.refuse();
create trigger keep_issued before delete on sla.runs for each row execute function sla.keep_issued_run();
create trigger drop_billing after delete on sla.runs for each row execute function sla.drop_billing();
create trigger keep_issued after delete on sla.results referencing old table as old_rows execute function sla.keep_issued_rows();
create trigger keep_issued after delete on sla.billing_lines referencing old table as old_rows execute function sla.keep_issued_rows();
create trigger keep_all_issued before truncate on sla.results execute function sla.keep_issued_rows();
create trigger keep_all_issued before truncate on sla.billing_lines execute function sla.keep_issued_rows();

call sla.grant_like('billings', 'runs', '{SELECT,INSERT}');
call sla.grant_like('billing_lines', 'runs', '{SELECT,INSERT}');
call sla.grant_like('issues', 'runs', '{SELECT,INSERT}');
call sla.grant_like('ledger_lines', 'runs', '{SELECT,INSERT}');
call sla.grant_like('ledger', 'latest_credits', '{SELECT}');

-- +goose Down
create or replace view sla.both_credits as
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
drop view sla.ledger;
drop function sla.issued_by;
drop function sla.keep_ledger, sla.keep_issued_run, sla.keep_issued_rows, sla.drop_billing cascade; -- with their triggers
drop index sla.outages_by_revision, sla.outages_history_by_revision, sla.outages_on_hold;
drop table sla.ledger_lines, sla.issues, sla.billing_lines, sla.billings;
