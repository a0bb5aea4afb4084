"""From a recipe's [data] table to training and validation examples."""

from quakeserve.client.picking.picker_settings import PickerSettings
from quakeserve.common.errors import InputError
from quakeserve.training.data.continuous import read_continuous
from quakeserve.training.family import Datasets, Examples
from quakeserve.training.tasks.picking.labels import LabelShape
from quakeserve.training.tasks.picking.options import PickingData
from quakeserve.training.tasks.picking.paper_windows import PaperWindows
from quakeserve.training.tasks.picking.scenes import Scenes
from quakeserve.training.tasks.picking.sources import TracePool, open_source
from quakeserve.training.tasks.picking.teacher import Teacher


def picking_datasets(settings: PickerSettings, data: PickingData) -> Datasets:
    rate_hz, samples = settings.sampling_rate_hz, settings.window_samples
    sources = [open_source(options, data) for options in data.sources]
    pool, held_out = (TracePool(sources, rate_hz, validation) for validation in (False, True))
    if pool.column("is_noise").all():
        raise InputError("No training trace has a P or S pick. Check data.sources and the fractions.")
    p_sigma_s, s_sigma_s = data.label_sigma_s
    shape = LabelShape((p_sigma_s * rate_hz, s_sigma_s * rate_hz), data.label_width_s * rate_hz / 2)
    training: Examples
    if data.scenes is None:
        training = PaperWindows(pool, samples, shape, data.paper_augmentation)
    else:
        records = [
            part for path in data.scenes.noise_paths for part in read_continuous([data.root / path], rate_hz)
        ]
        training = Scenes(pool, samples, shape, data.scenes, records)
    validation, calibration = (PaperWindows(traces, samples, shape, None) for traces in (held_out, pool))
    teacher = None if data.teacher is None else Teacher(data.teacher, settings)
    return Datasets(training, validation, calibration, teacher=teacher)
