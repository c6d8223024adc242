"""Times SimPEG on the case of ForwardBenchmark.

Prints its version, the microseconds of a curve, a Jacobian and a new geometry, and the 30 apparent resistivities.
The model is given in ohm·m and metres, since a logarithmic map would slow SimPEG down.
"""

import timeit
import warnings

import numpy as np
import simpeg
from simpeg import maps
from simpeg.electromagnetics.static import resistivity

warnings.simplefilter("ignore")

MODEL = np.array([100.0, 20.0, 300.0, 10.0, 1000.0, 2.0, 8.0, 20.0, 70.0])


def prepare():
    sources = []
    for half_ab in np.logspace(0, 3, 30):
        a, m, n, b = (np.array([x * half_ab, 0.0, 0.0]) for x in (-1, -0.1, 0.1, 1))
        receiver = resistivity.receivers.Dipole(m, n, data_type="apparent_resistivity")
        sources.append(resistivity.sources.Dipole([receiver], a, b))
    wires = maps.Wires(("rho", 5), ("h", 4))
    simulation = resistivity.Simulation1DLayers(
        survey=resistivity.Survey(sources),
        rhoMap=wires.rho,
        thicknessesMap=wires.h,
    )
    simulation.dpred(MODEL)  # SimPEG builds its weights on first use.
    return simulation


def microseconds(call, count):
    """Alternates two models, since SimPEG keeps the results of the last one."""
    other = MODEL * 1.01
    seconds = min(timeit.repeat(lambda: (call(MODEL), call(other)), number=count, repeat=7))
    return seconds / (2 * count) * 1e6


prepared = prepare()
print(
    simpeg.__version__,
    microseconds(prepared.dpred, 200),
    microseconds(prepared.getJ, 100),
    microseconds(lambda model: prepare(), 1),
    *prepared.dpred(MODEL),
)
