"""A FastAPI route that does nothing, on a free port of 127.0.0.1, with the settings of `drivesel serve`."""

import sys

import uvicorn
from fastapi import FastAPI

from benchmarks.clients import LOOPBACK
from drivesel.web.server import address_of, listen

app = FastAPI()


@app.post("/empty")
async def empty() -> None:
    return None


if __name__ == "__main__":
    with listen(LOOPBACK, 0) as listener:
        print(f"Serving on {address_of(listener)}", file=sys.stderr, flush=True)
        uvicorn.Server(uvicorn.Config(app, log_level="warning", access_log=False)).run([listener])
