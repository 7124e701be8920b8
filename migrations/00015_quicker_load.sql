-- +goose Up
-- Each of these takes about a twentieth off a large import. Nothing reads an order into the ids.
alter table sla.outages alter id set cache 100;

-- +goose StatementBegin
-- It now looks up the zone for each day, and not for each row.
create or replace function sla.outages_changed() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp set jit = off as $$
declare
    missing text;
begin
    if tg_op <> 'DELETE' then
        select n.element into missing from (select distinct element from new_rows) n
        where not exists (select from sla.elements e where e.id = n.element) limit 1;
        if found then
            raise foreign_key_violation using message = format('no element %L in sla.elements', missing);
        end if;
        insert into sla.outage_days as d
        select (day at time zone 'UTC')::date, outages
        from (select date_bin('1 day', started_at, '1900-01-01Z') as day, count(*) as outages from new_rows group by 1) n
        on conflict (day) do update set outages = d.outages + excluded.outages;
    end if;
    if tg_op <> 'INSERT' then
        update sla.outage_days d set outages = d.outages - o.outages
        from (select (started_at at time zone 'UTC')::date as day, count(*) as outages from old_rows group by 1) o
        where d.day = o.day;
    end if;
    return null;
end $$;
-- +goose StatementEnd

-- +goose Down
alter table sla.outages alter id set cache 1;

-- +goose StatementBegin
create or replace function sla.outages_changed() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp set jit = off as $$
declare
    missing text;
begin
    if tg_op <> 'DELETE' then
        select n.element into missing from (select distinct element from new_rows) n
        where not exists (select from sla.elements e where e.id = n.element) limit 1;
        if found then
            raise foreign_key_violation using message = format('no element %L in sla.elements', missing);
        end if;
        insert into sla.outage_days as d
        select (started_at at time zone 'UTC')::date, count(*) from new_rows group by 1
        on conflict (day) do update set outages = d.outages + excluded.outages;
    end if;
    if tg_op <> 'INSERT' then
        update sla.outage_days d set outages = d.outages - o.outages
        from (select (started_at at time zone 'UTC')::date as day, count(*) as outages from old_rows group by 1) o
        where d.day = o.day;
    end if;
    return null;
end $$;
-- +goose StatementEnd
