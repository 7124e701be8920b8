-- +goose Up

create table sla.elements (
    id              text collate "C" primary key
                    check (id <> '' and id = btrim(id) and char_length(id) <= 200 and octet_length(id) <= 500),
    name            text not null default '',
    customer        text collate "C" not null default '',
    provider        text collate "C" not null default '',
    country         text not null default '',
    objective       text not null default '',
    length_km       numeric check (length_km > 0 and length_km < 1e6),
    air_km          numeric check (air_km > 0 and air_km < 1e6),
    a_lat           double precision check (a_lat between -90 and 90),
    a_lon           double precision check (a_lon between -180 and 180),
    z_lat           double precision check (z_lat between -90 and 90),
    z_lon           double precision check (z_lon between -180 and 180),
    medium          text not null default '' check (medium in ('', 'terrestrial', 'submarine', 'satellite', 'radio')),
    in_service_from timestamptz check (isfinite(in_service_from)),
    in_service_to   timestamptz check (isfinite(in_service_to)), -- the first instant out of service
    service_hours   text not null default '',
    monthly_fee     numeric check (monthly_fee >= 0 and monthly_fee < 1e15),
    currency        text not null default '' check (currency = '' or currency ~ '^[A-Z]{3}$'),
    switch_ur       numeric check (switch_ur >= 0 and switch_ur < 1),
    switch_oi       numeric check (switch_oi >= 0 and switch_oi < 1e6),
    design_load     numeric check (design_load > 0 and design_load < 1),
    observation     text not null default 'continuous' check (observation in ('continuous', 'sampled')),
    constraint service_ends_after_it_starts check (in_service_to >= in_service_from),
    constraint coordinates_come_in_pairs check ((a_lat is null) = (a_lon is null) and (z_lat is null) = (z_lon is null))
);
create unique index elements_id_ignoring_case on sla.elements (lower(id collate "default"));
create index on sla.elements (customer, id) where customer <> '';
call sla.keep_history('elements');
create index on sla.elements_history (id);

create table sla.outages (
    id           bigint generated always as identity primary key,
    started_at   timestamptz not null check (started_at between '1900-01-01Z' and '2200-01-01Z'),
    ended_at     timestamptz check (ended_at <= '2200-01-01Z'), -- null while open
    element      text collate "C" not null,
    ticket       text collate "C" not null default '',
    traffic_lost numeric not null default 1 check (traffic_lost between 0 and 1),
    direction    text not null default 'both' check (direction in ('both', 'a-z', 'z-a')),
    cause        text not null default '' check (octet_length(cause) <= 2000),
    description  text not null default '',
    origin       text not null default 'ticket' check (origin in ('ticket', 'event', 'notice', 'measurement')),
    constraint outage_ends_after_it_starts check (ended_at >= started_at)
);
-- A run reads this index alone, from the first record that ends inside its windows.
create index outages_by_element on sla.outages (element, coalesce(ended_at, 'infinity'))
    include (started_at, ended_at, traffic_lost, direction, cause);
call sla.keep_history('outages');
create index on sla.outages_history (element, superseded_in);

-- How many outages start on each UTC day, so that a run learns when the feed began and fell silent without reading it all.
create table sla.outage_days (
    day     date primary key,
    outages bigint not null
);

-- +goose StatementBegin
-- These two functions are the foreign key from outages to elements. Checking a whole statement at
-- once takes a twentieth of the time that a declared key takes row by row.
create function sla.outages_changed() returns trigger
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

create function sla.element_removed() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    if exists (select from sla.outages where element = old.id) then
        raise foreign_key_violation using message = format('element %L has outages; set its in_service_to instead', old.id);
    end if;
    return null;
end $$;
-- +goose StatementEnd

create trigger inserted after insert on sla.outages referencing new table as new_rows execute function sla.outages_changed();
create trigger updated after update on sla.outages referencing old table as old_rows new table as new_rows execute function sla.outages_changed();
create trigger deleted after delete on sla.outages referencing old table as old_rows execute function sla.outages_changed();
create trigger removed after delete on sla.elements for each row execute function sla.element_removed();
create trigger renamed after update on sla.elements for each row when (old.id <> new.id) execute function sla.element_removed();

create table sla.routes (
    path    text collate "C" not null references sla.elements,
    element text collate "C" not null references sla.elements,
    section text not null default '',
    leg     text not null default '',
    primary key (path, element, section, leg)
);
create index on sla.routes (element);
call sla.keep_history('routes');

-- +goose StatementBegin
create function sla.refuse_cycles() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
declare
    looped text;
begin
    with recursive inside (path, element) as (
        select path, element from new_rows
        union
        select i.path, r.element from inside i join sla.routes r on r.path = i.element
    )
    select path into looped from inside where path = element limit 1;
    if found then
        raise check_violation using message = format('path %L would contain itself', looped);
    end if;
    return null;
end $$;
-- +goose StatementEnd

create trigger inserted after insert on sla.routes referencing new table as new_rows execute function sla.refuse_cycles();
create trigger updated after update on sla.routes referencing new table as new_rows execute function sla.refuse_cycles();

-- X.137 availability tests. The import also stores each failed one as an outage.
create table sla.measurements (
    element    text collate "C" not null references sla.elements,
    tested_at  timestamptz not null check (isfinite(tested_at)),
    duration_s integer not null check (duration_s > 0),
    failed     text not null default '', -- the criteria that the test failed; empty if it passed
    primary key (element, tested_at)
);
call sla.keep_history('measurements');
create index on sla.measurements_history (element);

-- Corrections, applied to the imported records in order of id when a report is run.
create table sla.amendments (
    id               integer generated always as identity primary key,
    element          text collate "C" not null references sla.elements,
    ticket           text collate "C" not null default '',
    started_at       timestamptz, -- picks the record where there is no ticket
    why              text not null check (btrim(why) <> ''),
    void             boolean not null default false,
    new_cause        text,
    new_started_at   timestamptz check (new_started_at between '1900-01-01Z' and '2200-01-01Z'),
    new_ended_at     timestamptz check (new_ended_at between '1900-01-01Z' and '2200-01-01Z'),
    new_traffic_lost numeric check (new_traffic_lost between 0 and 1),
    constraint names_a_ticket_or_a_start check ((ticket = '') <> (started_at is null)),
    constraint voids_or_changes check (void <> (num_nonnulls(new_cause, new_started_at, new_ended_at, new_traffic_lost) > 0)),
    constraint amendment_ends_after_it_starts check (new_ended_at >= new_started_at)
);
create index on sla.amendments (element);
call sla.keep_history('amendments');

-- +goose Down
call sla.drop_with_history('amendments');
call sla.drop_with_history('measurements');
call sla.drop_with_history('routes');
call sla.drop_with_history('outages');
call sla.drop_with_history('elements');
drop table sla.outage_days;
drop function sla.refuse_cycles, sla.element_removed, sla.outages_changed;
