FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN --mount=type=cache,target=/maven \
    mvn --batch-mode --no-transfer-progress -Dmaven.repo.local=/maven -Dquick -Dmaven.test.skip -DskipTests package
RUN java -Djarmode=tools -jar target/valise.jar extract --layers --destination layers

FROM eclipse-temurin:17-jre
RUN useradd --uid 10001 --user-group --no-create-home valise \
    && install --directory --owner=valise --group=valise --mode=700 /data
WORKDIR /app
# From what changes least to what changes most, so that a new release is a small download.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/spring-boot-loader/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./

USER 10001:10001
# Beyond loopback Valise wants a token. Unless one is configured, it makes one and prints it.
ENV SERVER_ADDRESS=0.0.0.0 VALISE_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
# Through bash, as the base image promises no HTTP client.
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s CMD ["bash", "-c", \
    "exec 3<>/dev/tcp/127.0.0.1/${SERVER_PORT:-8080} && printf 'GET /actuator/health/readiness HTTP/1.0\\r\\nHost: localhost\\r\\n\\r\\n' >&3 && head -1 <&3 | grep -q ' 200'"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=50", "-jar", "valise.jar"]
