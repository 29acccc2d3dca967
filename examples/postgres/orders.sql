create table orders (
  id serial primary key,
  item text not null,
  placed_at timestamptz not null default now(),
  invoiced_at timestamptz
);

-- Orders are invoiced once their 60 days for returns are over.
create function invoice_due_orders() returns setof orders language sql as $$
  update orders set invoiced_at = now()
  where invoiced_at is null and placed_at <= now() - interval '60 days'
  returning *
$$;
