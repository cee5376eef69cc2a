"""The server's operations as JSON lines: one request a line in, one answer a line out."""

import json
from typing import IO

from narrative.server.operations import operations
from narrative.server.protocol import Data, Refusal, perform, read_request
from narrative.server.service import Service


def serve_lines(service: Service, requests: IO[bytes], answers: IO[bytes]) -> None:
    table, most = operations(service), service.bounds.request_bytes
    while line := requests.readline(most + 1):
        if line.isspace():
            continue
        echoed: Data = {}
        try:
            if len(line) > most:
                while line and not line.endswith(b"\n"):
                    line = requests.readline(most)
                raise Refusal("too_large", f"a request can be up to {most:,} bytes")
            request = read_request(line)
            echoed = {"id": request.pop("id")} if "id" in request else {}
            service.refresh(request)
            answer = perform(table, request.pop("op", ""), request, service.bounds.seconds)
        except Refusal as refusal:
            answer = refusal.as_data()
        answers.write(json.dumps(echoed | answer).encode() + b"\n")
        answers.flush()
