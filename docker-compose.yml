# Two servers on one PostgreSQL, Kafka and S3. docs/several-servers.md says how to make the secrets.
name: vibe-erp

x-server: &server
  build: { context: ., dockerfile: distribution/Dockerfile }
  init: true
  restart: unless-stopped
  # Longer than VIBE_ERP_DRAIN_SECONDS and the closing after it.
  stop_grace_period: 40s
  environment:
    DATABASE_URL: postgres://erp:${DATABASE_PASSWORD:?}@postgres:5432/erp
    VIBE_ERP_ADMIN_PASSWORD: ${ADMIN_PASSWORD:?}
    VIBE_ERP_SECRETS_KEY: ${SECRETS_KEY:?}
    VIBE_ERP_KAFKA_BROKERS: kafka:9092
    VIBE_ERP_S3_ENDPOINT: http://s3:9000
    VIBE_ERP_S3_BUCKET: erp-files
    VIBE_ERP_S3_ACCESS_KEY_ID: erp
    VIBE_ERP_S3_SECRET_ACCESS_KEY: ${S3_SECRET:?}
  volumes:
    - ./plugins:/plugins:ro
  depends_on:
    postgres: { condition: service_healthy }
    kafka: { condition: service_started }
    create-bucket: { condition: service_completed_successfully }

services:
  # On loopback only: the servers speak plain HTTP, and belong behind a TLS proxy.
  server-1:
    <<: *server
    ports: ['127.0.0.1:8080:8080']

  server-2:
    <<: *server
    ports: ['127.0.0.1:8081:8080']

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256m
    environment:
      POSTGRES_PASSWORD: ${SUPERUSER_PASSWORD:?}
      DATABASE_PASSWORD: ${DATABASE_PASSWORD:?}
    configs:
      - { source: create-database, target: /docker-entrypoint-initdb.d/create-database.sql }
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, which is off while the first start runs the script above.
      test: [CMD, pg_isready, --host=127.0.0.1]
      interval: 2s
      retries: 60

  kafka:
    image: apache/kafka:3.9.1
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: PLAINTEXT:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes:
      - kafka:/var/lib/kafka/data

  s3:
    image: &minio minio/minio:RELEASE.2025-04-22T22-12-26Z
    restart: unless-stopped
    command: [server, /data]
    environment:
      MINIO_ROOT_USER: erp
      MINIO_ROOT_PASSWORD: ${S3_SECRET:?}
    volumes:
      - s3:/data
    healthcheck:
      test: [CMD, mc, ready, local]
      interval: 2s
      retries: 60

  create-bucket:
    image: *minio
    entrypoint: [mc, mb, --ignore-existing, store/erp-files]
    environment:
      MC_HOST_store: http://erp:${S3_SECRET:?}@s3:9000
    depends_on:
      s3: { condition: service_healthy }

configs:
  create-database:
    content: |
      \getenv password DATABASE_PASSWORD
      CREATE ROLE erp LOGIN CREATEROLE PASSWORD :'password';
      CREATE DATABASE erp OWNER erp ENCODING 'UTF8' TEMPLATE template0;

volumes:
  postgres:
  kafka:
  s3:
