# The CPU server and the clients for x86-64 or ARM, with no training packages. From the top of the repository:
#   docker build -f deploy/Dockerfile -t quakeserve .
FROM python:3.11-slim-bookworm AS build
# For the native backend, and on ARM for ObsPy, which has no wheels there.
RUN apt-get update && apt-get install --yes --no-install-recommends g++
RUN python -m venv /opt/quakeserve && /opt/quakeserve/bin/pip install --no-cache-dir --upgrade pip
COPY . /source
RUN /opt/quakeserve/bin/pip install --no-cache-dir "/source[server]"

FROM python:3.11-slim-bookworm
COPY --from=build /opt/quakeserve /opt/quakeserve
RUN useradd --uid 10001 --no-create-home quakeserve && install -d -o quakeserve /data
ENV PATH=/opt/quakeserve/bin:$PATH HOME=/tmp
# pip leaves the native libraries out without a word if they fail to compile.
RUN python -c "from quakeserve.server import native_backend as n; n.find_native_backend(); assert n.find_private_arguments()"
USER 10001
WORKDIR /data
EXPOSE 8000 8001 8002
ENTRYPOINT ["quakeserve"]
# This refuses to start until it is given TLS and a token, or --allow-unprotected.
CMD ["serve", "--host", "0.0.0.0"]
