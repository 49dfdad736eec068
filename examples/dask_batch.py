"""dask_batch.py FILE [SCHEDULER]: solves one polynomial a line on a Dask cluster, and prints JSON lines.

Without the address of a scheduler, it starts two worker processes on this machine.
"""

import json
import sys
from pathlib import Path

import dask.bag
import tridroot
from dask.distributed import Client, LocalCluster


def solve_one(line: str) -> tridroot.Solution:
    return tridroot.solve(line, threads=1)  # Dask already keeps each core busy


def main(file: str, scheduler: str | None = None) -> None:
    lines = [line for line in Path(file).read_text().splitlines() if line.strip()]
    cluster = scheduler or LocalCluster(n_workers=2, threads_per_worker=1, dashboard_address="127.0.0.1:0")
    with Client(cluster):
        for solution in dask.bag.from_sequence(lines, partition_size=50).map(solve_one).compute():
            print(json.dumps(json.loads(solution.json)))


if __name__ == "__main__":
    main(*sys.argv[1:])
