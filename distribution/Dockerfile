# From the repository's root: docker build -f distribution/Dockerfile -t vibe-erp .
ARG NODE_VERSION=20

FROM node:${NODE_VERSION}-bookworm-slim AS build
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --include=dev --ignore-scripts
COPY . .
RUN node scripts/build.js && npm prune --omit=dev --ignore-scripts

FROM node:${NODE_VERSION}-bookworm-slim
ENV NODE_ENV=production \
    VIBE_ERP_HOST=0.0.0.0 \
    VIBE_ERP_PORT=8080 \
    VIBE_ERP_DATA_DIR=/data \
    VIBE_ERP_PLUGINS_DIR=/plugins
WORKDIR /app
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/distribution/bin distribution/bin
COPY --from=build /app/package.json /app/LICENSE /app/NOTICE ./
RUN install -d -o node -g node -m 700 /data && install -d /plugins \
    && ln -s /app/distribution/bin/vibe-erp.js /usr/local/bin/vibe-erp

USER node
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.VIBE_ERP_PORT}/api/v1/_meta/health`).then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["vibe-erp"]
CMD ["serve"]
