import json

from tests.support import cli

# 4 kN on a 200 mm drum is 400 Nm. Heavy duty up to 8 h is 1.6, so 640 Nm. W-800 is the lightest that carries it.
BOAT_RAMP = {
    "rope_pull": "4 kN",
    "hours_per_day": "6 h",
    "starts_per_hour": 40,
    "load": "swinging",
    "outdoors": True,
    "rope_diameter": "10 mm",
}
HEAVY_ROW = "heavy:  [1.6,"
STOCK = "designation,rated_torque,max_rope_diameter,mass\nS-700,700,10,50\n"


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def saved(folder, record):
    path = folder / "record.json"
    path.write_text(json.dumps(record), encoding="utf-8")
    return path


def replayed(path, *options):
    ran = cli("replay", path, "--format", "json", *options)
    report = json.loads(ran.out)
    assert ran.code == (0 if report["result"] == "same" else 1)
    return report


def changes(report):
    return {each["subject"]: (each["recorded"], each["now"]) for each in report["differences"]}


def snapshot(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.is_file()}
