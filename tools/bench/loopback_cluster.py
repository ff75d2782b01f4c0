"""A Dask cluster that only this machine can reach, for tests and benchmarks."""

import logging
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager

from distributed import Client, Nanny, Scheduler, SpecCluster

# Even without a dashboard each process answers HTTP, and LocalCluster's do so on every interface.
LOOPBACK = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}


@contextmanager
def loopback_cluster(workers: int) -> Iterator[Client]:
    """Each worker is a process of its own, which runs one task at a time."""
    with tempfile.TemporaryDirectory() as folder:
        options = {"nthreads": 1, "local_directory": folder, "silence_logs": logging.WARNING}
        worker = {"cls": Nanny, "options": LOOPBACK | options}
        with SpecCluster(
            scheduler={"cls": Scheduler, "options": LOOPBACK},
            workers={number: worker for number in range(workers)},
            silence_logs=logging.WARNING,
        ) as cluster, Client(cluster) as client:
            client.wait_for_workers(workers)
            yield client
