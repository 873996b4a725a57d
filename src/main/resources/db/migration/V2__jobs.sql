-- A background import. Until it ends, its upload is in the blob store at uploads/<id>/archive.
create table job (
    id          uuid primary key,
    owner       text        not null,
    request     text        not null, -- JSON: the options and the upload's name
    state       text        not null,
    phase       text        not null,
    progress    integer     not null default 0,
    attempts    integer     not null default 0,
    project_id  uuid,
    error       text,                 -- JSON: a problem
    created_at  timestamptz not null default now(),
    finished_at timestamptz
);

-- What the first import with an Idempotency-Key made: a project or a job.
create table idempotency_key (
    owner       text        not null,
    key         text        not null,
    fingerprint text        not null, -- of the archive and the options
    project_id  uuid,
    job_id      uuid references job on delete cascade,
    created_at  timestamptz not null default now(),
    primary key (owner, key),
    check ((project_id is null) <> (job_id is null))
);
create index idempotency_key_of_job on idempotency_key (job_id);

-- db-scheduler's queue.
create table scheduled_tasks (
    task_name            text        not null,
    task_instance        text        not null,
    task_data            bytea,
    execution_time       timestamptz not null,
    picked               boolean     not null,
    picked_by            text,
    last_success         timestamptz,
    last_failure         timestamptz,
    consecutive_failures integer,
    last_heartbeat       timestamptz,
    version              bigint      not null,
    priority             smallint,
    primary key (task_name, task_instance)
);
create index scheduled_tasks_due on scheduled_tasks (execution_time);
