"""Sky maps and alerts, written as other people's tools write them."""

import base64
import io
import json

import healpy
import numpy as np
from astropy.io import fits

from shortlist.search.data.times import met_to_iso


def blob(ra, dec, sigma, nside=32):
    """The probability in each NESTED pixel of a round map."""
    vectors = np.array(healpy.pix2vec(nside, np.arange(12 * nside**2), nest=True))
    mass = np.exp((healpy.ang2vec(ra, dec, lonlat=True) @ vectors - 1) / np.radians(sigma) ** 2)
    return mass / mass.sum()


def map_bytes(columns, primary=None, **header):
    table = fits.BinTableHDU.from_columns([fits.Column(n, f, array=a) for n, f, a in columns])
    table.header.update({key.replace("_", "-"): value for key, value in header.items()})
    first, file = fits.PrimaryHDU(), io.BytesIO()
    first.header.update(primary or {})
    fits.HDUList([first, table]).writeto(file)
    return file.getvalue()


def flat_map(mass, **header):
    usual = {"ORDERING": "NESTED", "NSIDE": healpy.get_nside(mass), "COORDSYS": "C"}
    return map_bytes([("PROB", "D", mass)], **usual | header)


def lvk_alert(met, skymap, name="S140101a", kind="PRELIMINARY", sent=60, far=1e-8):
    event = {"time": met_to_iso(met) + "Z", "far": far, "skymap": base64.b64encode(skymap).decode()}
    alert = {"alert_type": kind, "superevent_id": name, "time_created": met_to_iso(met + sent, 0)}
    return json.dumps(alert | {"event": None if kind == "RETRACTION" else event})


def voevent(met, params="", position="", system="UTC-FK5-GEO", ivorn="ivo://example/X#1"):
    return f"""<?xml version="1.0" encoding="UTF-8"?>
<voe:VOEvent xmlns:voe="http://www.ivoa.net/xml/VOEvent/v2.0" role="observation" ivorn="{ivorn}">
<What>{params}</What><WhereWhen><ObsDataLocation><ObservationLocation>
<AstroCoords coord_system_id="{system}"><Time><TimeInstant><ISOTime>{met_to_iso(met)}</ISOTime>
</TimeInstant></Time>{position}</AstroCoords>
</ObservationLocation></ObsDataLocation></WhereWhen></voe:VOEvent>"""
