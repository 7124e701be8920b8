-- +goose Up
-- +goose StatementBegin
-- Old records are not read, but they spread each element's recent ones over as many times more pages of the index. Once most
-- records are old, this keeps a second index of those that a monthly run reads, and moves its start on each quarter.
create function sla.index_recent_outages() returns void
language plpgsql security definer set search_path = pg_catalog, pg_temp set lock_timeout = '200ms' as $$
declare
    since date;
    wanted text;
    outdated regclass;
begin
    -- A month's run, made in the next, reads from 13 months and a day before that one.
    select date_trunc('month', max(day)::timestamp) - interval '14 months' into since
    from sla.outage_days where outages > 0 and day <= current_date;
    if not coalesce((select sum(outages) filter (where day < since) > greatest(sum(outages) / 2, 100000) from sla.outage_days), false) then
        return;
    end if;
    select relname into wanted from pg_class
    where relnamespace = 'sla'::regnamespace and relname in (
        select 'outages_since_' || to_char(since - make_interval(months => n), 'YYYY_MM') from generate_series(0, 2) n
    );
    if wanted is null then
        wanted := 'outages_since_' || to_char(since, 'YYYY_MM');
        execute replace(pg_get_indexdef('sla.outages_by_element'::regclass), 'outages_by_element', wanted)
            || format(' where coalesce(ended_at, ''infinity'') >= %L', to_char(since, 'YYYY-MM-DD"Z"'));
    end if;
    begin
        for outdated in
            select oid from pg_class where relnamespace = 'sla'::regnamespace and relname ~ '^outages_since_\d{4}_\d\d$' and relname <> wanted
        loop
            execute format('drop index %s', outdated);
        end loop;
    exception when lock_not_available then -- a run is reading, and the next call will do
    end;
exception when lock_not_available then -- another writer is at work
end $$;
-- +goose StatementEnd

-- +goose Down
drop function sla.index_recent_outages;
-- +goose StatementBegin
do $$
declare
    made regclass;
begin
    for made in select oid from pg_class where relnamespace = 'sla'::regnamespace and relname ~ '^outages_since_\d{4}_\d\d$' loop
        execute format('drop index %s', made);
    end loop;
end $$;
-- +goose StatementEnd
