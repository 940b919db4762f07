# PostgreSQL, the site, a scheduler and workers. docs/operations.md says how to use it.
name: shortlist

x-image: &image
  build:
    context: ..
    dockerfile: docker/Dockerfile
  init: true

x-reader: &reader
  SHORTLIST_READONLY_URL: postgresql://shortlist_reader:${READER_PASSWORD:?set it in docker/.env}@database/shortlist

x-site: &site
  <<: *reader
  SHORTLIST_LABEL_URL: ${LABEL_PASSWORD:+postgresql://shortlist_labeller:${LABEL_PASSWORD}@database/shortlist}

x-owner: &owner
  <<: *site
  SHORTLIST_DATABASE_URL: postgresql://shortlist:${OWNER_PASSWORD:?set it in docker/.env}@database/shortlist

# The user's own folder. It is the commands' working folder, and the workers see it at that path too.
x-files: &files
  type: bind
  source: ${FILES:-./files}
  target: /files
  bind: {create_host_path: true}

# With the host's numbers, what a command writes there is the user's own.
x-user: &user
  user: ${USER_ID:-1000}:${GROUP_ID:-1000}

services:
  database:
    image: postgres:16
    command: [postgres, -c, shared_buffers=512MB, -c, work_mem=32MB, -c, random_page_cost=1.1]
    environment:
      POSTGRES_USER: shortlist
      POSTGRES_PASSWORD: ${OWNER_PASSWORD:?set it in docker/.env}
    volumes: [database:/var/lib/postgresql/data]
    networks: [storage]
    shm_size: 1gb
    restart: unless-stopped
    healthcheck:
      # Over TCP, because the image's first, temporary server answers on its socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, shortlist]
      interval: 5s
      retries: 30

  migrate:
    <<: *image
    command: [shortlist, migrate]
    environment: *owner
    networks: [storage]
    depends_on:
      database: {condition: service_healthy}

  # It is never given the owner's login.
  site:
    <<: *image
    command: [shortlist, serve, --host, 0.0.0.0, --port, "8000"]
    environment:
      <<: *site
      SHORTLIST_ALLOWED_HOSTS: ${SHORTLIST_ALLOWED_HOSTS:-localhost}
      SHORTLIST_HTTPS: ${SHORTLIST_HTTPS:-off}
      SHORTLIST_SQL_CONSOLE: ${SHORTLIST_SQL_CONSOLE:-off}
      SHORTLIST_TAP_UPLOAD_HOSTS: ${SHORTLIST_TAP_UPLOAD_HOSTS:-}
    ports: ["127.0.0.1:8000:8000"]
    networks: [storage, web]
    restart: unless-stopped
    depends_on:
      migrate: {condition: service_completed_successfully}

  # Whoever reaches a scheduler can run code on its workers, so its port is not published.
  scheduler:
    <<: *image
    command: [dask, scheduler, --port, "8786", --no-dashboard]
    networks: [compute]
    restart: unless-stopped

  worker:
    <<: [*image, *user]
    # Without a limit, Dask would kill it at one thread's share of the machine's memory.
    command:
      [dask, worker, "tcp://scheduler:8786", --nthreads, "1",
       --memory-limit, "${WORKER_MEMORY:-3GB}", --no-dashboard]
    volumes: [home:/var/lib/shortlist, {<<: *files, read_only: true}]
    networks: [compute]
    restart: unless-stopped
    depends_on: [scheduler]
    deploy:
      replicas: ${WORKERS:-2}

  # For `docker compose run --rm shortlist COMMAND ...`.
  shortlist:
    <<: [*image, *user]
    entrypoint: [shortlist]
    command: [status]
    working_dir: /files
    environment:
      <<: *owner
      # The command tells the workers each file's whole address, so they need none of these.
      SHORTLIST_ARCHIVE_URL: ${SHORTLIST_ARCHIVE_URL:-}
      SHORTLIST_S3_ENDPOINT: ${SHORTLIST_S3_ENDPOINT:-}
      SHORTLIST_CATALOG_URL: ${SHORTLIST_CATALOG_URL:-}
      SHORTLIST_NOTIFY_COMMAND: ${SHORTLIST_NOTIFY_COMMAND:-}
      SHORTLIST_NOTIFY_URL: ${SHORTLIST_NOTIFY_URL:-}
    volumes: [home:/var/lib/shortlist, *files]
    networks: [storage, compute]
    profiles: [commands]
    depends_on:
      migrate: {condition: service_completed_successfully}

networks:
  storage: {internal: true}
  compute: {}
  web: {}

volumes:
  database: {}
  home: {}
