create table if not exists invoices (
  id serial primary key,
  customer text not null,
  cents integer not null,
  issued_on date not null default current_date,
  reminded_on date
);

create table if not exists orders (
  id serial primary key,
  customer text not null,
  cents integer not null,
  placed_at timestamptz not null default now(),
  invoice integer references invoices
);
