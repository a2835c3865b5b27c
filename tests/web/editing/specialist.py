"""The editing routes, called as the page calls them."""

from fastapi.testclient import TestClient


class Specialist:
    def __init__(self, editor, app):
        self.editor, self.client = editor, TestClient(app, headers={"X-Drivesel-Token": editor.token})

    def get(self, route, **query):
        return self.client.get(f"/edit/{route}", params=query).json()

    def open(self, item="hoist/factor"):
        return self.get("item", id=item)

    def texts(self, item, **texts):
        opened = self.open(item)
        return {"id": item, "digest": opened["digest"], "grids": opened["grids"], "texts": texts}

    def edit(self, text, row=1, column=1, table="hoist/factor"):
        edit = self.texts(table)
        edit["grids"][0]["rows"][row]["cells"][column] = text
        return edit

    def post(self, route, edit):
        return self.client.post(f"/edit/{route}", json=({"reason": "A test"} if route == "save" else {}) | edit)

    def save(self, edit):
        reply = self.post("save", edit)
        assert reply.status_code == 200, reply.text
        return reply.json()["files"]

    def factor(self):
        reply = self.client.post("/v1/packs/hoist/decide", json={"facts": {"duty": "heavy", "hours": 12}})
        return reply.json()["values"]["factor"]["value"]

    def winch(self):
        return self.editor.library().decide("winch", {"load": 10, "ambient": 40}).to_dict()


def files_in(folder):
    """Without the history."""
    paths = (path for path in folder.rglob("*") if path.is_file() and ".drivesel-history" not in path.parts)
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def codes(reply):
    return [problem["code"] for problem in reply.json()["problems"]]
