-- In every text column, U+FFFF followed by four hex digits stands for a character that PostgreSQL
-- refuses: U+0000, a lone surrogate, or U+FFFF itself.

create table project (
    id             uuid primary key,
    owner          text        not null,
    name           text        not null,
    slug           text        not null,
    description    text,
    format         text        not null,
    format_version text,
    imported_at    timestamptz not null,
    size           bigint      not null,
    cover_id       uuid,
    counts         text        not null,
    findings       text        not null,
    remainder      text,
    unique (owner, slug)
);
create index project_newest on project (owner, imported_at, id);

-- The tables below hold a project's content, and all begin alike:
--   seq         the row's place in the order of reading, from 0
--   collection  the list of the source archive that the record came from
--   source_id   the id that it had there
--   remainder   as JSON, the fields that no column holds; "@column" marks the place of one that a column does
--   weight      about how many characters the row holds, so that readers can fetch in bounded portions
-- Rows are written once, in one transaction with their project, and deleted with it. So there are no
-- foreign keys to check row by row. Ids are derived from the project's id and unique across projects.

create table element (
    project_id uuid    not null,
    seq        integer not null,
    id         uuid    not null,
    parent_id  uuid,
    position   integer not null, -- in the whole tree, parents before their children
    depth      integer not null,
    kind       text    not null,
    type       text    not null,
    title      text    not null,
    collection text    not null,
    source_id  text,
    remainder  text,
    weight     integer not null,
    primary key (project_id, seq)
);
-- The predicate keeps this index from queries by seq. For a project that the statistics do not know yet, the
-- planner thinks it as good as the primary key, and would scan the whole project for each row.
create index element_in_tree on element (project_id, position) where position is not null;

create table body (
    project_id uuid    not null,
    seq        integer not null,
    element_id uuid,
    syntax     text    not null,
    content    text    not null,
    collection text    not null,
    source_id  text,
    remainder  text,
    weight     integer not null,
    primary key (project_id, seq)
);
create index body_of_element on body (element_id);

create table asset (
    project_id uuid    not null,
    seq        integer not null,
    id         uuid    not null,
    element_id uuid,
    role       text    not null,
    filename   text    not null,
    path       text,
    link       text,
    blob_id    uuid, -- the bytes are at projects/<project_id>/<blob_id>; null if there are none
    media_type text    not null,
    size       bigint  not null,
    sha256     text,
    crc32      bigint  not null,
    collection text    not null,
    source_id  text,
    remainder  text,
    weight     integer not null,
    primary key (project_id, seq)
);
create index asset_by_id on asset (id);
create index asset_of_element on asset (element_id) where element_id is not null;

create table tag (
    project_id uuid    not null,
    seq        integer not null,
    id         uuid    not null,
    name       text    not null,
    value      text,
    color      text,
    collection text    not null,
    source_id  text,
    remainder  text,
    weight     integer not null,
    primary key (project_id, seq)
);
create index tag_by_id on tag (id);

create table tagging (
    project_id uuid    not null,
    seq        integer not null,
    tag_id     uuid    not null,
    element_id uuid, -- null: the project itself
    collection text    not null,
    source_id  text,
    remainder  text,
    weight     integer not null,
    primary key (project_id, seq)
);
create index tagging_of_element on tagging (element_id);

create table relationship (
    project_id    uuid    not null,
    seq           integer not null,
    id            uuid    not null,
    element_id    uuid    not null,
    target_id     uuid    not null,
    type          text    not null,
    label         text    not null,
    inverse_label text,
    note          text,
    collection    text    not null,
    source_id     text,
    remainder     text,
    weight        integer not null,
    primary key (project_id, seq)
);
create index relationship_of_element on relationship (element_id);
create index relationship_of_target on relationship (target_id);

create table snapshot (
    project_id uuid    not null,
    seq        integer not null,
    element_id uuid,
    name       text    not null,
    created_at text,
    syntax     text    not null,
    content    text    not null,
    collection text    not null,
    source_id  text,
    remainder  text,
    weight     integer not null,
    primary key (project_id, seq)
);
create index snapshot_of_element on snapshot (element_id);

create table extra (
    project_id uuid    not null,
    seq        integer not null,
    element_id uuid,
    collection text    not null,
    source_id  text,
    remainder  text,
    weight     integer not null,
    primary key (project_id, seq)
);
create index extra_of_element on extra (element_id) where element_id is not null;

-- The built-in compression would take several times as long as the rest of an import.
alter table element alter remainder set storage external;
alter table body alter content set storage external, alter remainder set storage external;
alter table snapshot alter content set storage external, alter remainder set storage external;
alter table extra alter remainder set storage external;

-- Folders of the blob store that no project or job owns. A running import holds its row locked.
create table loose_folder (
    name text primary key
);
