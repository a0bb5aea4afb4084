# The CPU server and the clients, with no training packages. From the top of the repository:
#   docker build -f deploy/Dockerfile -t quakeserve .
FROM python:3.11-slim-bookworm AS build
RUN python -m venv /opt/quakeserve
COPY . /source
RUN /opt/quakeserve/bin/pip install --no-cache-dir "/source[server]"

FROM python:3.11-slim-bookworm
COPY --from=build /opt/quakeserve /opt/quakeserve
RUN useradd --uid 10001 --no-create-home quakeserve && install -d -o quakeserve /data
ENV PATH=/opt/quakeserve/bin:$PATH HOME=/tmp
USER 10001
WORKDIR /data
EXPOSE 8000 8001 8002
ENTRYPOINT ["quakeserve"]
# This refuses to start until it is given TLS and a token, or --allow-unprotected.
CMD ["serve", "--host", "0.0.0.0"]
