"""Random machines, each with what it asks of its shaft by plain mechanics. All in the inputs' units."""

from math import atan, cos, pi, radians, sin, tan

G = 9.81


def shaft(torque, turns_a_second, inertia, holding):
    return {"torque": torque, "speed": 60 * turns_a_second, "inertia": inertia, "holding": holding}


def conveyor(rng):
    goods, belt, friction = rng.uniform(100, 3000), rng.uniform(30, 500), rng.uniform(0.05, 0.4)
    speed, radius, incline = rng.uniform(0.2, 1.5), rng.uniform(0.07, 0.25), rng.choice((0, 3, 18))
    facts = {
        "belt_mass": belt,
        "friction": friction,
        "speed": speed,
        "drum_diameter": 2000 * radius,
        "incline": incline,
    }
    if rng.random() < 0.4:
        flow = rng.uniform(10, 60)
        facts |= {"capacity": 3.6 * flow, "length": goods * speed / flow, "extra_pull": 400}
        extra = 400 + flow * speed
    else:
        facts, extra = facts | {"load_mass": goods}, 0
    rubbing, slope = G * (goods + belt) * friction * cos(radians(incline)), G * goods * sin(radians(incline))
    held = slope * radius if slope > rubbing / 2 else 0
    return facts, shaft((rubbing + slope + extra) * radius, speed / (2 * pi * radius), (goods + belt) * radius**2, held)


def travel_force(facts, mass):
    slope = radians(facts["incline"])
    rolling = (0.005 * facts["axle_diameter"] + 2 * 0.5) / facts["wheel_diameter"] + 0.003
    return mass * G * (rolling * cos(slope) + sin(slope)) + facts["extra_pull"]


def travel(rng):
    mass, speed, radius = rng.uniform(1000, 30000), rng.uniform(0.3, 1.2), rng.uniform(0.08, 0.25)
    drives, incline = rng.choice((1, 2)), rng.choice((0, 0, 0.6))
    facts = {"mass": mass, "speed": speed, "wheel_diameter": 2000 * radius, "axle_diameter": 450 * radius}
    facts |= {"drives": drives, "incline": incline, "extra_pull": rng.choice((0, 150))}
    if rng.random() < 0.5:
        facts["empty_mass"] = mass * rng.uniform(0.3, 0.8)
    lever = radius / drives
    held = mass * G * sin(radians(incline)) * lever
    return facts, shaft(travel_force(facts, mass) * lever, speed / (2 * pi * radius), mass * radius * lever, held)


def wheels_grip(facts, mass, run_up_time):
    slope = radians(facts["incline"])
    push = mass * (facts["speed"] / run_up_time + G * sin(slope)) + facts["extra_pull"]
    return push <= mass * G * cos(slope) * 0.12 * 0.5


def hoist(rng):
    mass, speed, radius = rng.uniform(200, 5000), rng.uniform(0.08, 0.4), rng.uniform(0.08, 0.2)
    falls, counterweight = rng.choice((1, 2, 4)), rng.choice((0, 0, 0.4, 0.8)) * mass
    facts = {"mass": mass, "speed": speed, "drum_diameter": 2000 * radius, "falls": falls, "carries_people": False}
    facts |= {"reeving_efficiency": 0.95} if falls > 1 else {}
    facts |= {"counterweight": counterweight, "empty_mass": mass / 4} if counterweight else {}
    lever = radius / falls
    held = G * max(mass - counterweight, counterweight - mass / 4) * lever
    torque = held / facts.get("reeving_efficiency", 1)
    return facts, shaft(torque, speed / (2 * pi * lever), (mass + counterweight) * lever**2, held)


def screw(rng):
    mass, lead, turns, incline = (
        rng.uniform(300, 4000),
        rng.choice((6, 10, 20)),
        rng.uniform(0.7, 4),
        rng.choice((0, 30, 90)),
    )
    facts = {"mass": mass, "lead": lead, "speed": turns * lead / 1000, "incline": incline, "friction": 0.15}
    facts |= {"screw_diameter": 50, "screw_length": 1500, "extra_force": 500}
    if rng.random() < 0.5:
        facts["screw_efficiency"] = efficiency = 0.9
    else:
        facts |= {"thread_friction": 0.12, "thread_diameter": 46}
        rise = lead / (pi * 46)
        efficiency = rise / tan(atan(rise) + atan(0.12 / cos(radians(15))))
    lever, lifted = lead / 2000 / pi, mass * G * sin(radians(incline))
    force = lifted + 0.15 * mass * G * cos(radians(incline)) + 500
    screw_mass = 7850 * pi * 0.025**2 * 1.5
    return facts, shaft(force * lever / efficiency, turns, mass * lever**2 + screw_mass * 0.025**2 / 2, lifted * lever)


def mixer(rng):
    diameter, number, density = rng.uniform(0.4, 1.6), rng.uniform(0.4, 5), rng.uniform(900, 1400)
    turns, inertia = rng.uniform(2.5, 5) / (pi * diameter), 4 * diameter**4
    facts = {"impeller_diameter": 1000 * diameter, "speed": 60 * turns, "power_number": number, "density": density}
    power = number * density * turns**3 * diameter**5
    return facts | {"impeller_inertia": inertia}, shaft(power / (2 * pi * turns), turns, inertia, 0)


GEARED = {
    "conveyor-drive": conveyor,
    "travel-drive": travel,
    "hoist-drive": hoist,
    "screw-drive": screw,
    "mixer-drive": mixer,
}
