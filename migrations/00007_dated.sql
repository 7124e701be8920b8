-- +goose Up

-- For an element with rows in sla.dated_elements, the dated columns of sla.elements only show the values in force, up to holds_until.
call sla.add_column('elements', 'first_row', $$timestamptz not null default '-infinity'$$); -- 'infinity' if it has had no inventory row
call sla.add_column('elements', 'holds_until', 'timestamptz');                              -- null if it has no dated row
create index on sla.elements (holds_until) where holds_until < 'infinity';

-- Each field holds until the next row that has it. Before any has, it is as in the row of the element's first_row, or else empty.
create table sla.dated_elements (
    element    text collate "C" not null references sla.elements on update cascade on delete cascade,
    valid_from timestamptz not null, -- '-infinity' for undated values
    fields     jsonb not null check (jsonb_typeof(fields) = 'object' and jsonb_populate_record(null::sla.elements, fields) is distinct from null),
    primary key (element, valid_from)
);
create index on sla.dated_elements ((fields ->> 'customer'));
call sla.keep_history('dated_elements');
create index on sla.dated_elements_history (element);

-- For a path with rows here, sla.routes only shows the route in force.
create table sla.dated_routes (
    path       text collate "C" not null references sla.elements on update cascade on delete cascade,
    valid_from timestamptz not null,
    element    text collate "C" references sla.elements on update cascade deferrable initially deferred, -- null for an empty route
    section    text not null default '',
    leg        text not null default '',
    unique (path, valid_from, element, section, leg)
);
create index on sla.dated_routes (element);
call sla.keep_history('dated_routes');
create index on sla.dated_routes_history (path);
create index on sla.routes_history (path);

call sla.grant_like('dated_elements', 'elements');
call sla.grant_like('dated_elements_history', 'elements_history');
call sla.grant_like('dated_routes', 'routes');
call sla.grant_like('dated_routes_history', 'routes_history');

-- +goose StatementBegin
-- The program keeps the dated tables itself, and says so. Any other write to sla.elements or sla.routes is an undated row.
create function sla.undated_write() returns boolean language sql stable as $$
    select coalesce(pg_catalog.current_setting('sla.keeps_dates', true), '') <> 'on'
$$;

-- Replaces the value that is in force, from whenever that began. The arguments are the field and its empty value.
create function sla.correct_value() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
declare
    field text := tg_argv[0];
    blank jsonb := tg_argv[1];
    given jsonb := jsonb_build_object(field, to_jsonb(new) -> field);
    earliest timestamptz;
    latest timestamptz;
    held jsonb;
    other timestamptz;
begin
    select min(valid_from), max(valid_from) filter (where valid_from <= now()) into earliest, latest
    from sla.dated_elements where element = old.id and fields ? field;
    if latest is null and earliest = old.first_row then
        latest := earliest;
    end if;
    held := coalesce((select fields -> field from sla.dated_elements where element = old.id and valid_from = latest), blank);
    if held = given -> field then
        return new;
    end if;
    select max(valid_from) into other from sla.dated_elements where element = old.id and valid_from < latest and fields -> field <> held;
    update sla.dated_elements set fields = fields || given
    where element = old.id and fields ? field and valid_from <= latest and (other is null or valid_from > other);
    if other is null and held = blank and (earliest is null or earliest > old.first_row) then
        insert into sla.dated_elements as d (element, valid_from, fields) values (old.id, '-infinity', given)
        on conflict (element, valid_from) do update set fields = d.fields || given;
    end if;
    return new;
end $$;

-- A trigger for each column tells which ones a statement sets. That matters where the row shows values that no longer hold.
create procedure sla.date_field(field text) language plpgsql as $$
declare
    blank text;
begin
    select column_default into blank from information_schema.columns where (table_schema, table_name, column_name) = ('sla', 'elements', field);
    execute format($sql$select coalesce(to_jsonb(%s), 'null')::text$sql$, coalesce(blank, 'null::text')) into blank;
    execute format($sql$
        create trigger %1$I before update of %2$I on sla.elements for each row
        when (old.holds_until is not null and sla.undated_write() and (old.%2$I is distinct from new.%2$I or old.holds_until <= now()))
        execute function sla.correct_value(%2$L, %3$L)
    $sql$, 'correct_' || field, field, blank);
end $$;

create procedure sla.add_field(field text, definition text, constraints text default '') language plpgsql as $$
begin
    call sla.add_column('elements', field, definition, constraints);
    call sla.date_field(field);
end $$;

create procedure sla.drop_field(field text) language plpgsql as $$
begin
    execute format('drop trigger %I on sla.elements', 'correct_' || field);
    call sla.drop_column('elements', field);
end $$;

-- Each route that a path has had, and when.
create function sla.route_steps(of_path text) returns table (valid_from timestamptz, during tstzrange, hops jsonb) language sql stable as $$
    select valid_from, tstzrange(case when row_number() over w > 1 then valid_from end, lead(valid_from) over w), hops
    from (
        select valid_from, coalesce(jsonb_agg(jsonb_build_array(element, section, leg) order by element, section, leg) filter (where element is not null), '[]') as hops
        from (
            select valid_from, element, section, leg from sla.dated_routes where path = of_path
            union all
            select '-infinity', element, section, leg from sla.routes where path = of_path and not exists (select from sla.dated_routes where path = of_path)
        ) given group by valid_from
    ) routes window w as (order by valid_from)
$$;

-- Makes what sla.routes has for a path the route that is in force, from whenever that began. It runs at the commit,
-- so that a route can be replaced in several statements.
create function sla.correct_route() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp set jit = off as $$
declare
    changed text collate "C";
    shown jsonb;
    held record;
    dates timestamptz[];
begin
    if not exists (select from sla.dated_routes) then
        return null;
    end if;
    for changed in select distinct path from unnest(array[old.path, new.path]) path where path is not null loop
        select coalesce(jsonb_agg(jsonb_build_array(element, section, leg) order by element, section, leg), '[]') into shown from sla.routes where path = changed;
        select valid_from, hops into held from sla.route_steps(changed) where during @> now();
        if held.hops <> shown then
            select array_agg(valid_from) into dates from sla.route_steps(changed) s
            where valid_from <= held.valid_from and not exists (
                select from sla.route_steps(changed) o where o.valid_from between s.valid_from and held.valid_from and o.hops <> held.hops
            );
            delete from sla.dated_routes where path = changed and valid_from = any(dates);
            insert into sla.dated_routes (path, valid_from, element, section, leg)
            select changed, valid_from, r.element, coalesce(r.section, ''), coalesce(r.leg, '')
            from unnest(dates) valid_from left join sla.routes r on r.path = changed;
        end if;
        if exists (
            with recursive inside (element, during) as (
                select hop ->> 0, during from sla.route_steps(changed), jsonb_array_elements(hops) hop
                union
                select hop ->> 0, i.during * s.during from inside i, sla.route_steps(i.element) s, jsonb_array_elements(s.hops) hop where i.during && s.during
            )
            select from inside where element = changed
        ) then
            raise check_violation using message = format('path %L would contain itself for a time', changed);
        end if;
    end loop;
    return null;
end $$;

-- The paths whose rows in sla.routes are not the route that is in force at an instant, each with the date of the one that is.
create function sla.routes_due(upto timestamptz) returns table (path text, valid_from timestamptz) language sql stable as $$
    with in_force as (
        select path, coalesce(max(valid_from) filter (where valid_from <= upto), min(valid_from)) as valid_from from sla.dated_routes group by path
    ), wanted as (
        select path, element, section, leg from sla.dated_routes join in_force using (path, valid_from) where element is not null
    ), shown as (
        select path, element, section, leg from sla.routes join in_force using (path)
    )
    select * from in_force where path in (select path from ((table wanted except table shown) union all (table shown except table wanted)) differing)
$$;

-- Shows in sla.elements and sla.routes what has come into force since they were written. No figure depends on it.
create function sla.catch_up(upto timestamptz default now()) returns void language plpgsql set jit = off as $$
declare
    kept text := coalesce(current_setting('sla.keeps_dates', true), '');
    columns text;
    paths text[];
    dates timestamptz[];
begin
    perform sla.lock_data();
    perform set_config('sla.keeps_dates', 'on', true);
    if exists (select from sla.elements where holds_until <= upto and holds_until < 'infinity') then
        select string_agg(quote_ident(attname), ', ') into columns
        from pg_attribute where attrelid = 'sla.elements'::regclass and attnum > 0 and not attisdropped and attname not in ('id', 'revision');
        execute format($sql$
            update sla.elements e set (%1$s) = (select %1$s from jsonb_populate_record(e, (
                select coalesce(jsonb_object_agg(f.key, f.value order by d.valid_from), '{}')
                from sla.dated_elements d, jsonb_each(d.fields) f where d.element = e.id and d.valid_from between e.holds_until and $1
            ) || (
                select jsonb_build_object('holds_until', coalesce(min(valid_from), 'infinity')) from sla.dated_elements where element = e.id and valid_from > $1
            )))
            where holds_until <= $1 and holds_until < 'infinity'
        $sql$, columns) using upto;
    end if;
    select array_agg(path), array_agg(valid_from) into paths, dates from sla.routes_due(upto);
    if paths is not null then
        delete from sla.routes where path = any(paths);
        insert into sla.routes (path, element, section, leg)
        select d.path, element, section, leg from unnest(paths, dates) due (path, valid_from) join sla.dated_routes d using (path, valid_from) where element is not null;
    end if;
    perform set_config('sla.keeps_dates', kept, true);
end $$;

do $$
declare
    field text;
begin
    foreach field in array '{name, customer, provider, country, objective, length_km, air_km, a_lat, a_lon, z_lat, z_lon, medium,
                             service_hours, monthly_fee, currency, switch_ur, switch_oi, design_load, observation}'::text[] loop
        call sla.date_field(field);
    end loop;
end $$;
-- +goose StatementEnd

create constraint trigger correct_route after insert or update or delete on sla.routes deferrable initially deferred
for each row when (sla.undated_write()) execute function sla.correct_route();

call sla.add_field('rerouting', $$text not null default 'yes'$$, $$check (rerouting in ('yes', 'no'))$$);
call sla.add_field('provider_objective', $$text not null default ''$$);
call sla.add_field('monthly_cost', 'numeric', 'check (monthly_cost >= 0 and monthly_cost < 1e15)');
call sla.add_field('cost_currency', $$text not null default ''$$, $$check (cost_currency = '' or cost_currency ~ '^[A-Z]{3}$')$$);
call sla.add_field('region', $$text not null default ''$$);
call sla.add_field('service', $$text not null default ''$$);
call sla.add_field('users', 'integer', 'check (users >= 0)');

-- +goose Down
call sla.drop_field('users');
call sla.drop_field('service');
call sla.drop_field('region');
call sla.drop_field('cost_currency');
call sla.drop_field('monthly_cost');
call sla.drop_field('provider_objective');
call sla.drop_field('rerouting');
drop function sla.correct_value, sla.correct_route cascade; -- with their triggers
drop routine sla.catch_up, sla.routes_due, sla.route_steps, sla.drop_field, sla.add_field, sla.date_field, sla.undated_write;
drop index sla.routes_history_path_idx;
call sla.drop_with_history('dated_routes');
call sla.drop_with_history('dated_elements');
call sla.drop_column('elements', 'holds_until');
call sla.drop_column('elements', 'first_row');
