# Valise on http://127.0.0.1:8080, with PostgreSQL beside it. `docker compose logs valise` shows the access token.
services:
  valise:
    build: .
    # The health check, on /actuator/health/readiness, is the image's.
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      SPRING_DATASOURCE_URL: jdbc:postgresql://postgres/valise
      SPRING_DATASOURCE_USERNAME: valise
      SPRING_CONFIG_IMPORT: configtree:/secrets/
    volumes:
      - data:/data
      - secrets:/secrets:ro
    depends_on:
      postgres:
        condition: service_healthy
    restart: unless-stopped
    # Time for running transfers to finish.
    stop_grace_period: 10m

  postgres:
    image: postgres:17
    command: postgres -c max_wal_size=2GB -c wal_buffers=16MB -c jit=off
    environment:
      POSTGRES_USER: valise
      POSTGRES_PASSWORD_FILE: /secrets/spring.datasource.password
    volumes:
      - postgres:/var/lib/postgresql/data
      - secrets:/secrets:ro
    healthcheck:
      # Over TCP, because the server that sets up a new database listens only on its socket.
      test: pg_isready --host=127.0.0.1 --username=valise
      interval: 5s
      start_period: 60s
    depends_on:
      password:
        condition: service_completed_successfully
    restart: unless-stopped

  # Makes the database password on the first start, in a volume that only these services mount.
  password:
    image: postgres:17
    entrypoint:
      - sh
      - -c
      - test -s "$$0" || head -c 33 /dev/urandom | base64 > "$$0"
      - /secrets/spring.datasource.password
    volumes:
      - secrets:/secrets
    network_mode: none

volumes:
  data:
  postgres:
  secrets:
