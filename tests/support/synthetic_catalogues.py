"""Synthetic networks, earthquakes and picks, with the faults of real ones."""

from dataclasses import dataclass

import numpy as np
import obspy
import pandas as pd
from obspy.core.inventory import Channel, Inventory, Network, Station

from quakeserve.client.events.velocity import TravelTimes, VelocityModel
from quakeserve.common.geography import displaced

START = pd.Timestamp("2024-03-01T00:00:00Z")
# A few per cent from the default model, with other interfaces.
CRUST = VelocityModel((0, 2, 8, 18, 32), (5.0, 5.8, 6.1, 6.6, 7.9), (2.85, 3.35, 3.5, 3.78, 4.5))
CRUST_TABLE = pd.DataFrame({"depth_km": CRUST.depth_km, "vp_km_s": CRUST.vp_km_s, "vs_km_s": CRUST.vs_km_s})


@dataclass
class Scene:
    stations: pd.DataFrame  # station, latitude, longitude, elevation_m
    events: pd.DataFrame  # the event table, with the number of `picks` made of each
    picks: pd.DataFrame  # the pick table, with `source`: a row of the events, or -1 for a false pick

    @property
    def inventory(self):
        stations = []
        for row in self.stations.itertuples():
            position = row.latitude, row.longitude, row.elevation_m
            channels = [Channel(f"HH{letter}", "", *position, 0.0) for letter in "ZNE"]
            code = row.station.split(".")[1]
            stations.append(
                Station(code, *position, channels=channels, start_date=obspy.UTCDateTime(2020, 1, 1))
            )
        return Inventory([Network("XX", stations)])


def make_stations(count, width_km, centre=(46.0, 8.0), seed=0):
    rng = np.random.default_rng(seed)
    places = displaced(centre, *rng.uniform(-width_km / 2, width_km / 2, (2, count)))
    return pd.DataFrame(
        {
            "station": [f"XX.S{number:03}." for number in range(count)],
            "latitude": places[:, 0],
            "longitude": places[:, 1],
            "elevation_m": rng.uniform(0, min(1500, 30 * width_km), count).round(),
        }
    )


def make_scene(
    count=17,
    width_km=100.0,
    events=30,
    hours=1.0,
    *,
    false_per_hour=20.0,
    model=CRUST,
    noise=1.0,
    delay_s=0.06,
    source_width_km=None,
    centre=(46.0, 8.0),
    seed=0,
    first_hour=0.0,
):
    """`false_per_hour` is for each station. `noise` scales every error, and 0 makes picks exact and complete.

    `delay_s` is the spread of the stations' P delays. Events fill the network, or `source_width_km` of it.
    Magnitudes follow Gutenberg and Richter's law, from the size that about three stations record.
    """
    stations = make_stations(count, width_km, centre, seed)
    places = stations[["latitude", "longitude"]].to_numpy()
    delays_s = np.random.default_rng(seed + 1).normal(0, delay_s * noise, count)
    rng = np.random.default_rng([seed, round(first_hour * 3600)])

    epicentres = displaced(centre, *rng.uniform(-0.5, 0.5, (2, events)) * (source_width_km or width_km))
    depth_km = rng.uniform(min(1, width_km / 20), min(18, width_km / 3), events)
    origin_s = np.sort(rng.uniform(0, hours * 3600, events))
    smallest = _attenuation(width_km / np.sqrt(count)) + 1.0
    magnitude = np.minimum(smallest + rng.exponential(1 / np.log(10), events), 6.0)

    event, station, phase = np.indices((events, count, 2)).reshape(3, -1)
    is_s = phase == 1
    apart_km = geodesic_km(epicentres[event], places[station])
    sensor_km = -stations["elevation_m"].to_numpy()[station] / 1000
    times = TravelTimes(model, sensor_km, sensor_km.min(), width_km / 100, 2 * width_km)
    travel_s = times.rays(phase, apart_km, depth_km[event], sensor_km).time_s
    log_nm = magnitude[event] - _attenuation(np.hypot(apart_km, depth_km[event] - sensor_km))
    log_nm += np.repeat(rng.normal(0, 0.2 * noise, events * count), 2)
    uncertainty_s = np.where(is_s, 1.6, 1.0) * (0.03 + 0.1 / (1 + np.maximum(log_nm - 1, 0) * 3))
    error_s = uncertainty_s * rng.standard_t(4, len(event)) + 0.01 * travel_s * rng.normal(size=len(event))
    time_s = origin_s[event] + travel_s + noise * error_s + delays_s[station] * np.where(is_s, 1.73, 1)
    seen = (log_nm > 1 + rng.normal(0, 0.15, len(event))) & (rng.random(len(event)) < 0.9) | (noise == 0)
    mistaken = rng.random(len(event)) < 0.02 * noise
    true = pd.DataFrame(
        {
            "station": station,
            "is_s": is_s ^ mistaken,
            "time_s": time_s,
            "time_uncertainty_s": uncertainty_s.round(3),
            "wood_anderson_nm": 10**log_nm,
            "source": event,
        }
    )[seen]

    spurious = round(false_per_hour * hours * count)
    false = pd.DataFrame(
        {
            "station": rng.integers(0, count, spurious),
            "is_s": rng.random(spurious) < 0.5,
            "time_s": rng.uniform(0, hours * 3600, spurious),
            "time_uncertainty_s": 0.15,
            "wood_anderson_nm": 10.0,
            "source": -1,
        }
    )
    made = pd.concat([true, false]).sort_values("time_s", ignore_index=True)
    start = START + pd.Timedelta(hours=first_hour)
    picks = pd.DataFrame(
        {
            "station": stations["station"].to_numpy()[made["station"]],
            "channel": np.where(made["is_s"], "HHN", "HHZ"),
            "phase": np.where(made["is_s"], "S", "P"),
            "time": (start + pd.to_timedelta(made["time_s"], "s")).dt.round("us"),
            "probability": 0.8,
            "clipped": False,
            "components": "ZNE",
        }
    ).join(made[["time_uncertainty_s", "wood_anderson_nm", "source"]])
    catalogue = pd.DataFrame(
        {
            "event_id": [f"true{number}" for number in range(events)],
            "time": (start + pd.to_timedelta(origin_s, "s")).round("us"),
            "latitude": epicentres[:, 0],
            "longitude": epicentres[:, 1],
            "depth_km": depth_km,
            "magnitude": magnitude,
            "picks": np.bincount(true["source"], minlength=events),
        }
    )
    return Scene(stations, catalogue, picks)


def geodesic_km(first, second):
    """Between places [..., 2] on the WGS 84 ellipsoid, from the chord."""

    def cartesian_km(places):
        latitude, longitude = np.moveaxis(np.radians(places), -1, 0)
        radius_km = 6378.137 / np.sqrt(1 - 0.00669438 * np.sin(latitude) ** 2)
        across_km = radius_km * np.cos(latitude)
        up_km = radius_km * (1 - 0.00669438) * np.sin(latitude)
        return np.stack([across_km * np.cos(longitude), across_km * np.sin(longitude), up_km], -1)

    return (
        2 * 6371 * np.arcsin(np.linalg.norm(cartesian_km(first) - cartesian_km(second), axis=-1) / 2 / 6371)
    )


def _attenuation(range_km):
    return 1.11 * np.log10(range_km) + 0.00189 * range_km - 2.09
