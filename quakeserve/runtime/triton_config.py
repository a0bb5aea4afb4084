"""Builds each model's `config.pbtxt` through Triton's protobuf schema, so that a bad field fails here."""

import json
from collections.abc import Iterable

from google.protobuf import text_format
from tritonclient.grpc import model_config_pb2 as schema

from quakeserve.runtime.machine import Tuning
from quakeserve.runtime.manifest import (
    MANIFEST_PARAMETER,
    PRIORITY_LEVELS,
    Manifest,
    StageSpec,
    TensorSpec,
    describe_stage,
    is_fused,
    stage_inputs,
    stage_model_name,
    stage_outputs,
)
from quakeserve.runtime.tensors import concrete_shape

BACKENDS = {"openvino": "python", "onnxruntime": "onnxruntime", "tensorrt": "tensorrt"}
NATIVE_BACKEND = "native"  # `serve` puts it in place of "python" where it can
RELAY_BACKEND = "relay"  # and this for NAME-records
RECORDS_SUFFIX = "-records"
CONFIG_FILE = "config.pbtxt"
CUDA_GRAPH_BATCH_SIZES = (1, 2, 4, 8)  # launch overhead matters little above these


def model_configs(
    manifest: Manifest, tuning: Tuning | None = None, suffix: str = "", is_native: bool = False
) -> dict[str, schema.ModelConfig]:
    """Configs by Triton model name, the entry point last. `suffix` is added to every name."""
    tuning = tuning or Tuning()
    configs = [_stage_config(manifest, stage, tuning, suffix, is_native) for stage in manifest.stages]
    if not is_fused(manifest):
        configs.append(_ensemble_config(manifest, suffix))
    configs[-1].parameters[MANIFEST_PARAMETER].string_value = manifest.model_dump_json(exclude_none=True)
    return {config.name: config for config in configs}


def records_config(picker: Manifest, backend: str, tuning: Tuning) -> schema.ModelConfig:
    """NAME-records, which only `serve` has. It has no batch axis."""
    config = schema.ModelConfig(name=picker.name + RECORDS_SUFFIX, backend=backend)
    config.version_policy.specific.versions.append(picker.version)
    for name in "miniseed", "stationxml":
        config.input.add(name=name, data_type=schema.TYPE_STRING, dims=[1], optional=name == "stationxml")
    for name in "picks", "notices":
        config.output.add(name=name, data_type=schema.TYPE_STRING, dims=[1])
    config.instance_group.add(kind=schema.ModelInstanceGroup.KIND_CPU, count=1)
    if backend != RELAY_BACKEND and tuning.max_queue:  # Python takes one request at a time
        config.dynamic_batching.default_queue_policy.max_queue_size = tuning.max_queue
    return config


def config_text(config: schema.ModelConfig) -> str:
    return str(text_format.MessageToString(config, use_short_repeated_primitives=True))


def _base_config(
    manifest: Manifest, name: str, inputs: Iterable[TensorSpec], outputs: Iterable[TensorSpec]
) -> schema.ModelConfig:
    config = schema.ModelConfig(name=name, max_batch_size=manifest.max_batch_size)
    config.version_policy.specific.versions.append(manifest.version)
    for spec in inputs:
        # Only the CPU stages can fill in a default.
        optional = spec.default is not None and manifest.target == "openvino"
        config.input.add(name=spec.name, data_type=schema.TYPE_FP32, dims=spec.shape, optional=optional)
    for spec in outputs:
        config.output.add(name=spec.name, data_type=schema.TYPE_FP32, dims=spec.shape)
    return config


def _stage_config(
    manifest: Manifest, stage: StageSpec, tuning: Tuning, suffix: str, is_native: bool
) -> schema.ModelConfig:
    inputs = stage_inputs(manifest, stage)
    # Triton's TensorRT backend wants every output of a plan to be declared.
    outputs = stage.outputs if manifest.target == "tensorrt" else stage_outputs(manifest, stage)
    config = _base_config(manifest, stage_model_name(manifest, stage) + suffix, inputs, outputs)
    config.backend = BACKENDS[manifest.target]

    if is_native:
        # It has its own threads and queue. Triton's batcher would only add a thread to wake at each stage.
        config.backend = NATIVE_BACKEND
        config.instance_group.add(kind=schema.ModelInstanceGroup.KIND_CPU, count=1)
    else:
        kinds = schema.ModelInstanceGroup
        kind = kinds.KIND_CPU if manifest.target == "openvino" else kinds.KIND_GPU
        config.instance_group.add(kind=kind, count=tuning.instances)
        # No queue delay: a lone request runs at once, and batches form while the stage is busy.
        config.dynamic_batching.SetInParent()
        if tuning.max_queue:
            config.dynamic_batching.priority_levels = len(PRIORITY_LEVELS)
            config.dynamic_batching.default_priority_level = PRIORITY_LEVELS["batch"]
            config.dynamic_batching.default_queue_policy.max_queue_size = tuning.max_queue
    if manifest.target == "onnxruntime":  # TF32 would round what the graph keeps in fp32 to fp16's digits
        cuda = config.optimization.execution_accelerators.gpu_execution_accelerator.add(name="cuda")
        cuda.parameters["use_tf32"] = "0"
    if config.backend == BACKENDS["openvino"]:
        config.parameters["quakeserve_stage"].string_value = json.dumps(describe_stage(manifest, stage))
        if tuning.threads:
            config.parameters["threads"].string_value = str(tuning.threads)
    if manifest.target == "tensorrt" and all(-1 not in spec.shape for spec in inputs):
        config.optimization.cuda.graphs = True
        for batch_size in CUDA_GRAPH_BATCH_SIZES:
            if batch_size <= manifest.max_batch_size:
                graph = config.optimization.cuda.graph_spec.add(batch_size=batch_size)
                for spec in inputs:
                    graph.input[spec.name].dim.extend(spec.shape)

    shapes = {spec.name: concrete_shape(spec) for spec in inputs}
    # The native backend warms itself up. Triton can crash when a warm-up of its own fails.
    if None not in shapes.values() and not is_native:
        warmup = config.model_warmup.add(name="zeros", batch_size=1)
        for name, shape in shapes.items():
            # Triton's random data is random bytes, which hold NaN when read as floats.
            warmup.inputs[name].CopyFrom(
                schema.ModelWarmup.Input(data_type=schema.TYPE_FP32, dims=shape, zero_data=True)
            )
    return config


def _ensemble_config(manifest: Manifest, suffix: str) -> schema.ModelConfig:
    config = _base_config(manifest, manifest.name + suffix, manifest.inputs, manifest.outputs)
    config.platform = "ensemble"
    for stage in manifest.stages:
        config.ensemble_scheduling.step.add(
            model_name=stage_model_name(manifest, stage) + suffix,
            model_version=manifest.version,
            input_map={spec.name: spec.name for spec in stage.inputs},
            output_map={spec.name: spec.name for spec in stage_outputs(manifest, stage)},
        )
    return config
