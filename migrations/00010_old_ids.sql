-- +goose Up

-- The ids that an element had before it was renamed, or had others merged into it. Each leads straight to today's id.
create table sla.old_ids (
    old_id  text collate "C" primary key,
    element text collate "C" not null references sla.elements on update cascade on delete cascade
);
create index on sla.old_ids (element);
call sla.keep_history('old_ids');
call sla.grant_like('old_ids', 'elements');
call sla.grant_like('old_ids_history', 'elements_history');

-- Narrows an amendment to the ticket's rows that were imported with this cause.
call sla.add_column('amendments', 'only_cause', 'text');

-- +goose Down
call sla.drop_column('amendments', 'only_cause');
call sla.drop_with_history('old_ids');
