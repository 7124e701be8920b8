-- +goose Up
-- +goose StatementBegin
-- Adds a column to a table that keeps history, and to its history and its NAME_at function.
-- The history's copy has the type alone, and the default that fills the old rows.
create procedure sla.add_column(name text, column_name text, definition text, constraints text default '') language plpgsql as $$
begin
    execute format('alter table sla.%I add %I %s %s', name, column_name, definition, constraints);
    execute format('alter table sla.%I add %I %s', name || '_history', column_name, definition);
    call sla.show_history(name);
end $$;

create procedure sla.drop_column(name text, column_name text) language plpgsql as $$
begin
    execute format('alter table sla.%I drop %I', name, column_name);
    execute format('alter table sla.%I drop %I', name || '_history', column_name);
    call sla.show_history(name);
end $$;

create procedure sla.show_history(name text) language plpgsql as $$
declare
    columns text;
begin
    select string_agg(quote_ident(attname), ', ' order by attnum) into columns
    from pg_attribute where attrelid = format('sla.%I', name)::regclass and attnum > 0 and not attisdropped;
    execute format($sql$
        create or replace function sla.%3$I(integer) returns setof sla.%1$I language sql stable as $f$
            select %4$s from sla.%1$I where revision <= $1
            union all
            select %4$s from sla.%2$I where revision <= $1 and superseded_in > $1
        $f$
    $sql$, name, name || '_history', name || '_at', columns);
end $$;

-- Gives each role the rights on a new table or view that it has on an old one, so that an upgrade needs no new grant.
create procedure sla.grant_like(name text, model text, rights text[] default '{SELECT,INSERT,UPDATE,DELETE}') language plpgsql as $$
declare
    held record;
begin
    for held in
        select a.privilege_type, case when a.grantee = 0 then 'public' else a.grantee::regrole::text end as role
        from pg_class c, aclexplode(c.relacl) a
        where c.oid = format('sla.%I', model)::regclass and a.grantee <> c.relowner and a.privilege_type = any(rights)
    loop
        execute format('grant %s on sla.%I to %s', held.privilege_type, name, held.role);
    end loop;
end $$;
-- +goose StatementEnd

-- +goose Down
drop routine sla.grant_like, sla.show_history, sla.drop_column, sla.add_column;
