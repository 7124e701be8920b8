# PostgreSQL, then `migrate up`, then `report run`. See docs/docker.md.

# The password stays out of the URL, so that it needs no escaping.
x-database: &database
  DATABASE_URL: postgres://slareport@postgres:5432/slareport?sslmode=disable
  PGPASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in the environment or in .env}

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: slareport
      POSTGRES_DB: slareport
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in the environment or in .env}
      POSTGRES_INITDB_ARGS: --encoding=UTF8 --locale=C --data-checksums
    ports:
      - 127.0.0.1:${POSTGRES_PORT:-5432}:5432
    volumes:
      - database:/var/lib/postgresql/data
    shm_size: 256m
    healthcheck:
      # Over TCP, because the image's set-up server answers on the socket before it is done.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=slareport, --dbname=slareport]
      interval: 2s
      timeout: 5s
      retries: 30

  migrate:
    build: .
    entrypoint: [migrate]
    command: [up]
    environment: *database
    depends_on:
      postgres:
        condition: service_healthy

  report:
    build: .
    command: [run]
    user: ${SLAREPORT_UID:-1000}:${SLAREPORT_GID:-1000}
    environment:
      <<: *database
      SLAREPORT_USER: ${USER:-docker}
    volumes:
      - ${SLAREPORT_DIR:-.}:/work
    depends_on:
      migrate:
        condition: service_completed_successfully

volumes:
  database:
