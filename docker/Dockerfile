# One image for the site, the commands, the scheduler and the workers. Build from the repository's
# root: docker build -f docker/Dockerfile -t gbm-shortlist .
FROM python:3.13-slim-trixie AS build
RUN apt-get update && apt-get install --yes --no-install-recommends git
WORKDIR /source
# The whole checkout, because the version comes from git.
COPY . .
RUN python -m venv /opt/shortlist \
    && /opt/shortlist/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.13-slim-trixie
# For a container that is given no outside database.
RUN apt-get update && apt-get install --yes --no-install-recommends postgresql \
    && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/shortlist /opt/shortlist
# Open to any user, since compose.yaml runs the commands under the host's numbers.
RUN useradd --create-home --uid 1000 shortlist && install -d -m 1777 -o shortlist /var/lib/shortlist
USER shortlist
WORKDIR /home/shortlist
ENV PATH=/opt/shortlist/bin:$PATH \
    SHORTLIST_HOME=/var/lib/shortlist \
    HOME=/var/lib/shortlist \
    NUMBA_CACHE_DIR=/var/lib/shortlist/numba \
    OMP_NUM_THREADS=1 \
    OPENBLAS_NUM_THREADS=1
CMD ["shortlist", "--help"]
