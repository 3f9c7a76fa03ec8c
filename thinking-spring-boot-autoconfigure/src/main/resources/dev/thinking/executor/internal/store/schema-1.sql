create table if not exists thinking_job (
    name varchar(400) not null primary key,
    state varchar(20) not null,
    owner varchar(400) not null,
    claim bigint not null,
    failure varchar(2000)
) ${keyed};

create table if not exists thinking_step (
    job varchar(400) not null,
    path varchar(1000) not null,
    ordinal bigint not null,
    finished_at bigint not null,
    millis bigint not null,
    result ${text},
    primary key (job, path)
) ${keyed};

create table if not exists thinking_schema (
    version integer not null primary key
);

insert into thinking_schema (version) select 1 where not exists (select 1 from thinking_schema)
