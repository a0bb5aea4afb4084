"""Distances and directions on a sphere."""

import numpy as np
from numpy.typing import ArrayLike

EARTH_RADIUS_KM = 6371.0
KM_PER_DEGREE = EARTH_RADIUS_KM * np.pi / 180


def wrap_longitude(degrees: ArrayLike) -> np.ndarray:
    return (np.asarray(degrees, float) + 180) % 360 - 180


def unit_vectors(places: ArrayLike) -> np.ndarray:
    """[..., 2] latitude and longitude in degrees to [..., 3]."""
    latitude, longitude = np.moveaxis(np.radians(np.asarray(places, float)), -1, 0)
    across = np.cos(latitude)
    return np.stack([across * np.cos(longitude), across * np.sin(longitude), np.sin(latitude)], -1)


def distance_km(first: ArrayLike, second: ArrayLike) -> np.ndarray:
    """Between places [..., 2], which broadcast."""
    chord = np.linalg.norm(unit_vectors(first) - unit_vectors(second), axis=-1)
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.minimum(chord / 2, 1))


def azimuth_deg(start: ArrayLike, end: ArrayLike) -> np.ndarray:
    """The direction of `end` seen from `start`, clockwise from north."""
    (lat_a, lon_a), (lat_b, lon_b) = (
        np.moveaxis(np.radians(np.asarray(p, float)), -1, 0) for p in (start, end)
    )
    east = np.sin(lon_b - lon_a) * np.cos(lat_b)
    north = np.cos(lat_a) * np.sin(lat_b) - np.sin(lat_a) * np.cos(lat_b) * np.cos(lon_b - lon_a)
    return np.degrees(np.arctan2(east, north)) % 360


def offsets_km(centre: ArrayLike, places: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """East and north of `centre`, in its azimuthal equidistant projection."""
    apart_km = distance_km(centre, places)
    azimuth = np.radians(azimuth_deg(centre, places))
    return apart_km * np.sin(azimuth), apart_km * np.cos(azimuth)


def displaced(start: ArrayLike, east_km: ArrayLike, north_km: ArrayLike) -> np.ndarray:
    """The places [..., 2] that have these `offsets_km` from `start`."""
    start = np.asarray(start, float)
    latitude = np.radians(start[..., 0])
    arc = np.hypot(east_km, north_km) / EARTH_RADIUS_KM
    azimuth = np.arctan2(east_km, north_km)
    up = np.sin(latitude) * np.cos(arc) + np.cos(latitude) * np.sin(arc) * np.cos(azimuth)
    outward = np.cos(latitude) * np.cos(arc) - np.sin(latitude) * np.sin(arc) * np.cos(azimuth)
    east = np.sin(arc) * np.sin(azimuth)
    longitude_deg = wrap_longitude(start[..., 1] + np.degrees(np.arctan2(east, outward)))
    return np.stack([np.degrees(np.arctan2(up, np.hypot(outward, east))), longitude_deg], -1)


def centre_of(places: ArrayLike) -> tuple[float, float]:
    x, y, z = unit_vectors(places).mean(0)
    latitude_deg = np.degrees(np.arctan2(z, np.hypot(x, y)))
    longitude_deg = np.degrees(np.arctan2(y, x))
    return round(float(latitude_deg), 4), round(float(longitude_deg), 4)
