-- +goose Up

-- One row for each transaction that changed the data. Writers take turns, so revisions commit in
-- order and a revision's number names one state of all the data.
create table sla.revisions (
    id      integer primary key,
    made_at timestamptz not null default now(),
    made_by text not null,
    db_role text not null,
    action  text not null,
    xid     xid8 not null default pg_current_xact_id()
);

create table sla.revision_files (
    revision integer not null references sla.revisions,
    name     text not null,
    sha256   text not null check (sha256 ~ '^[0-9a-f]{64}$')
);
create index on sla.revision_files (revision);

-- +goose StatementBegin
create function sla.lock_data() returns void language sql as $$
    select pg_catalog.pg_advisory_xact_lock(7564385, 1)
$$;

-- The running transaction's revision, made on first use. A writer on a stale snapshot fails on the
-- primary key, so the checks in the triggers always see the latest data.
create function sla.revision() returns integer
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
declare
    latest sla.revisions;
begin
    perform sla.lock_data();
    select * into latest from sla.revisions order by id desc limit 1;
    if latest.xid = pg_current_xact_id() and latest.made_at = now() then
        return latest.id;
    end if;
    insert into sla.revisions (id, made_by, db_role, action)
    values (coalesce(latest.id, 0) + 1,
            coalesce(nullif(current_setting('sla.author', true), ''), session_user),
            session_user,
            coalesce(nullif(current_setting('sla.action', true), ''), 'sql'));
    return coalesce(latest.id, 0) + 1;
end $$;

create function sla.take_turn() returns trigger language plpgsql as $$
begin
    perform sla.lock_data();
    return null;
end $$;

create function sla.stamp_row() returns trigger language plpgsql as $$
begin
    new.revision := sla.revision();
    return new;
end $$;

-- A row trigger could set the stamp, but would slow a bulk load severalfold.
create function sla.check_stamps() returns trigger language plpgsql as $$
begin
    if exists (select from new_rows where revision <> (select sla.revision())) then
        raise check_violation using message = format('leave out sla.%s.revision: it is filled in for you', tg_table_name);
    end if;
    return null;
end $$;

create function sla.keep_old_rows() returns trigger
language plpgsql security definer set search_path = pg_catalog, pg_temp as $$
begin
    execute format('insert into sla.%I select (select sla.revision()), * from old_rows', tg_table_name || '_history');
    return null;
end $$;

create function sla.refuse() returns trigger language plpgsql as $$
begin
    raise restrict_violation using message = format('%s on sla.%s would destroy history', tg_op, tg_table_name);
end $$;

create procedure sla.make_append_only(name text) language plpgsql as $$
begin
    execute format('create trigger append_only before update or delete or truncate on sla.%I execute function sla.refuse()', name);
end $$;

-- Gives a table a revision column, a NAME_history table that receives every row it loses, and a
-- function NAME_at(revision) that shows it as it stood.
create procedure sla.keep_history(name text) language plpgsql as $$
declare
    columns text;
begin
    execute format('alter table sla.%I add revision integer not null default sla.revision()', name);
    select string_agg(quote_ident(attname), ', ' order by attnum) into columns
    from pg_attribute where attrelid = format('sla.%I', name)::regclass and attnum > 0;
    execute format($sql$
        create table sla.%2$I (superseded_in integer not null, like sla.%1$I);
        create function sla.%3$I(integer) returns setof sla.%1$I language sql stable as $f$
            select %4$s from sla.%1$I where revision <= $1
            union all
            select %4$s from sla.%2$I where revision <= $1 and superseded_in > $1
        $f$;
        create trigger take_turn before insert or update or delete on sla.%1$I execute function sla.take_turn();
        create trigger no_truncate before truncate on sla.%1$I execute function sla.refuse();
        create trigger skip_same before update on sla.%1$I for each row execute function suppress_redundant_updates_trigger();
        create trigger stamp before update on sla.%1$I for each row execute function sla.stamp_row();
        create trigger check_stamps after insert on sla.%1$I referencing new table as new_rows execute function sla.check_stamps();
        create trigger keep_updated after update on sla.%1$I referencing old table as old_rows execute function sla.keep_old_rows();
        create trigger keep_deleted after delete on sla.%1$I referencing old table as old_rows execute function sla.keep_old_rows();
    $sql$, name, name || '_history', name || '_at', columns);
    call sla.make_append_only(name || '_history');
end $$;

-- Drops a table that keeps history, for migrations on their way down.
create procedure sla.drop_with_history(name text) language plpgsql as $$
begin
    execute format('drop function sla.%I; drop table sla.%I, sla.%I', name || '_at', name || '_history', name);
end $$;
-- +goose StatementEnd

call sla.make_append_only('revisions');
call sla.make_append_only('revision_files');

-- +goose Down
drop table sla.revision_files, sla.revisions;
drop routine sla.drop_with_history, sla.keep_history, sla.make_append_only, sla.refuse, sla.keep_old_rows,
    sla.check_stamps, sla.stamp_row, sla.take_turn, sla.revision, sla.lock_data;
