-- A job as version 1 stored it. Never change this file: add another for a new version.
create table thinking_job (name varchar(400) not null primary key, state varchar(20) not null,
    owner varchar(400) not null, claim bigint not null, failure varchar(2000));
create table thinking_step (job varchar(400) not null, path varchar(1000) not null, ordinal bigint not null,
    finished_at bigint not null, millis bigint not null, result text, primary key (job, path));
create table thinking_schema (version integer not null primary key);
insert into thinking_schema values (1);
insert into thinking_job values ('sample', 'UNFINISHED', 'process 1 on build', -42, null);
insert into thinking_step values
    ('sample', 'load', 1, 1767323045000, 12, '{"rows":3,"columns":["a","b"],"at":"2026-01-02T03:04:05Z"}'),
    ('sample', 'train/epoch-1', 2, 1767323046000, 1000, null);
