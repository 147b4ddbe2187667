# Starts temporary Postgres and MariaDB servers on loopback, exports their URLs for the tests, and
# stops the servers when the shell exits. .ci/run sources this file.

databases=$(mktemp -d)
chmod 755 "$databases"
pg_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)

free_port() {
  node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(`${s.address().port}`); s.close(); })'
}

# Runs a command as the user `nobody` if the current user is root, because Postgres and MariaDB
# refuse to run as root.
unprivileged() {
  if [ "$(id -u)" = 0 ]; then (cd / && runuser -u nobody -- "$@"); else "$@"; fi
}

stop_databases() {
  unprivileged "$pg_bin/pg_ctl" -D "$databases/postgres" -m immediate stop >/dev/null 2>&1 || true
  if [ -f "$databases/mariadb/pid" ]; then kill -9 "$(cat "$databases/mariadb/pid")" || true; fi
  rm -rf "$databases"
}
trap stop_databases EXIT

if [ "$(id -u)" = 0 ]; then chown nobody "$databases"; fi

pg_port=$(free_port)
unprivileged "$pg_bin/initdb" -D "$databases/postgres" -U postgres -A trust -E UTF8 --locale=C --no-sync >/dev/null
unprivileged "$pg_bin/pg_ctl" -D "$databases/postgres" -l "$databases/postgres.log" -w start \
  -o "-h 127.0.0.1 -p $pg_port -k $databases -c wal_level=logical -c max_connections=300" >/dev/null
export POLYENUM_POSTGRES_URL="postgres://postgres@127.0.0.1:$pg_port/postgres"

mysql_port=$(free_port)
unprivileged mariadb-install-db --no-defaults --datadir="$databases/mariadb" \
  --auth-root-authentication-method=normal >/dev/null
unprivileged /usr/sbin/mariadbd --no-defaults --datadir="$databases/mariadb" --pid-file="$databases/mariadb/pid" \
  --bind-address=127.0.0.1 --port="$mysql_port" --socket="$databases/mariadb.sock" \
  --character-set-server=utf8mb4 >"$databases/mariadb.log" 2>&1 &
mariadb-admin --no-defaults --socket="$databases/mariadb.sock" -u root --wait=30 ping >/dev/null 2>&1
export POLYENUM_MYSQL_URL="mysql://root@127.0.0.1:$mysql_port"
