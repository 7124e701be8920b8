-- +goose Up

-- The warnings that an import's files may not mean what they were read as. Rows are only added:
-- accepting one later, by importing the same files again, adds a copy that says so.
create table sla.suspicions (
    revision    integer not null references sla.revisions,
    code        text not null,
    file        text not null,
    column_name text not null,
    value       text not null,
    first_row   integer not null,
    row_count   integer not null,
    message     text not null,
    accepted    boolean not null,
    noted_at    timestamptz not null default now()
);
create index on sla.suspicions (revision);

create view sla.open_suspicions as
select revision, code, file, column_name, value, first_row, row_count, message, noted_at from sla.suspicions s
where not exists (select from sla.suspicions a where a.revision = s.revision and a.code = s.code and a.accepted);

call sla.grant_like('suspicions', 'revision_files', '{SELECT,INSERT}');
call sla.grant_like('open_suspicions', 'revision_files', '{SELECT}');

-- +goose Down
drop view sla.open_suspicions;
drop table sla.suspicions;
